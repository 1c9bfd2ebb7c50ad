// Lazy k-best extraction (Huang and Chiang 2005). A tree has very many derivations, so each item
// lists only the best derivation of each distinct thing that it builds. That loses nothing: the
// best derivation of a tree is made of the best derivations of its parts.
import { join } from '../../base/symbols.ts';
import { leaf, phrase, type Tree } from '../../tree/tree.ts';
import { remember } from './corpus.ts';
import { NOTHING, type Forest } from './forest.ts';

export interface ScoredTree {
  readonly tree: Tree;
  readonly score: number;
}

/** An edge, with the ranks of the derivations that it takes from its children. */
interface Choice {
  readonly score: number;
  readonly edge: number;
  readonly left: number;
  readonly right: number;
}

interface Derivation extends Choice {
  /** Of the nodes built, however they were derived. */
  readonly hash: number;
}

interface Ranking {
  readonly found: Derivation[];
  readonly hashes: Set<number>;
  /** The best is last. */
  readonly waiting: Choice[];
  /** The choice taken last, whose successors are not yet waiting. */
  taken?: Choice;
}

const EMPTY: Derivation = { score: 0, edge: NOTHING, left: 0, right: 0, hash: 0 };

/** Up to `k` distinct trees, each with the score of its best derivation, the best first. */
export function bestTrees(
  forest: Forest,
  labels: readonly string[],
  words: readonly string[],
  k: number,
): ScoredTree[] {
  const { lefts, rights, weights } = forest;
  const rankings = new Map<number, Ranking>();

  function derivation(item: number, rank: number): Derivation | undefined {
    if (item === NOTHING) return rank === 0 ? EMPTY : undefined;
    const ranking = remember(rankings, item, () => firstChoices(forest, item));
    while (ranking.found.length <= rank) {
      if (ranking.taken) {
        const { edge, left, right } = ranking.taken;
        offer(ranking, edge, left, right + 1);
        if (right === 0) offer(ranking, edge, left + 1, right);
      }
      const choice = (ranking.taken = ranking.waiting.pop());
      if (!choice) return undefined;
      const left = derivation(lefts[choice.edge], choice.left) ?? EMPTY;
      const right = derivation(rights[choice.edge], choice.right) ?? EMPTY;
      const label = forest.labels[item];
      const parts = (left.hash + right.hash) | 0;
      const hash = label < 0 ? parts : join(join(join(1, forest.spans[item]), label), parts);
      if (!ranking.hashes.has(hash)) ranking.found.push({ ...choice, hash });
      ranking.hashes.add(hash);
    }
    return ranking.found[rank];
  }

  function offer({ waiting }: Ranking, edge: number, left: number, right: number): void {
    const first = derivation(lefts[edge], left);
    const second = first && derivation(rights[edge], right);
    if (!first || !second) return;
    const score = first.score + second.score + weights[edge];
    waiting.splice(waiting.findLastIndex((other) => other.score < score) + 1, 0, {
      score,
      edge,
      left,
      right,
    });
  }

  function build(item: number, rank: number, sisters: Tree[], rest: string[]): void {
    if (item === NOTHING) return;
    const { edge, left, right } = derivation(item, rank) ?? EMPTY;
    const label = forest.labels[item];
    const children = label < 0 ? sisters : [];
    build(lefts[edge], left, children, rest);
    build(rights[edge], right, children, rest);
    if (label < 0) return;
    sisters.push(
      children.length > 0 ? phrase(labels[label], children) : leaf(labels[label], rest.pop() ?? ''),
    );
  }

  const trees: ScoredTree[] = [];
  while (forest.goal !== NOTHING && trees.length < k) {
    const best = derivation(forest.goal, trees.length);
    if (!best) break;
    const roots: Tree[] = [];
    build(forest.goal, trees.length, roots, words.toReversed());
    trees.push({ tree: roots[0], score: best.score });
  }
  return trees;
}

function firstChoices(forest: Forest, item: number): Ranking {
  const { scores, lefts, rights, weights } = forest;
  const waiting: Choice[] = [];
  for (let edge = forest.lastEdges[item]; edge !== NOTHING; edge = forest.earlier[edge]) {
    const score = scores[lefts[edge]] + scores[rights[edge]] + weights[edge];
    waiting.push({ score, edge, left: 0, right: 0 });
  }
  return { found: [], hashes: new Set(), waiting: waiting.sort((a, b) => a.score - b.score) };
}
