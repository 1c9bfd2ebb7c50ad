import { escapeWord, writeBrackets } from './brackets.ts';
import { isLeaf, type Tree } from './tree.ts';

/** Past this depth more indentation would only push the tree off the screen. */
const MAX_INDENT = 60;

/** Brackets for people to read: a phrase that does not fit in `width` is broken between its children. */
export function indentBrackets(tree: Tree, width: number, indent = 0): string {
  if (isLeaf(tree) || indent >= MAX_INDENT || roomAfter(tree, width - indent) >= 0)
    return writeBrackets(tree);
  const margin = `\n${' '.repeat(indent + 2)}`;
  const opening = `(${escapeWord(tree.label)}`;
  const children = tree.children.map((child, i) =>
    i === 0 && roomAfter(child, width - indent - opening.length - 1) >= 0
      ? ` ${writeBrackets(child)}`
      : margin + indentBrackets(child, width, indent + 2),
  );
  return `${opening}${children.join('')})`;
}

/** The columns left after the tree is written on one line. It stops counting once below zero. */
function roomAfter(tree: Tree, room: number): number {
  let left = room - tree.label.length - 2 - (isLeaf(tree) ? tree.word.length + 1 : 0);
  for (const child of tree.children) if (left >= 0) left = roomAfter(child, left - 1);
  return left;
}
