// A tree has very many derivations, so each item lists only the best derivation of each distinct
// thing that it builds. That loses nothing: a tree's best is made of the best of its parts.
import { join } from '../../base/symbols.ts';
import { leaf, phrase, type Tree } from '../../tree/tree.ts';
import { derivations, type Derivation, type Hypergraph } from '../k-best.ts';
import { NOTHING, type Forest } from './forest.ts';

export interface ScoredTree {
  readonly tree: Tree;
  readonly score: number;
}

/** Up to `k` distinct trees, each with the score of its best derivation, the best first. */
export function bestTrees(
  forest: Forest,
  labels: readonly string[],
  words: readonly string[],
  k: number,
): ScoredTree[] {
  function build(derivation: Derivation<number, number> | null, rest: string[]): Tree[] {
    if (!derivation) return [];
    const children = build(derivation.left, rest).concat(build(derivation.right, rest));
    const label = forest.labels[derivation.vertex];
    if (label < 0) return children;
    return [
      children.length > 0 ? phrase(labels[label], children) : leaf(labels[label], rest.pop() ?? ''),
    ];
  }
  const trees: ScoredTree[] = [];
  for (const best of derivations(hypergraphOf(forest), forest.goal))
    if (trees.push({ tree: build(best, words.toReversed())[0], score: best.score }) >= k) break;
  return trees;
}

function hypergraphOf(forest: Forest): Hypergraph<number, number> {
  const { labels, spans, scores, lastEdges, earlier, lefts, rights, weights } = forest;
  return {
    incoming(item) {
      const edges: number[] = [];
      for (let edge = lastEdges[item]; edge !== NOTHING; edge = earlier[edge]) edges.push(edge);
      return edges.reverse();
    },
    left: (edge) => lefts[edge] || null,
    right: (edge) => rights[edge] || null,
    inside: (item) => scores[item],
    score: (edge, left, right) => left + right + weights[edge],
    hash(item, left, right) {
      const parts = (left + right) | 0;
      return labels[item] < 0 ? parts : join(join(join(1, spans[item]), labels[item]), parts);
    },
  };
}
