import { clean } from '../tree/clean.ts';
import { InputError } from '../base/input-error.ts';
import { isLeaf, type Tree } from '../tree/tree.ts';
import type { Box, Figure, Point, Shape } from './figure.ts';
import { tabShapes } from './fold.ts';
import { lineOrder } from './line-order.ts';
import {
  figureOf,
  gapFor,
  label,
  line,
  MARGIN,
  wordHeight,
  wordShapes,
  wordWidth,
  type Type,
} from './shapes.ts';
import { printable, textWidth } from './text.ts';

const PHRASE: Type = { size: 12.5, fill: 'ink', style: 'bold' };
const TAG: Type = { size: 11.5, fill: 'grey' };
const LABEL = { height: 17, baseline: 13 };
const TAB_WIDTH = 28;
const SISTER_SPACE = 12;

interface PlacedPhrase {
  readonly tree: Tree;
  /** The index of the phrase above it. */
  readonly parent: number;
  /** The number of the continuation that it has moved to. */
  readonly tab?: string;
  readonly children: PlacedPhrase[];
  /** The first and last word. */
  readonly span: [number, number];
  /** The room that the subtree takes, and where in it the label stands. */
  width: number;
  centre: number;
  /** From the parent's left edge, until the node is placed. */
  left: number;
  top: number;
}

/** In pre-order. Only a leaf's span is complete. */
function nodesOf(root: Tree, tabs?: ReadonlyMap<Tree, string>): PlacedPhrase[] {
  const nodes: PlacedPhrase[] = [];
  const stack: [Tree, number][] = [[root, -1]];
  let words = 0;
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [tree, parent] = next;
    const span: PlacedPhrase['span'] = [words, words];
    const tab = tabs?.get(tree);
    const node = {
      tree,
      parent,
      tab,
      children: [],
      span,
      width: 0,
      centre: 0,
      left: MARGIN,
      top: MARGIN,
    };
    nodes.push(node);
    if (parent >= 0) nodes[parent].children.push(node);
    if (isLeaf(tree)) words++;
    if (tab === undefined)
      for (const child of tree.children.toReversed()) stack.push([child, nodes.length - 1]);
  }
  return nodes;
}

/** Sets a node's children side by side, and its label midway between the outer ones. */
function measure(node: PlacedPhrase, order: readonly number[]): void {
  const { tree, children } = node;
  const type = isLeaf(tree) ? TAG : PHRASE;
  const labelWidth = textWidth(printable(tree.label), type.size, type.style);
  if (children.length === 0) {
    const below = isLeaf(tree) ? wordWidth({ form: tree.word, tag: '' }, false) : TAB_WIDTH;
    node.width = Math.max(labelWidth, below);
    node.centre = node.width / 2;
    return;
  }
  node.span[1] = children[children.length - 1].span[1];
  const placeOf = ({ span }: PlacedPhrase): number =>
    (order[span[0]] ?? span[0]) + (order[span[1]] ?? span[1]);
  children.sort((a, b) => placeOf(a) - placeOf(b));
  let x = 0;
  for (const child of children) {
    child.left = x;
    x += child.width + SISTER_SPACE;
  }
  const [first, last] = [children[0], children[children.length - 1]];
  const centre = (first.centre + last.left + last.centre) / 2;
  const overhang = Math.max(0, labelWidth / 2 - centre);
  for (const child of children) child.left += overhang;
  node.centre = centre + overhang;
  node.width = Math.max(x - SISTER_SPACE + overhang, node.centre + labelWidth / 2);
}

/** The tree's phrases and words without its empty elements, so that the words are its structure's. */
export function phrasesOf(raw: Tree): Pick<PlacedPhrase, 'tree' | 'parent'>[] {
  const cleaned = clean(raw);
  if (!cleaned) throw new InputError('The tree has no words.');
  return nodesOf(cleaned);
}

export function layoutPhraseTree(raw: Tree): Figure {
  return layoutPhrases(phrasesOf(raw)[0].tree);
}

/** A clean tree, with a tab in place of each phrase that is continued elsewhere. */
export function layoutPhrases(root: Tree, tabs?: ReadonlyMap<Tree, string>): Figure {
  const nodes = nodesOf(root, tabs);
  const tokens = nodes.flatMap(({ tree }) => (isLeaf(tree) ? { form: tree.word } : []));
  const order = lineOrder(tokens);
  for (const node of nodes.toReversed()) measure(node, order);

  const shapes: Shape[] = [];
  const words: Box[] = [];
  for (const { tree, tab, children, span, width, centre, left, top } of nodes) {
    const at: Point = [left + centre, top + LABEL.baseline];
    const foot: Point = [at[0], top + LABEL.height];
    if (isLeaf(tree)) {
      const word = { form: tree.word, tag: tree.label, role: 'content' } as const;
      const box = { x: left, y: foot[1] - 2, width, height: wordHeight(false) };
      const subject = { word: span[0] };
      shapes.push(label(tree.label, at, TAG, subject), ...wordShapes(word, box, subject));
      words.push(box);
      continue;
    }
    shapes.push(label(tree.label, at, PHRASE, { span }));
    if (tab !== undefined) {
      shapes.push(...tabShapes(tab, { x: at[0], y: foot[1] + 2, width: TAB_WIDTH }));
      continue;
    }
    const gap = gapFor(centre - children[0].left - children[0].centre, 'straight') - 6;
    for (const child of children) {
      child.left += left;
      child.top = foot[1] + gap;
      shapes.push(line([foot, [child.left + child.centre, child.top]], {}, 4));
    }
  }
  return figureOf({ shapes, blocks: [], words }, tokens);
}
