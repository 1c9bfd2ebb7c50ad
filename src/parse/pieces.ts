// A long sentence is parsed in pieces, which bounds the time that a word can cost.
import { InputError } from '../base/input-error.ts';
import { LIMITS, REFUSALS } from '../base/limits.ts';
import type { Parse } from '../document/entry.ts';

export interface Cutting<P extends Parse> {
  /** The most words that are parsed whole. */
  readonly longest: number;
  /** The words of a piece, and the fewest that a cut leaves for the last one. */
  readonly piece: { readonly least: number; readonly most: number; readonly last: number };
  /** Where to cut, the best place first: after or before the last such word within reach. */
  readonly places: readonly (readonly ['after' | 'before', RegExp])[];
  join(pieces: readonly P[]): P;
}

/** A sentence that is cut gets one candidate, which is a `fallback` if any of its pieces is. */
export function parseInPieces<P extends Parse>(
  words: readonly string[],
  k: number,
  cutting: Cutting<P>,
  parse: (start: number, end: number, k: number) => P[],
): P[] {
  if (words.length === 0) throw new InputError('There are no words to parse.');
  if (words.length > LIMITS.words) throw new InputError(REFUSALS.words);
  if (words.length <= cutting.longest) return parse(0, words.length, k);
  const pieces: P[] = [];
  for (let start = 0, end; start < words.length; start = end) {
    end = pieceEnd(words, start, cutting);
    pieces.push(parse(start, end, 1)[0]);
  }
  const { parser } = pieces.find((piece) => piece.parser === 'fallback') ?? pieces[0];
  return [{ ...cutting.join(pieces), parser }];
}

function pieceEnd(
  words: readonly string[],
  start: number,
  { piece, places }: Cutting<Parse>,
): number {
  if (words.length - start <= piece.most) return words.length;
  const from = start + piece.least;
  const reach = words.slice(from, Math.min(start + piece.most, words.length - piece.last));
  for (const [side, pattern] of places) {
    const at = reach.findLastIndex((word) => pattern.test(word));
    if (at >= 0) return from + at + Number(side === 'after');
  }
  return from + reach.length;
}
