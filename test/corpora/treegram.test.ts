import { parserFile } from '../../src/parse/languages.ts';
import { describe, expect, it } from 'vitest';
import { measureTokenizer } from '../../scripts/measure/tokenizer.ts';
import { analyse } from '../../src/document/entry.ts';
import { scoresOf, sumTallies, tally } from '../../src/metrics/scores.ts';
import { readModel } from '../../src/rerank/file.ts';
import { DEFAULT_MODEL_PATH } from '../../src/rerank/scorer-names.ts';
import { readGrammar } from '../../src/parse/treegram/file.ts';
import { parseAround } from '../../src/parse/treegram/keep.ts';
import { parseSentence } from '../../src/parse/treegram/pipeline.ts';
import { leavesOf } from '../../src/tree/tree.ts';
import { shipped } from '../parse/treegram/support.ts';
import { corpusTrees, SPLIT } from '../support/corpora.ts';

const treebank = corpusTrees(`treebanks/${SPLIT}.mrg`);

describe('the Tree-gram pipeline, on every fifth sentence', () => {
  const bytes = shipped(parserFile('treegram'));
  const grammar = readGrammar(bytes);
  const model = readModel(shipped(DEFAULT_MODEL_PATH));
  const golds = treebank.filter((_, i) => i % 5 === 0).map((tree) => analyse({ tree }));
  const parses = golds.map(
    ({ tree }) =>
      parseSentence(
        grammar,
        model,
        leavesOf(tree!).map(({ word }) => word),
        1,
      )[0],
  );
  const tallies = parses.map((parse, i) => tally(golds[i], analyse(parse)));

  it('beats the F of Charniak’s parser, with no fallback', () => {
    expect(scoresOf(sumTallies(tallies)).F).toBeGreaterThan(86);
    expect(parses.filter(({ parser }) => parser !== 'treegram')).toEqual([]);
  });

  it('attaches better when it parses again around half of the right blocks', () => {
    const wrong = golds.flatMap((_, i) => (scoresOf(tallies[i]).BAS! < 100 ? i : [])).slice(0, 30);
    const again = wrong.map((i) => {
      const { tds } = golds[i];
      const kept = tds.blocks.flatMap((_, b) => (b < tds.blocks.length / 2 ? b : []));
      return tally(golds[i], analyse(parseAround(grammar, model, tds, kept, 1)[0]));
    });
    const before = scoresOf(sumTallies(wrong.map((i) => tallies[i]))).BAS!;
    expect(scoresOf(sumTallies(again)).BAS).toBeGreaterThan(before + 5);
  });
});

it('the tokenizer and the splitter agree with the treebank', () => {
  const { tokens, sentences } = measureTokenizer(treebank);
  expect(tokens).toBeGreaterThan(98.5);
  expect(sentences).toBeGreaterThan(97);
});
