// Word forms with their analyses, as a minimal acyclic automaton that is searched where it lies.
// The bytes are a line of JSON and then numbers of seven bits a byte. A reading is a count and that
// many indices of analyses. A state is the place of its reading, a count, and that many arcs.
import { strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
import { concat } from '../base/arrays.ts';
import { plainForm } from '../base/spelling.ts';

export interface Lexicon {
  /** Not compressed. They deflate well. */
  readonly bytes: Uint8Array;
  /**
   * Each is a universal tag and then its values, as in `VERB.fin.3.sg`. They are sorted, and none
   * if the form is unknown. Case, Unicode normalisation and the apostrophe's shape are ignored.
   */
  analyses(form: string): readonly string[];
}

const Header = v.object({ names: v.array(v.string()), root: v.number() });
const NEWLINE = 10;

export function readLexicon(bytes: Uint8Array): Lexicon {
  const start = bytes.indexOf(NEWLINE) + 1;
  const { names, root } = v.parse(Header, JSON.parse(strFromU8(bytes.subarray(0, start))));
  const body = bytes.subarray(start);
  let at = 0;
  const next = (): number => {
    for (let value = 0, shift = 0; at < body.length; shift += 7) {
      value |= (body[at] & 127) << shift;
      if (body[at++] < 128) return value;
    }
    throw new RangeError('the lexicon is cut short');
  };
  const follow = (state: number, letter: number): number => {
    at = state;
    next();
    for (let arcs = next(); arcs > 0; arcs--) {
      const [label, target] = [next(), next()];
      if (label === letter) return target & 1 ? state - (target >> 1) : target >> 1;
    }
    return -1;
  };
  const analyses = (form: string): string[] => {
    const key = plainForm(form);
    let state = root;
    for (let i = 0; i < key.length && state >= 0; i++) state = follow(state, key.charCodeAt(i));
    if (state < 0) return [];
    at = state;
    at = next();
    return Array.from({ length: next() }, () => names[next()]);
  };
  return { bytes, analyses };
}

/** Forms that differ only in what lookup ignores pool their analyses. */
export function buildLexicon(entries: ReadonlyMap<string, readonly string[]>): Lexicon {
  const pooled = new Map<string, readonly string[]>();
  for (const [form, analyses] of entries)
    pooled.set(plainForm(form), [...(pooled.get(plainForm(form)) ?? []), ...analyses]);
  const keys = [...pooled.keys()].sort();
  const names = [...new Set([...pooled.values()].flat())].sort();
  const indices = new Map(names.map((name, index) => [name, index]));
  const body: number[] = [];
  const places = new Map<string, number>();

  /** Writes the numbers, unless their like has been written, and returns their place. */
  const place = (identity: string, numbers: readonly number[]): number => {
    const found = places.get(identity) ?? body.length;
    if (found < body.length) return found;
    places.set(identity, found);
    for (let number of numbers) {
      for (; number > 127; number >>= 7) body.push((number & 127) | 128);
      body.push(number);
    }
    return found;
  };
  const reading = (analyses: readonly string[] = []): number => {
    const found = [...new Set(analyses)].sort().map((name) => indices.get(name) ?? 0);
    return place(`(${found.join()})`, [found.length, ...found]);
  };
  /** For the keys in a range, which share their first `depth` letters. */
  const state = (from: number, to: number, depth: number): number => {
    const own = reading(keys[from]?.length === depth ? pooled.get(keys[from++]) : []);
    const firstNew = body.length;
    const arcs: [label: number, target: number][] = [];
    for (let end = from; from < to; from = end) {
      while (end < to && keys[end][depth] === keys[from][depth]) end++;
      arcs.push([keys[from].charCodeAt(depth), state(from, end, depth + 1)]);
    }
    // A new state is near, so its distance is small. An old one's place recurs, and so deflates.
    const coded = arcs.flatMap(([label, target]) => [
      label,
      target < firstNew ? target * 2 : (body.length - target) * 2 + 1,
    ]);
    return place(`${own} ${arcs.join()}`, [own, arcs.length, ...coded]);
  };

  const header = JSON.stringify({ names, root: state(0, keys.length, 0) });
  return readLexicon(concat(strToU8(`${header}\n`), Uint8Array.from(body)));
}

export const NO_LEXICON: Lexicon = buildLexicon(new Map());
