import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  constraintOn,
  FACT_KINDS,
  filterCandidates,
  satisfies,
} from '../../src/compare/constraints.ts';
import { difference } from '../../src/compare/difference.ts';
import { settle } from '../../scripts/measure/settle-lists.ts';
import { bestQuestion } from '../../src/compare/questions.ts';
import { anyStructure, SEEDED, structureOver } from '../support/arbitrary.ts';
import { build } from '../support/notation.ts';

const list = (sentence: string, ...notations: string[]) =>
  notations.map((notation, rank) => ({ tds: build(sentence, notation), score: -rank }));

const birds = list(
  'She watched birds with binoculars',
  '[V watched [N She] [N birds] [N>A ~with binoculars]]',
  '[V watched [N She] [N birds [N>J ~with binoculars]]]',
  '[V watched [N She [N>J ~with binoculars]] [N birds]]',
);

describe('a constraint', () => {
  it('requires or rules out a link', () => {
    const [required, ruledOut] = [true, false].map((r) => constraintOn(birds[1].tds, 3, 'link', r));
    expect(ruledOut.text).toBe('“with binoculars” does not depend on “birds”');
    expect(filterCandidates(birds, [required]).remaining).toEqual([1]);
    expect(filterCandidates(birds, [ruledOut]).remaining).toEqual([0, 2]);
    expect(filterCandidates(birds, [required, ruledOut])).toEqual({ remaining: [1], unmet: [1] });
  });

  it('requires a junction or a block, whatever it depends on', () => {
    const three = list(
      'a and b c',
      '{N &and +[N a] +[N b [J c]]}',
      '[J c {N &and +[N a] +[N b]}]',
      '[N a [N ~and b c]]',
    );
    const junction = constraintOn(three[0].tds, 0, 'junction', true);
    expect(junction.text).toBe('“a” and “b” form a junction');
    expect(filterCandidates(three, [junction]).remaining).toEqual([0, 1]);
    expect(
      filterCandidates(three, [constraintOn(three[2].tds, 1, 'block', true)]).remaining,
    ).toEqual([2]);
  });

  it('of any kind on any block holds of the structure it came from', () => {
    const property = fc.property(anyStructure, fc.nat(), (tds, n) => {
      for (const kind of FACT_KINDS)
        expect(satisfies(tds, constraintOn(tds, n % tds.blocks.length, kind, true))).toBe(true);
    });
    fc.assert(property, SEEDED);
  });
});

describe('the best question', () => {
  it('offers the two likeliest governors, and neither', () => {
    const { text, answers } = bestQuestion(birds, [])!;
    expect(text).toBe('Does “with binoculars” depend on “watched” or on “birds”?');
    expect(answers.map(({ label }) => label)).toEqual(['“watched”', '“birds”', 'Neither']);
    const left = answers.map(({ constraint }) => filterCandidates(birds, [constraint]).remaining);
    expect(left).toEqual([[0], [1], [2]]);
    expect(answers.map(({ candidates }) => candidates)).toEqual([1, 1, 1]);
  });

  it('splits the probability, not the number of candidates', () => {
    const three = list(
      'a b c d',
      '[N a [N b] [N c] [N d]]',
      '[N a [N b [N c]] [N d]]',
      '[N a [N b [N d]] [N c]]',
    );
    const scored = (...scores) => three.map(({ tds }, i) => ({ tds, score: scores[i] }));
    expect(bestQuestion(scored(0, 0, -9), [])!.text).toMatch('Does “c”');
    expect(bestQuestion(scored(0, -9, 0), [])!.text).toMatch('Does “d”');
  });

  it.each([
    ['a b', '[N a [N b]]', '[N b [N a]]', 'Does “b” depend on “a”, or is it the root?'],
    ['a b', '[V a [N b]]', '[V a [N>A b]]', 'Is “b” a noun, or a noun used as an adverb?'],
    ['a up b', '[V a ~up [N b]]', '[V a [N ~up b]]', 'Is the block “b” or “up b”?'],
    [
      'x x b',
      '[N x [N x#2] [N b]]',
      '[N x [N x#2 [N b]]]',
      'Does “b” depend on “x” (word 1) or on “x” (word 2)?',
    ],
  ])('is put in plain words (%#)', (sentence, a, b, text) => {
    expect(bestQuestion(list(sentence, a, b), [])!.text).toBe(text);
  });

  it('is not asked again once “neither” has ruled out every candidate', () => {
    const two = birds.slice(0, 2);
    const first = bestQuestion(two, [])!;
    const neither = first.answers[2];
    expect(neither.candidates).toBe(0);
    expect(bestQuestion(two, [neither.constraint])?.text).not.toBe(first.text);
  });

  it('leads to the gold structure whenever that is on the list, and always ends', () => {
    const lists = fc
      .integer({ min: 1, max: 7 })
      .chain((length) => fc.array(structureOver(length), { minLength: 2, maxLength: 12 }));
    const property = fc.property(lists, (structures) => {
      const gold = structures.at(-1)!;
      const candidates = structures.map((tds, rank) => ({ tds, score: -rank }));
      const found = structures[settle(candidates, gold).winner];
      expect(Object.values(difference(gold, found)).flat()).toEqual([]);
      expect(settle(candidates.slice(0, -1), gold).winner).toBeLessThan(structures.length - 1);
    });
    fc.assert(property, SEEDED);
  });
});
