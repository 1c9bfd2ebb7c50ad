import fc from 'fast-check';
import { expect, it } from 'vitest';
import { roundedToSum, sumOf } from '../../src/base/arrays.ts';
import { explain } from '../../src/rerank/explain.ts';
import { reasonsOf } from '../../src/rerank/reasons.ts';
import { scoreList } from '../../src/rerank/scorers.ts';
import { SEEDED, structureOver } from '../support/arbitrary.ts';
import { ON_NOUN, ON_VERB, parsed, trained, TREEBANK } from './support.ts';

const model = trained(TREEBANK);
const reasons = (scorer, list) =>
  reasonsOf(explain(model, scorer, list, 0, 1), list[0].tds, list[1].tds);

it.each(['paper', 'tds', 'pcfg'])(
  'nets out the events of %s under one attachment, told of its winner',
  (scorer) => {
    const text = '“with binoculars” depends on “watched”, not on “birds”';
    const [ahead] = reasons(scorer, [parsed(ON_VERB), parsed(ON_NOUN)]);
    expect(ahead.terms.length).toBeGreaterThan(1);
    expect(ahead.delta).toBeGreaterThan(0);
    expect(reasons(scorer, [parsed(ON_NOUN), parsed(ON_VERB)])).toMatchObject([
      { text, delta: expect.closeTo(-ahead.delta, 9) },
    ]);
  },
);

it('keeps a phrase and a tag that change no structure apart from the attachment', () => {
  const other = ON_NOUN.replace('(NP (PRP She))', '(NP (NP (PRP She)))').replace('VBD', 'VBZ');
  const found = (scorer) =>
    reasons(scorer, [parsed(ON_VERB), parsed(other)]).map(({ text }) => text);
  expect(found('pcfg')).toContain('other phrases of its tree');
  expect(found('tds')).toContain('“watched” is tagged VBD, not VBZ');
});

it('adds up to the difference in score for any two structures', () => {
  const pairs = fc
    .integer({ min: 1, max: 9 })
    .chain((n) => fc.tuple(structureOver(n), structureOver(n)));
  const holds = (structures) => {
    const list = structures.map((tds, i) => ({ tds, score: -i }));
    for (const scorer of ['poster', 'combined'] as const) {
      const [a, b] = scoreList(model, scorer, list);
      expect(sumOf(reasons(scorer, list).map(({ delta }) => delta))).toBeCloseTo(
        a.total - b.total,
        8,
      );
    }
  };
  fc.assert(fc.property(pairs, holds), { ...SEEDED, numRuns: 60 });
});

it('rounds figures so that they still add up', () => {
  expect(roundedToSum([0.4, 0.45, 0.35, -0.2], 1)).toEqual([0, 1, 0, 0]);
});
