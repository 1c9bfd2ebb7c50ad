import { parseLabel } from './label.ts';
import { EMPTY_TAG, isLeaf, phrase, type Tree } from './tree.ts';

export const WRAPPERS = new Set(['', 'ROOT', 'TOP', 'S1', 'VROOT']);

/** Removes the outer brackets that parsers and treebanks put around a sentence. */
export function unwrap(tree: Tree): Tree {
  let inner = tree;
  while (inner.children.length === 1 && WRAPPERS.has(inner.label)) inner = inner.children[0];
  return inner;
}

/**
 * Drops the wrapper, empty elements, the phrases they leave empty, and co-indices. Function tags
 * stay, as they decide which blocks are circumstantial. Null if no word is left.
 */
export function clean(tree: Tree): Tree | null {
  const pruned = prune(tree);
  return pruned && unwrap(pruned);
}

function prune(tree: Tree): Tree | null {
  if (isLeaf(tree)) return tree.label === EMPTY_TAG ? null : tree;
  // Most subtrees are already clean, so the children are copied only at the first change.
  let kept: Tree[] | null = null;
  for (let i = 0; i < tree.children.length; i++) {
    const child = prune(tree.children[i]);
    if (child !== tree.children[i]) kept ??= tree.children.slice(0, i);
    if (child) kept?.push(child);
  }
  const children = kept ?? tree.children;
  if (children.length === 0) return null;
  const label = parseLabel(tree.label).unindexed;
  return kept || label !== tree.label ? phrase(label, children) : tree;
}
