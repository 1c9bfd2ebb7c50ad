// Trees whose leaves carry their places in the sentence, as disco-dop writes them: `(VB 3=bake)`.
import { convert } from '../../../convert/penn/convert.ts';
import { canonical } from '../../../tds/canonical.ts';
import { isMark, type Tds } from '../../../tds/tds.ts';
import { unescapeWord } from '../../../tree/brackets.ts';
import { EMPTY_TAG, isLeaf, leaf, leavesOf, phrase, type Tree } from '../../../tree/tree.ts';
import { matchAt, type Tokens } from './token.ts';

const NUMBERED = /^(\d{1,4})=(.+)$/;

/** A subtree, with its words' places in the order of its leaves. */
interface Piece {
  readonly tree: Tree;
  readonly places: readonly number[];
  /** The place of the word that stands for it: its verb, its last own word, or a child's. */
  readonly anchor: number;
}

export const mayBeNumbered = (word: string): boolean => /^\d+(=.|$)/.test(word);

/** Brings the older form, bare numbers and then a tab and the words, to the newer. */
export function withSentence(tokens: Tokens, text: string): { tokens: Tokens; end: number } | null {
  const numbers = tokens.filter(({ kind }) => kind === 'word').map(({ text }) => text);
  if (!numbers.every((number) => /^\d+$/.test(number))) return null;
  const { end } = tokens[tokens.length - 1];
  const [whole = '', sentence = ''] = matchAt(/ *\t([^\t\n]+)/y, text, end) ?? [];
  const words = sentence.match(/\S+/g) ?? [];
  const first = numbers.includes('0') ? 0 : 1;
  const fits = words.length === numbers.length && numbers.every((n) => +n - first < words.length);
  // A sentence may be made of numbers.
  if (!fits || (first === 1 && words.join() === numbers.join())) return null;
  const named = tokens.map((next) =>
    next.kind === 'word' ? { ...next, text: `${next.text}=${words[+next.text - first]}` } : next,
  );
  return { tokens: named, end: end + whole.length };
}

function pieceOf(label: string, children: readonly Piece[]): Piece {
  const heads = children.filter(({ tree }) => !isLeaf(tree) || !isMark({ form: tree.word }));
  const head =
    heads.find(({ tree }) => /^(V|MD)/i.test(tree.label) && isLeaf(tree)) ??
    heads.findLast(({ tree }) => isLeaf(tree)) ??
    heads.find(({ tree }) => tree.label === label || tree.label === 'VP') ??
    children[children.length - 1];
  const trees = children.map(({ tree }) => tree);
  const places = children.flatMap((child) => child.places);
  return { tree: phrase(label, trees), places, anchor: head.anchor };
}

/**
 * The tree with each phrase's children in the order of their anchors. With `follows`, which tells
 * whether two places are neighbours, a phrase gives up the children that lie beyond a gap.
 */
function arrange(tree: Tree, follows?: (before: number, after: number) => boolean): Piece[] {
  if (isLeaf(tree)) {
    const [, place, word] = NUMBERED.exec(tree.word) ?? ['', '0', ''];
    const bare = leaf(tree.label, unescapeWord(word.replace(/#([LR]RB)#/g, '-$1-')));
    return tree.label === EMPTY_TAG ? [] : [{ tree: bare, places: [+place], anchor: +place }];
  }
  const pieces = tree.children.flatMap((child) => arrange(child, follows));
  if (pieces.length === 0) return [];
  pieces.sort((a, b) => a.anchor - b.anchor);
  const { anchor } = pieceOf(tree.label, pieces);
  const joined = (i: number): boolean =>
    follows?.(pieces[i - 1].places.at(-1) ?? 0, pieces[i].places[0]) ?? true;
  let start = pieces.findIndex((piece) => piece.anchor === anchor);
  let end = start + 1;
  while (start > 0 && joined(start)) start--;
  while (end < pieces.length && joined(end)) end++;
  return pieces.toSpliced(start, end - start, pieceOf(tree.label, pieces.slice(start, end)));
}

const placeOf = ({ word }: Tree): number => parseInt(word ?? '');

/** NEGRA hangs all punctuation from the root. Each mark goes to the lowest phrase around it. */
function withMarksLowered(tree: Tree, marks: readonly Tree[]): Tree {
  let left = marks;
  const children = tree.children.map((child) => {
    const places = left.length > 0 ? leavesOf(child).map(placeOf) : [];
    const [first, last] = [Math.min(...places), Math.max(...places)];
    const inside = left.filter((mark) => first < placeOf(mark) && placeOf(mark) < last);
    left = left.filter((mark) => !inside.includes(mark));
    return inside.length > 0 ? withMarksLowered(child, inside) : child;
  });
  return phrase(tree.label, [...children, ...left]);
}

/** `tree` has the outlying parts of any phrase with a gap raised, and then `whole` has not. */
type Ordered = Pick<Piece, 'tree'> & { readonly whole?: Pick<Piece, 'tree' | 'places'> };

/** Null unless every word has a number, and a cause if the numbers are at fault. */
export function inSentenceOrder(numbered: Tree): Ordered | string | null {
  const leaves = leavesOf(numbered);
  if (!leaves.every(({ word }) => NUMBERED.test(word))) {
    const bare = leaves.every(({ word, label }) => /^\d+$/.test(word) && label !== 'CD');
    return bare && leaves.length > 1 && leaves.some(({ word }) => word === '0')
      ? `The leaves are numbers, so a tab and the sentence’s ${leaves.length} words must follow.`
      : null;
  }
  const places = leaves.map(placeOf).sort((a, b) => a - b);
  if (places.length === 1 && places[0] > 0) return null;
  const twice = places.find((place, i) => place === places[i - 1]);
  if (twice !== undefined) return `Two words have the number ${twice}.`;
  const { label, children } = numbered;
  const marks = children.filter(
    ({ word }) => word && isMark({ form: word.replace(NUMBERED, '$2') }),
  );
  const others = children.filter((child) => !marks.includes(child));
  const tree = marks.length > 0 ? withMarksLowered(phrase(label, others), marks) : numbered;
  const rankOf = (place: number): number => places.indexOf(place);
  const [whole] = arrange(tree);
  if (whole.places.every((place, i) => place === places[i])) return { tree: whole.tree };
  const [raised] = arrange(tree, (before, after) => rankOf(after) === rankOf(before) + 1);
  return { tree: raised.tree, whole: { tree: whole.tree, places: whole.places.map(rankOf) } };
}

/** Converts the tree with its phrases whole, and then puts each word in its place. */
export function crossingStructure(whole: Tree, places: readonly number[]): Tds | undefined {
  if (leavesOf(whole).length !== places.length) return undefined;
  const tds = convert(whole);
  const words = [...tds.words];
  for (const [i, word] of tds.words.entries()) words[places[i]] = word;
  return canonical({ ...tds, words }, 0).tds;
}
