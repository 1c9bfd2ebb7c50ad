import { goOn } from './support.ts';
import { beforeAll, expect, test } from 'vitest';
import { analysesOf, rank, why, winner } from '../../src/worker/compare-calls.ts';
import { runEvaluation } from '../../src/worker/evaluate-calls.ts';
import { mergeModelFiles, modelInfo, trainModel } from '../../src/worker/model-calls.ts';
import { chooseModel } from '../../src/worker/models.ts';
import { GARBLED, ON_NOUN, ON_VERB } from '../rerank/support.ts';

const file = (name, ...lines) => new File([lines.join('\n')], name);
const train = (name, ...trees) => trainModel([file(name, ...trees)], name, goOn);

const candidates = [GARBLED, ON_VERB, ON_NOUN, ON_VERB].map((tree, i) => ({ tree, score: -i }));
const list = { key: 'four', candidates, scorer: 'paper' } as const;

beforeAll(async () => chooseModel((await train('verb', ON_VERB)).bytes));

test('candidates with one structure fold into a group, best first', async () => {
  const { groups, total, question } = await rank(list, []);
  expect(groups[0]).toMatchObject({ rank: 1, index: 1, members: [1, 3] });
  expect([total, groups.length, question === null]).toEqual([3, 3, false]);
  expect((await winner(candidates, 'paper')).chosen).toBe(1);
  expect((await winner(candidates, 'parser')).chosen).toBe(0);
});

test('the reasons add up to the difference in score', async () => {
  const [a, b] = (await rank(list, [])).groups;
  const terms = await why(list, a.index, b.index);
  expect(a.score.total).toBeGreaterThan(b.score.total);
  expect(terms.reduce((sum, { delta }) => sum + delta, 0)).toBeCloseTo(
    a.score.total - b.score.total,
  );
});

test('the scores of two parsers are not compared', () => {
  const scoresOf = (...parsers) =>
    analysesOf(parsers.map((parser) => ({ tree: ON_VERB, score: -5, parser }))).map(
      ({ score }) => score,
    );
  expect(scoresOf('treegram', 'treegram')).toEqual([-5, -5]);
  expect(scoresOf('treegram', 'nucleus')).toEqual([undefined, undefined]);
});

test('training names the bad sentences, refuses to learn nothing, and its models merge', async () => {
  const [a, b] = [await train('a', ON_VERB, '(())'), await train('b', ON_NOUN, ON_VERB)];
  expect(a.problems).toEqual([expect.stringMatching(/^a:2:/)]);
  await expect(train('c', '(())')).rejects.toThrow('no sentence to train on');
  expect(await modelInfo(await mergeModelFiles([a.bytes, b.bytes], 'both'))).toMatchObject({
    name: 'both',
    sources: [{ sentences: 1 }, { sentences: 2 }],
  });
});

test('an evaluation of files that do not line up names the first such sentence', async () => {
  const files = {
    gold: [file('gold', '(NP (NN tea))')],
    lists: [file('lists', ON_VERB, ON_NOUN)],
  };
  await expect(runEvaluation(files, goOn)).rejects.toThrow('Sentence 1 does not line up');
});
