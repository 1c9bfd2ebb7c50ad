import { convertDependencies } from '../../src/convert/ud/convert.ts';
import { readText } from '../../src/formats/read/read.ts';
import { languageOf, parserFile } from '../../src/parse/languages.ts';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { convert } from '../../src/convert/penn/convert.ts';
import { scoresOf, sumTallies, tally } from '../../src/metrics/scores.ts';
import { readNucleusModel } from '../../src/parse/nucleus/file.ts';
import { parseNucleus } from '../../src/parse/nucleus/parse.ts';
import { trainNucleus } from '../../src/parse/nucleus/train.ts';
import { faultOf } from '../../src/tds/faults.ts';
import { untagged } from '../../src/tds/tds.ts';
import { corpusText, corpusTrees, SPLIT } from '../support/corpora.ts';

const every = (items, step) => items.filter((_, i) => i % step === 0);
const tokensOf = ({ words }) => words.map(({ form }) => untagged(form));
const treebank = corpusTrees(`treebanks/${SPLIT}.mrg`).map((tree) => convert(tree));
const short = treebank.filter(({ words }) => words.length <= 40);

function evaluate(model, golds) {
  const parses = golds.map((gold) => parseNucleus(model, tokensOf(gold))[0]);
  expect(parses.filter(({ tds, parser }) => faultOf(tds) || parser !== 'nucleus')).toEqual([]);
  return scoresOf(sumTallies(golds.map((tds, i) => tally({ tds }, parses[i]))));
}

describe('the nucleus parser', () => {
  const shipped = readNucleusModel(readFileSync(`public/${parserFile('nucleus')}`));

  it('reaches BDS 93 and BAS 86 on every third sentence of up to 40 words', () => {
    const { BDS, BAS } = evaluate(shipped, every(short, 3));
    expect(BDS).toBeGreaterThanOrEqual(93);
    expect(BAS).toBeGreaterThanOrEqual(86);
  });

  it('gives the longest sentences a structure', () => {
    const longest = treebank.toSorted((a, b) => b.words.length - a.words.length).slice(0, 3);
    expect(evaluate(shipped, longest).BAS).toBeGreaterThanOrEqual(60);
  });

  it('learns to draft from 200 sentences without tags', () => {
    const training = every(corpusTrees('treebanks/train-masc.mrg'), 21)
      .slice(0, 200)
      .map((tree) => convert(tree, { traces: true }))
      .map(({ words, blocks }) => ({
        words: words.map((word) => ({ ...word, tag: '_' })),
        blocks,
      }));
    const { BDS, BAS } = evaluate(trainNucleus(training), every(short, 12));
    expect(BDS).toBeGreaterThanOrEqual(72);
    expect(BAS).toBeGreaterThanOrEqual(55);
  });
});

it.each([
  ['fr', 86],
  ['de', 80],
  ['it', 80],
  ['es', 79],
  ['pt', 84],
])('the parser for %s reaches BAS %i on about a hundred sentences', (code, least) => {
  const model = readNucleusModel(readFileSync(`public/${parserFile('nucleus', languageOf(code))}`));
  const { entries } = readText(corpusText(`ud/${code}/${SPLIT}.conllu.gz`), 'gold.conllu');
  const golds = every(entries, Math.round(entries.length / 100)).map(({ parses }) =>
    convertDependencies(parses[0].dependencies),
  );
  expect(evaluate(model, golds).BAS).toBeGreaterThanOrEqual(least);
});
