import { describe, expect, it } from 'vitest';
import { loadJudge } from '../../src/parse/judges.ts';
import { writeNucleusModel } from '../../src/parse/nucleus/file.ts';
import { trainNucleus } from '../../src/parse/nucleus/train.ts';
import { doubtOf, DOUBTFUL } from '../../src/rerank/doubt.ts';
import { explain } from '../../src/rerank/explain.ts';
import { misgivingOf } from '../../src/rerank/familiarity.ts';
import { likelyGovernors } from '../../src/rerank/governors.ts';
import { ranking, scoreList } from '../../src/rerank/scorers.ts';
import { networkOf, shipped, structure, trained } from '../rerank/support.ts';

const WORDS = 'Mon/DET vieil/ADJ ami/NOUN chante/VERB cette/DET chanson/NOUN';
const right = structure(WORDS, '[V chante [N ami [J Mon] [J vieil]] [N ~cette chanson]]');
const wrong = structure(WORDS, '[V chante [N ami [J Mon]] [N ~cette chanson [J vieil]]]');
const { words } = wrong.tds;
const file = writeNucleusModel(trainNucleus([right.tds], { network: networkOf([right]) }));

function open(path, read) {
  expect(path).toBe('models/nucleus-fr.bin');
  return read(file);
}

describe('a French sentence', async () => {
  const judge = await loadJudge(open, shipped, 'combined', 'fr');

  it('is ranked and explained by the network in the French parser’s file, and by nothing else', () => {
    const scores = scoreList(judge, 'combined', [wrong, right]);
    expect(ranking(scores)).toEqual([1, 0]);
    expect(scores[0].parts.map(({ name }) => name)).toEqual(['Links', 'Readings']);
    const [term] = explain(judge, 'combined', [wrong, right], 1, 0);
    expect(term.text).toBe('“vieil”, an adjective, depends on “cette chanson”');
    expect(misgivingOf(judge, 'combined', words)).toBeNull();
  });

  it('has its wrong link doubted, and the right governor suggested', () => {
    const marked = doubtOf(judge, wrong.tds)!.blocks.flatMap((p, b) => (p >= DOUBTFUL ? b : []));
    expect(marked).toEqual([words[1].block]);
    expect(likelyGovernors(judge, wrong.tds, words[1].block)[0].block).toBe(words[2].block);
  });

  it('is never scored by English counts, though they be the user’s', async () => {
    for (const model of [shipped, { ...shipped, own: true }]) {
      const counted = await loadJudge(open, model, 'tds', 'fr');
      expect(scoreList(counted, 'tds', [right])).toEqual([{ total: 0, parts: [] }]);
      expect(misgivingOf(counted, 'tds', words)).toMatch(/no counts for French/);
    }
  });

  it('is scored by the user’s French counts', async () => {
    const counted = await loadJudge(open, { ...trained([right]), own: true }, 'tds', 'fr');
    expect(ranking(scoreList(counted, 'tds', [wrong, right]))).toEqual([1, 0]);
    expect(misgivingOf(counted, 'tds', words)).toBeNull();
  });
});

it('nothing is claimed of a language that Stemma lacks', async () => {
  const judge = await loadJudge(open, shipped, 'combined', 'pl');
  expect(scoreList(judge, 'combined', [wrong, right]).map(({ total }) => total)).toEqual([0, 0]);
  expect(doubtOf(judge, wrong.tds)).toBeNull();
  expect(likelyGovernors(judge, wrong.tds, words[1].block)).toEqual([]);
  expect(misgivingOf(judge, 'combined', words)).toMatch(/Polish, which Stemma has no model for/);
});
