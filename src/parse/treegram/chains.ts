import { addCount } from '../../base/tables.ts';
import { parseLabel } from '../../tree/label.ts';
import { isLeaf, type Tree } from '../../tree/tree.ts';
import { type Corpus } from './corpus.ts';

/** The labels of the phrases over one span, lowest first and joined by spaces: `VP S`. */
export type Chain = string;

/** The chain of a span that is no phrase. */
const NO_CHAIN: Chain = '';

/** Spans are numbered so that a sentence of n words uses the first n(n + 1)/2 numbers. */
export function spanIndex(start: number, end: number): number {
  return ((end * (end - 1)) >> 1) + start;
}

export function spanCount(words: number): number {
  return spanIndex(0, words + 1);
}

/** The chains of a clean tree, by span. */
export function chainsOf(tree: Tree): Map<number, Chain> {
  const chains = new Map<number, Chain>();
  const visit = (node: Tree, start: number): number => {
    if (isLeaf(node)) return start + 1;
    const end = node.children.reduce((position, child) => visit(child, position), start);
    const below = chains.get(spanIndex(start, end));
    const { base } = parseLabel(node.label);
    chains.set(spanIndex(start, end), below === undefined ? base : `${below} ${base}`);
    return end;
  };
  visit(tree, 0);
  return chains;
}

/** Each chain costs the chart time in every span, so those below this share are left out. */
const RARE_CHAIN = 1 / 8000;

/** The chains that a parser may build, with `NO_CHAIN` first. */
export function commonChains(corpora: readonly Corpus[]): Chain[] {
  const counts = new Map<Chain, number>();
  for (const { trees, weight } of corpora)
    for (const tree of trees)
      for (const chain of chainsOf(tree).values()) addCount(counts, chain, weight);
  const total = [...counts.values()].reduce((sum, count) => sum + count, 0);
  const common = [...counts].filter(([, count]) => count >= total * RARE_CHAIN);
  return [NO_CHAIN, ...common.map(([chain]) => chain).sort()];
}
