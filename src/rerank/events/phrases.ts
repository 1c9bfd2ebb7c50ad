import { clean } from '../../tree/clean.ts';
import { parseLabel } from '../../tree/label.ts';
import { isLeaf, type Tree } from '../../tree/tree.ts';

/** A node of a phrase-structure tree, a tagged word included. Nodes are named by their index. */
export interface Phrase {
  /** Without function tags, as parsers rarely print them. */
  readonly name: string;
  readonly children: readonly number[];
  parent: number;
  /** Positions of words. */
  readonly first: number;
  readonly last: number;
}

/** The nodes of a tree, children first and the root last. Empty unless it has so many words. */
export function phrasesOf(tree: Tree, wordCount: number): Phrase[] {
  const root = clean(tree);
  const phrases: Phrase[] = [];
  const open = root ? [{ node: root, children: [] as number[], first: 0 }] : [];
  let position = 0;
  while (open.length > 0) {
    const { node, children, first } = open[open.length - 1];
    if (children.length < node.children.length) {
      open.push({ node: node.children[children.length], children: [], first: position });
      continue;
    }
    open.pop();
    open.at(-1)?.children.push(phrases.length);
    for (const child of children) phrases[child].parent = phrases.length;
    if (isLeaf(node)) position++;
    const name = isLeaf(node) ? node.label : parseLabel(node.label).base;
    phrases.push({ name, children, parent: -1, first, last: position - 1 });
  }
  return position === wordCount ? phrases : [];
}
