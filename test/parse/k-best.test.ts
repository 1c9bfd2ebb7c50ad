import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { derivations } from '../../src/parse/k-best.ts';
import { SEEDED } from '../support/arbitrary.ts';

/** Each vertex's hyperedges as [weight, left, right]. A tail that is no earlier vertex is absent. */
const hyperedge = fc.tuple(fc.integer({ min: -5, max: 0 }), fc.nat(3), fc.nat(3));
const forests = fc
  .array(fc.array(hyperedge, { minLength: 1, maxLength: 2 }), { minLength: 1, maxLength: 4 })
  .map((all) =>
    all.map((edges, v) =>
      edges.map(([w, ...tails]) => [w, ...tails.map((t) => (t < v ? t : null))]),
    ),
  );

const allScores = (forest, vertex) =>
  vertex === null
    ? [0]
    : forest[vertex]
        .flatMap(([weight, left, right]) =>
          allScores(forest, left).flatMap((a) =>
            allScores(forest, right).map((b) => weight + a + b),
          ),
        )
        .sort((a, b) => b - a);

const graphOf = (forest) => ({
  incoming: (vertex) => forest[vertex],
  left: ([, left]) => left,
  right: ([, , right]) => right,
  inside: (vertex) => allScores(forest, vertex)[0],
  score: ([weight], left, right) => weight + left + right,
});

describe('k-best extraction', () => {
  it('lists every derivation once, best first', () => {
    fc.assert(
      fc.property(forests, (forest) => {
        const found = [...derivations(graphOf(forest), forest.length - 1)];
        expect(found.map(({ score }) => score)).toEqual(allScores(forest, forest.length - 1));
      }),
      SEEDED,
    );
  });

  const leaves = [
    [-2, null, null, 'c'],
    [-1, null, null, 'a'],
    [-1, null, null, 'b'],
  ];
  const names = (graph) => [...derivations(graph, 0)].map(({ hyperedge }) => hyperedge[3]).join('');

  it('takes the earlier of two hyperedges that tie', () => {
    expect(names(graphOf([leaves]))).toBe('abc');
  });

  it('keeps only the best of the derivations that build the same thing', () => {
    expect(names({ ...graphOf([leaves]), hash: () => 7 })).toBe('a');
  });
});
