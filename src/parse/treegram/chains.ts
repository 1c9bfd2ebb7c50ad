import { spanIndex, type Chain } from '../../learn/network/spans.ts';
import { parseLabel } from '../../tree/label.ts';
import { isLeaf, type Tree } from '../../tree/tree.ts';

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
