// Word forms with their analyses, as a minimal acyclic automaton that is searched where it lies.
// The bytes are a line of JSON and then numbers of seven bits a byte. A reading is a count and that
// many indices of analyses. A state is the place of its reading, a count, and that many arcs.
import { strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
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

/** An empty reading, and a state with no arcs. */
export const NO_LEXICON: Lexicon = readLexicon(strToU8('{"names":[],"root":1}\n\0\0\0'));
