// The converter's working copy of a sentence, which each pass changes in place.
import { PENN } from '../../tagsets/penn.ts';
import type { Scheme } from '../../tagsets/scheme.ts';
import { schemeOf } from '../../tagsets/schemes.ts';
import { NO_BLOCK, type Block, type Category, type Mutable, type Word } from '../../tds/tds.ts';
import { unwrap } from '../../tree/clean.ts';
import { EMPTY_TAG, type Tree } from '../../tree/tree.ts';
import { kindOf, type Kind } from './kinds.ts';
import { kindsOf, type Kinds } from './schemes/kinds.ts';

/** A node of the cleaned tree, over the words from `start` up to `end`. */
export interface Node {
  kind: Kind;
  start: number;
  readonly end: number;
  /** Empty on a word. */
  children: readonly Node[];
  parent: Node | null;
  /** Its index among its parent's children. */
  rank: number;
  /** The block that the node converts to, or `NO_BLOCK` if it has no content word of its own. */
  block: number;
  /** The block that it stands for among its sisters: its own, its junction, or `PLACED`. */
  offer: number;
}

/** Marks a node that has found its place, and that its parent therefore leaves alone. */
export const PLACED = -2;

export interface DraftBlock extends Mutable<Block> {
  /** The highest node that converts to the block. */
  node: Node;
  /** The position of its last content word, or of its first conjunct's. */
  head: number;
  /** Whether it belongs to a verb that is left out, and not to its governor's word. */
  remnant: boolean;
}

/** An empty element such as `*T*-1`, and the node that it stood in or under. */
interface Trace {
  readonly text: string;
  readonly site: Node;
}

export interface Draft {
  readonly scheme: Scheme;
  readonly words: Mutable<Word>[];
  /** The node of each word. */
  readonly leaves: Node[];
  /** Children come before their parent, so that no pass needs recursion. */
  readonly phrases: Node[];
  readonly blocks: DraftBlock[];
  readonly traces: Trace[];
  hasFunctionTags: boolean;
  hasUnknownLabels: boolean;
}

const NO_CHILDREN: readonly Node[] = [];

/** A phrase that is being read. */
interface Frame {
  readonly tree: Tree;
  readonly outer: Frame | null;
  /** As long as the tree's children, of which the first `kept` have been kept so far. */
  readonly children: Node[];
  kept: number;
  next: number;
  traces: string[] | null;
}

/** Reads a tree without its wrapper, its empty elements and the phrases they leave empty. */
export function draftOf(tree: Tree): Draft {
  // Most trees are Penn's, and finding that out should cost them nothing.
  const draft = read(tree, PENN, null);
  if (!draft.hasUnknownLabels) return draft;
  const scheme = schemeOf(tree);
  return read(tree, scheme, kindsOf(scheme));
}

function read(tree: Tree, scheme: Scheme, kinds: Kinds | null): Draft {
  const draft: Draft = {
    scheme,
    words: [],
    leaves: [],
    phrases: [],
    blocks: [],
    traces: [],
    hasFunctionTags: false,
    hasUnknownLabels: false,
  };
  const top = unwrap(tree);
  if (top.word !== null && top.label !== EMPTY_TAG) addWord(draft, top.label, top.word, kinds);
  let frame: Frame | null = open(top, null);
  while (frame !== null) {
    if (frame.next === frame.tree.children.length) {
      close(draft, frame, kinds);
      frame = frame.outer;
      continue;
    }
    const child: Tree = frame.tree.children[frame.next++];
    if (child.word === null) frame = open(child, frame);
    else if (child.label === EMPTY_TAG) (frame.traces ??= []).push(child.word);
    else frame.children[frame.kept++] = addWord(draft, child.label, child.word, kinds);
  }
  return draft;
}

function open(tree: Tree, outer: Frame | null): Frame {
  return {
    tree,
    outer,
    children: new Array<Node>(tree.children.length),
    kept: 0,
    next: 0,
    traces: null,
  };
}

function close(
  draft: Draft,
  { tree, outer, children, kept, traces }: Frame,
  kinds: Kinds | null,
): void {
  if (kept === 0) {
    if (outer && traces) for (const text of traces) (outer.traces ??= []).push(text);
    return;
  }
  if (kept < children.length) children.length = kept;
  const kind = kinds ? kinds.phrase(tree.label) : kindOf(tree.label);
  if (!kind.known) draft.hasUnknownLabels = true;
  const node = newNode(kind, children[0].start, draft.words.length, children);
  for (let i = 0; i < children.length; i++) {
    children[i].parent = node;
    children[i].rank = i;
  }
  if (kind.hasFunctions) draft.hasFunctionTags = true;
  if (traces) for (const text of traces) draft.traces.push({ text, site: node });
  draft.phrases.push(node);
  if (outer) outer.children[outer.kept++] = node;
}

function addWord(draft: Draft, tag: string, form: string, kinds: Kinds | null): Node {
  const kind = kinds ? kinds.word(tag, form) : kindOf(tag);
  if (!kind.known) draft.hasUnknownLabels = true;
  const node = newNode(kind, draft.words.length, draft.words.length + 1, NO_CHILDREN);
  draft.words.push({ form, tag, role: kind.role, block: NO_BLOCK });
  draft.leaves.push(node);
  return node;
}

export function newNode(kind: Kind, start: number, end: number, children: readonly Node[]): Node {
  return { kind, start, end, children, parent: null, rank: 0, block: NO_BLOCK, offer: NO_BLOCK };
}

export function isWord(node: Node): boolean {
  return node.children.length === 0;
}

/** A verb, or a phrase that a verb heads and that is less than a clause. */
export function isVerbal({ kind }: Node): boolean {
  return kind.verb || kind.base === 'VP' || kind.base === 'VERBS';
}

/** Leaves the node with no content word. */
export function makeFunctional({ words }: Draft, { start, end }: Node): void {
  for (let w = start; w < end; w++) if (words[w].role === 'content') words[w].role = 'functional';
}

/** Whether the node has a block that still needs a governor. */
export function hasBlock(node: Node): boolean {
  return node.offer >= 0;
}

/** Gives a node to a block: as a dependent if it has a block, or else as functional words. */
export function attach(draft: Draft, node: Node, block: number): void {
  if (hasBlock(node)) draft.blocks[node.offer].parent = block;
  else if (node.offer === NO_BLOCK)
    for (let w = node.start; w < node.end; w++)
      if (draft.words[w].block === NO_BLOCK) draft.words[w].block = block;
  node.offer = PLACED;
}

/** The kind of the last content word of the node's block. */
export function headKind(draft: Draft, node: Node): Kind {
  return draft.leaves[draft.blocks[node.offer].head].kind;
}

/** The node's name in head rules. A phrase whose label is unknown counts as its head word. */
export function rankedAs(draft: Draft, node: Node): string {
  return (node.kind.known || !hasBlock(node) ? node.kind : headKind(draft, node)).base;
}

export function lowerForm(draft: Draft, position: number): string {
  return draft.words[position].form.toLowerCase();
}

export function addBlock(
  draft: Draft,
  kind: Block['kind'],
  node: Node,
  head: number,
  original: Category,
): number {
  const block = {
    kind,
    parent: NO_BLOCK,
    conjunct: false,
    original,
    derived: original,
    label: '',
    function: undefined,
    node,
    head,
    remnant: false,
  };
  return draft.blocks.push(block) - 1;
}
