// A tagged sentence as the guides' features see it: a symbol for each token in each of a few rows.
import { argmax } from '../../../base/arrays.ts';
import { join, NONE } from '../../../base/symbols.ts';
import type { TokenString } from '../spelling.ts';
import { FUNCTIONAL, MARK, type WordReading } from './readings.ts';

export interface TaggedString {
  readonly string: TokenString;
  /** Its likeliest reading, and that reading's use. */
  readonly readings: readonly number[];
  readonly uses: readonly number[];
  /** The reading of a content word, and any other word itself. */
  readonly classes: readonly number[];
  /** Whether it may be a content word, and so govern others. */
  readonly mayGovern: readonly boolean[];
  /** Of the other words that seem to belong to it: the first, the last, and any conjunction. */
  readonly markers: readonly number[];
  readonly nearMarkers: readonly number[];
  readonly conjunctions: readonly number[];
}

const MAY_GOVERN = 0.003;

/** `probabilities` are the tagger's, by word. The view has no markers yet. */
export function taggedString(
  string: TokenString,
  probabilities: readonly Float64Array[],
  inventory: readonly WordReading[],
): TaggedString {
  const own = string.positions.map((w) => probabilities[w]);
  const readings = own.map((p) => argmax(p.map((x, r) => (inventory[r].use === MARK ? -1 : x))));
  const uses = readings.map((r) => inventory[r].use);
  const content = own.map((p) =>
    p.reduce((s, x, r) => (inventory[r].use < FUNCTIONAL ? s + x : s), 0),
  );
  const likeliest = Math.min(MAY_GOVERN, Math.max(...content));
  const none = readings.map(() => NONE);
  return {
    string,
    readings,
    uses,
    classes: readings.map((r, t) => (uses[t] < FUNCTIONAL ? r : join(1, string.spellings[t].word))),
    mayGovern: content.map((p) => p >= likeliest),
    markers: none,
    nearMarkers: none,
    conjunctions: none,
  };
}
