// The fast path. Nearly all the trees of a large file are sound, with Penn's labels and a tag on
// every word. At anything else this gives up, and the tolerant reader starts afresh.
import { unescapeWord } from '../../../tree/brackets.ts';
import { parseLabel } from '../../../tree/label.ts';
import { LIMITS } from '../../../base/limits.ts';
import { intern } from '../../../base/tables.ts';
import { EMPTY_TAG, leaf, phrase, type Tree } from '../../../tree/tree.ts';
import type { Found } from './found.ts';
import { isWrapper, PENN_PHRASES, PENN_TAGS } from './labels.ts';
import { ROUND } from './round.ts';

type Known = { readonly label: string } & Readonly<Record<'isTag' | 'isPhrase' | 'wraps', boolean>>;

const [NEWLINE, SPACE, OPEN, CLOSE, HYPHEN] = [10, 32, 40, 41, 45];
const MAX_KNOWN = 10_000;
const MAX_ARGUMENTS = 1_000;
const MAX_LENGTH = 200_000;

/** Short labels are keyed by their characters packed in a number, which saves making a string. */
const known = new Map<number | string, Known>();

/** A copy. An engine keeps a long slice as a view, which holds its whole chunk in memory. */
export function detached(slice: string): string {
  return slice.length < 13 ? slice : ` ${slice}`.slice(1);
}

/**
 * A copy with one byte a letter, if it can. A slice takes two if any letter of its text does, and so
 * then does all that is written with it.
 */
function narrowed(text: string, from: number, to: number): string {
  if (to - from > MAX_ARGUMENTS) return detached(text.slice(from, to));
  const codes = new Array<number>(to - from);
  for (let i = from; i < to; i++) codes[i - from] = text.charCodeAt(i);
  return String.fromCharCode(...codes);
}

function learn(key: number | string, slice: string): Known {
  if (known.size >= MAX_KNOWN) known.clear();
  const label = intern(narrowed(slice, 0, slice.length));
  const isPhrase = PENN_PHRASES.has(parseLabel(label).base) && !/[|#[~^]|=H$/.test(label);
  const entry = { label, isTag: PENN_TAGS.has(label), isPhrase, wraps: isWrapper(label) };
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
      const { label, isTag, isPhrase, wraps } = known.get(key) ?? learn(key, text.slice(from, at));
      if (isTag) {
        if (code !== SPACE || labels.length === 0) return null;
        const first = ++at;
        let odd = false;
        for (; at < stop && (code = text.charCodeAt(at)) > SPACE && code !== CLOSE; at++)
          odd ||= code === OPEN || code === HYPHEN || code > 127;
        const raw = narrowed(text, first, at++);
        if (code !== CLOSE || raw === '' || (odd && /[\s(\u200b]/.test(raw))) return null;
        const word = odd ? unescapeWord(raw) : raw;
        nodes[size++] = leaf(label, word);
        if (label !== EMPTY_TAG) words.push(word);
      } else if (isPhrase || (wraps && labels.length === 0)) {
        if (wraps) wrapper = label;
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
