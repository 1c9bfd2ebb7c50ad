import { parseLabel } from '../../tree/label.ts';
import { isLeaf, type Tree } from '../../tree/tree.ts';

/** The labels of the phrases over one span, lowest first and joined by spaces: `VP S`. */
export type Chain = string;

/** The chain of a span that is no phrase. */
export const NO_CHAIN: Chain = '';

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
