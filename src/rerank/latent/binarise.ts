import type { View } from '../events/view.ts';
import { join, symbolOf } from '../../base/symbols.ts';
import { capitalsOf, shapeOf } from '../word-classes.ts';

/** From where a phrase gathers its children, two at a time. */
export const ORDERS = ['head', 'left'] as const;
export type Order = (typeof ORDERS)[number];

/** A node of a binary tree. A grammar is asked for `key`, then `fallback`, then `symbol`. */
export interface BinaryNode {
  /** The rule; or the word with its tag. */
  readonly key: number;
  /** The word's class with its tag. A rule has none, and repeats its key. */
  readonly fallback: number;
  readonly symbol: number;
  /** Indices of earlier nodes, or -1 at a word. */
  readonly left: number;
  readonly right: number;
  /** The phrase that it is, or is a part of. */
  readonly phrase: number;
}

const [ROOT, NOTHING, PART, CLASS] = [' root', ' nothing', ' part', ' class'].map(symbolOf);

/** The tree with two children to every node, children first. An only child is paired with nothing. */
export function binarise(view: View, order: Order): BinaryNode[] {
  const nodes: BinaryNode[] = [];
  const tops: number[] = [];
  const addLeaf = (symbol: number, word: number, wordClass: number, phrase: number): number => {
    const [key, fallback] = [join(symbol, word), join(join(symbol, CLASS), wordClass)];
    return nodes.push({ key, fallback, symbol, left: -1, right: -1, phrase }) - 1;
  };
  const addRule = (symbol: number, left: number, right: number, phrase: number): number => {
    const key = join(join(symbol, nodes[left].symbol), nodes[right].symbol);
    return nodes.push({ key, fallback: key, symbol, left, right, phrase }) - 1;
  };
  const addOnly = (symbol: number, child: number, phrase: number): number =>
    addRule(symbol, child, addLeaf(NOTHING, NOTHING, NOTHING, phrase), phrase);

  for (const [p, { label, children, headChild, head }] of view.phrases.entries()) {
    if (children.length === 0) {
      const { form } = view.tds.words[head];
      tops.push(addLeaf(label, view.words[head], join(shapeOf(form), capitalsOf(form)), p));
      continue;
    }
    const last = children.length - 1;
    const start = order === 'head' ? headChild : 0;
    let node = tops[children[start]];
    const attach = (i: number, done: boolean): void => {
      const child = tops[children[i]];
      // An unfinished phrase remembers on which side it grew, or what it took in last.
      const memory = order === 'head' ? Number(i < start) : nodes[child].symbol;
      const symbol = done ? label : join(join(label, PART), memory);
      node = i < start ? addRule(symbol, child, node, p) : addRule(symbol, node, child, p);
    };
    for (let i = start + 1; i <= last; i++) attach(i, i === last && start === 0);
    for (let i = start - 1; i >= 0; i--) attach(i, i === 0);
    tops.push(last === 0 ? addOnly(label, node, p) : node);
  }
  if (tops.length > 0) addOnly(ROOT, tops[tops.length - 1], tops.length - 1);
  return nodes;
}
