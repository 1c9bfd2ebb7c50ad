// The fast path. Nearly all the trees of a large file are sound, with Penn's labels and a tag on
// every word. At anything else this gives up, and the tolerant reader starts afresh.
import { unescapeWord } from '../../../tree/brackets.ts';
import { parseLabel } from '../../../tree/label.ts';
import { LIMITS } from '../../../base/limits.ts';
import { EMPTY_TAG, leaf, phrase, type Tree } from '../../../tree/tree.ts';
import type { Found } from './found.ts';
import { bareLabel, isWrapper, PENN_PHRASES, PENN_TAGS } from './labels.ts';
import { ROUND } from './round.ts';

interface Known {
  readonly label: string;
  readonly kind: 'tag' | 'phrase' | 'wrapper' | 'other';
}

const [NEWLINE, SPACE, OPEN, CLOSE] = [10, 32, 40, 41];
const WORD = /[^\s()\u200b]+\)/y;
const MAX_KNOWN = 10_000;
const MAX_LENGTH = 200_000;

/** Short labels are keyed by their characters packed in a number, which saves making a string. */
const known = new Map<number | string, Known>();

/** A copy. An engine keeps a long slice as a view, which holds its whole chunk in memory. */
export function detached(slice: string): string {
  return slice.length < 13 ? slice : ` ${slice}`.slice(1);
}

function kindOf(label: string): Known['kind'] {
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
export function readPlain(text: string, start: number, indent: number): Found | null {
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
      if (kind === 'tag') {
        WORD.lastIndex = ++at;
        if (code !== SPACE || labels.length === 0 || !WORD.test(text)) return null;
        const raw = detached(text.slice(at, WORD.lastIndex - 1));
        const word = raw.length < '-LRB-'.length ? raw : unescapeWord(raw);
        nodes[size++] = leaf(label, word);
        if (label !== EMPTY_TAG) words.push(word);
        at = WORD.lastIndex;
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
      return { start, end: at, notation: ROUND.name, tree, words, wrapper };
    } else if (code === NEWLINE) {
      const lineStart = at;
      while (at < stop && text.charCodeAt(at) === SPACE) at++;
      if (at - lineStart <= indent) return null;
    } else if (code !== SPACE) return null;
  }
  return null;
}
