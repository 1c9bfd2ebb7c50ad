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

/** Whether there are `k`, or the last is out of `reach` of the first. */
export function areEnough(trees: readonly ScoredTree[], k: number, reach: number): boolean {
  return trees.length >= k || (trees.at(-1)?.score ?? 0) < (trees.at(0)?.score ?? 0) - reach;
}

/** Distinct trees until they are enough, each with the score of its best derivation, the best first. */
export function bestTrees(
  forest: Forest,
  labels: readonly string[],
  words: readonly string[],
  k: number,
  reach = Infinity,
): ScoredTree[] {
  /** Adds the nodes that a derivation builds to their sisters. */
  function build(step: Derivation<number, number> | null, rest: string[], sisters: Tree[]): void {
    if (!step) return;
    const label = forest.labels[step.vertex];
    const children = label < 0 ? sisters : [];
    build(step.left, rest, children);
    build(step.right, rest, children);
    if (label < 0) return;
    const name = labels[label];
    sisters.push(children.length > 0 ? phrase(name, children) : leaf(name, rest.pop() ?? ''));
  }
  const trees: ScoredTree[] = [];
  for (const best of derivations(hypergraphOf(forest), forest.goal)) {
    const nodes: Tree[] = [];
    build(best, words.toReversed(), nodes);
    trees.push({ tree: nodes[0], score: best.score });
    if (areEnough(trees, k, reach)) break;
  }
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
