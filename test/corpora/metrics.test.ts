import { describe, expect, it } from 'vitest';
import { createXmlReader } from '../../src/formats/xml.ts';
import { readText } from '../../src/formats/read/read.ts';
import { countBrackets, prepareBrackets } from '../../src/metrics/brackets.ts';
import { EMPTY_TALLY, scoresOf, sumTallies, tally } from '../../src/metrics/scores.ts';
import { corpusText, corpusTrees, SPLIT } from '../support/corpora.ts';

function structures(name: string) {
  const reader = createXmlReader(name);
  const entries = corpusText(name)
    .split('\n')
    .flatMap((line) => reader.push(line));
  return [...entries, ...reader.end()].map((entry) => ({ tds: entry.tds! }));
}

describe('the metrics', () => {
  it('give the known figures for the reference pair', () => {
    const gold = structures('reference/metrics-gold.tds.xml.gz');
    const test = structures('reference/metrics-test.tds.xml.gz');
    const { F, UAS, BDS, BAS, JDS } = scoresOf(sumTallies(gold.map((g, i) => tally(g, test[i]))));
    expect([gold.length, F]).toEqual([388, null]);
    expect([UAS, BDS, BAS, JDS].map((score) => score!.toFixed(2)).join(' ')).toBe(
      '90.36 93.43 85.71 65.40',
    );
  });

  it(`give the parser’s first choices on ${SPLIT} their known F`, () => {
    const { entries } = readText(corpusText(`kbest/${SPLIT}.50best.gz`), SPLIT);
    const tallies = corpusTrees(`treebanks/${SPLIT}.mrg`).map((gold, i) => ({
      ...EMPTY_TALLY,
      brackets: countBrackets(prepareBrackets(gold), entries[i].parses[0]?.tree ?? null),
    }));
    expect(scoresOf(sumTallies(tallies)).F!.toFixed(2)).toBe(
      { dev: '84.10', test: '84.92' }[SPLIT],
    );
  });
});
