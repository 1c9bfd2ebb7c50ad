import { clean } from '../../tree/clean.ts';
import { headChild } from '../../tagsets/heads.ts';
import { parseLabel } from '../../tree/label.ts';
import { isLeaf, type Tree } from '../../tree/tree.ts';
import { symbolOf } from '../../base/symbols.ts';

/** A node of a phrase-structure tree, a tagged word included. Nodes are named by their index. */
export interface Phrase {
  /** Without function tags, as parsers rarely print them. */
  readonly name: string;
  readonly label: number;
  readonly children: readonly number[];
  parent: number;
  /** Positions of words. */
  readonly first: number;
  readonly last: number;
  /** Which child heads it as in Collins's rules, so that a preposition or an auxiliary may. */
  readonly headChild: number;
  /** The word reached through `headChild`, and the content word that the converter takes. */
  readonly head: number;
  readonly contentHead: number;
}

const NO_CHILDREN: readonly number[] = [];

const FUNCTIONAL_HEADS = new Map([
  ['PP', new Set(['IN', 'TO', 'VBG', 'VBN'])],
  ['WHPP', new Set(['IN', 'TO'])],
  ['SBAR', new Set(['IN', 'WHNP', 'WHADVP', 'WHPP', 'WHADJP', 'DT'])],
  ['VP', new Set(['TO', 'MD', 'VB', 'VBD', 'VBG', 'VBN', 'VBP', 'VBZ', 'AUX', 'AUXG'])],
  ['SQ', new Set(['MD', 'VB', 'VBD', 'VBP', 'VBZ', 'AUX'])],
  ['NP', new Set(['POS'])],
]);

/** The nodes of a tree, children first and the root last. Empty unless it has so many words. */
export function phrasesOf(tree: Tree, wordCount: number): Phrase[] {
  const root = clean(tree);
  const phrases: Phrase[] = [];
  const open = root ? [{ node: root, children: [] as number[] }] : [];
  let position = 0;
  while (open.length > 0) {
    const { node, children } = open[open.length - 1];
    if (children.length < node.children.length) {
      open.push({ node: node.children[children.length], children: [] });
      continue;
    }
    open.pop();
    open.at(-1)?.children.push(phrases.length);
    for (const child of children) phrases[child].parent = phrases.length;
    phrases.push(isLeaf(node) ? wordNode(node, position++) : phraseNode(node, children, phrases));
  }
  return position === wordCount ? phrases : [];
}

function wordNode({ label: name }: Tree, position: number): Phrase {
  return {
    name,
    label: symbolOf(name),
    children: NO_CHILDREN,
    parent: -1,
    first: position,
    last: position,
    headChild: -1,
    head: position,
    contentHead: position,
  };
}

function phraseNode(node: Tree, children: number[], phrases: readonly Phrase[]): Phrase {
  const name = parseLabel(node.label).base;
  const content = headChild(node);
  const names = FUNCTIONAL_HEADS.get(name);
  const functional = names ? children.findIndex((child) => names.has(phrases[child].name)) : -1;
  const head = functional < 0 ? content : functional;
  return {
    name,
    label: symbolOf(name),
    children,
    parent: -1,
    first: phrases[children[0]].first,
    last: phrases[children[children.length - 1]].last,
    headChild: head,
    head: phrases[children[head]].head,
    contentHead: phrases[children[content]].contentHead,
  };
}
