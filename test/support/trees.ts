import { parseLabel } from '../../src/tree/label.ts';
import { isLeaf, leaf, NO_TAG, phrase, type Tree } from '../../src/tree/tree.ts';

/** The tree as a parser would print it. */
export function withoutFunctionTags(tree: Tree): Tree {
  if (isLeaf(tree)) return tree;
  return phrase(parseLabel(tree.label).base, tree.children.map(withoutFunctionTags));
}

/** The tree as a .prd file would hold it. */
export function withoutTags(tree: Tree): Tree {
  return isLeaf(tree)
    ? leaf(NO_TAG, tree.word)
    : phrase(tree.label, tree.children.map(withoutTags));
}
