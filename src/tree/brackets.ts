// The one-line Penn notation in which Stemma stores and prints trees. What people paste is read
// by the tolerant reader in formats/.
import { isLeaf, leaf, phrase, type Tree } from './tree.ts';

const BRACKET_WORDS: Readonly<Record<string, string>> = {
  '-LRB-': '(',
  '-RRB-': ')',
  '-LSB-': '[',
  '-RSB-': ']',
  '-LCB-': '{',
  '-RCB-': '}',
};

/** Turns the treebank's `-LRB-` and its kin into the brackets they stand for. */
export function unescapeWord(word: string): string {
  return word.includes('B-') ? word.replace(/-[LR][RSC]B-/g, (name) => BRACKET_WORDS[name]) : word;
}

/** Makes a word or label safe to stand between round brackets. */
export function escapeWord(word: string): string {
  if (!/[()\s]/.test(word)) return word;
  return word.replaceAll('(', '-LRB-').replaceAll(')', '-RRB-').replace(/\s/g, '_');
}

export function writeBrackets(tree: Tree): string {
  // Joined at the end: a string grown piece by piece keeps its pieces, at many times its size.
  const pieces: string[] = [];
  const write = (node: Tree): void => {
    pieces.push(node === tree ? '(' : ' (', escapeWord(node.label));
    if (isLeaf(node)) pieces.push(' ', escapeWord(node.word));
    for (const child of node.children) write(child);
    pieces.push(')');
  };
  write(tree);
  return pieces.join('');
}

/** Reads what {@link writeBrackets} writes. */
export function readBrackets(text: string): Tree {
  const open = [{ label: '', children: [] as Tree[] }];
  for (const [token, label, word] of text.matchAll(/\(([^\s()]*)(?:\s+([^\s()]+)\s*\))?|\S/g)) {
    const top = open[open.length - 1];
    if (word !== undefined) top.children.push(leaf(label, unescapeWord(word)));
    else if (label !== undefined) open.push({ label, children: [] });
    else if (token === ')' && open.length > 1) {
      open.pop();
      open[open.length - 1].children.push(phrase(top.label, top.children));
    } else throw new Error(`Unexpected “${token}” in a stored tree.`);
  }
  if (open.length !== 1 || open[0].children.length !== 1)
    throw new Error('The brackets of a stored tree do not balance.');
  return open[0].children[0];
}
