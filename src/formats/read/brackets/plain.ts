// The fast path. Nearly all the trees of a large file are sound, with Penn's labels and a tag on
// every word. At anything else this gives up, and the tolerant reader starts afresh.
import { unescapeWord } from '../../../tree/brackets.ts';
import { parseLabel } from '../../../tree/label.ts';
import { LIMITS } from '../../../base/limits.ts';
import { EMPTY_TAG, leaf, phrase, type Tree } from '../../../tree/tree.ts';
import { bareLabel, isWrapper, PENN_PHRASES, PENN_TAGS } from './labels.ts';

interface PlainTree {
  readonly tree: Tree;
  readonly words: readonly string[];
  readonly end: number;
  readonly wrapper: string | null;
}

interface Known {
  readonly label: string;
  readonly kind: 'tag' | 'empty' | 'phrase' | 'wrapper' | 'other';
}

const NEWLINE = 10;
const SPACE = 32;
const OPEN = 40;
const CLOSE = 41;
const MAX_KNOWN = 10_000;
const MAX_LENGTH = 200_000;

/** Short labels are keyed by their characters packed in a number, which saves making a string. */
const known = new Map<number | string, Known>();

/** A copy. An engine keeps a long slice as a view, which holds its whole chunk in memory. */
export function detached(slice: string): string {
  return slice.length < 13 ? slice : ` ${slice}`.slice(1);
}

function kindOf(label: string): Known['kind'] {
  if (label === EMPTY_TAG) return 'empty';
  if (PENN_TAGS.has(label)) return 'tag';
  if (isWrapper(label)) return 'wrapper';
  const plain = PENN_PHRASES.has(parseLabel(label).base) && bareLabel(label) === label;
  return plain && !label.includes('|') ? 'phrase' : 'other';
}

function learn(key: number | string, slice: string): Known {
  if (known.size >= MAX_KNOWN) known.clear();
  const label = detached(slice);
  const entry = { label, kind: kindOf(label) };
  known.set(typeof key === 'string' ? label : key, entry);
  return entry;
}

/** `indent` is that of the tree's first line; a further line must stand to the right of it. */
export function readPlain(text: string, start: number, indent: number): PlainTree | null {
  const stop = Math.min(text.length, start + MAX_LENGTH);
  const words: string[] = [];
  const labels: string[] = [];
  const firstChildren: number[] = [];
  const nodes: Tree[] = [];
  let size = 0;
  let wrapper: string | null = null;
  let at = start;
  while (at < stop) {
    let code = text.charCodeAt(at++);
    if (code === OPEN) {
      const from = at;
      let packed = 0;
      while (at < stop && (code = text.charCodeAt(at)) > SPACE && code !== OPEN && code !== CLOSE) {
        if (code > 127) return null;
        packed = (packed << 7) | code;
        at++;
      }
      const key = at - from <= 4 ? packed : text.slice(from, at);
      const { label, kind } = known.get(key) ?? learn(key, text.slice(from, at));
      if (kind === 'tag' || kind === 'empty') {
        if (code !== SPACE || labels.length === 0) return null;
        const end = wordEnd(text, ++at, stop);
        if (end === at || text.charCodeAt(end) !== CLOSE) return null;
        const word = wordAt(text, at, end);
        nodes[size++] = leaf(label, word);
        if (kind === 'tag') words.push(word);
        at = end + 1;
      } else if (kind === 'phrase' || (kind === 'wrapper' && labels.length === 0)) {
        if (kind === 'wrapper') wrapper = label;
        if (labels.push(label) >= LIMITS.nesting) return null;
        firstChildren.push(size);
      } else return null;
    } else if (code === CLOSE) {
      const first = firstChildren.pop() ?? size;
      if (first === size) return null;
      nodes[first] = phrase(labels.pop() ?? '', nodes.slice(first, size));
      size = first + 1;
      if (labels.length > 0) continue;
      if (words.length === 0 || words.length > LIMITS.words) return null;
      const [root] = nodes;
      const tree = wrapper !== null && root.children.length === 1 ? root.children[0] : root;
      return { tree, words, end: at, wrapper };
    } else if (code === NEWLINE) {
      const lineStart = at;
      while (at < stop && text.charCodeAt(at) === SPACE) at++;
      if (at - lineStart <= indent) return null;
    } else if (code !== SPACE) return null;
  }
  return null;
}

function wordEnd(text: string, start: number, stop: number): number {
  let at = start;
  for (; at < stop; at++) {
    const code = text.charCodeAt(at);
    if (code <= SPACE || code === OPEN || code === CLOSE) break;
    if (code > 127 && /[\s\u200b]/.test(text[at])) break;
  }
  return at;
}

function wordAt(text: string, start: number, end: number): string {
  const word = detached(text.slice(start, end));
  return end - start < '-LRB-'.length ? word : unescapeWord(word);
}
