// A tagged sentence as the guides' features see it: a symbol for each token in each of a few rows.
import type { WordReading } from '../../learn/network/network.ts';
import { argmax } from '../../base/arrays.ts';
import { join, NONE } from '../../base/symbols.ts';
import type { TokenString } from '../nucleus/spelling.ts';
import { FUNCTIONAL, MARK } from '../../learn/network/targets.ts';

export interface TaggedString {
  readonly string: TokenString;
  /** Its likeliest reading, and that reading's use. */
  readonly readings: readonly number[];
  readonly uses: readonly number[];
  /** The reading of a content word, and any other word itself. */
  readonly classes: readonly number[];
  /** Of the other words that seem to belong to it: the first, the last, and any conjunction. */
  readonly markers: readonly number[];
  readonly nearMarkers: readonly number[];
  readonly conjunctions: readonly number[];
}

/** `probabilities` are the tagger's, by word. The view has no markers yet. */
export function taggedString(
  string: TokenString,
  probabilities: readonly Float64Array[],
  inventory: readonly WordReading[],
): TaggedString {
  const own = string.positions.map((w) => probabilities[w]);
  const readings = own.map((p) => argmax(p.map((x, r) => (inventory[r].use === MARK ? -1 : x))));
  const uses = readings.map((r) => inventory[r].use);
  const none = readings.map(() => NONE);
  return {
    string,
    readings,
    uses,
    classes: readings.map((r, t) => (uses[t] < FUNCTIONAL ? r : join(1, string.spellings[t].word))),
    markers: none,
    nearMarkers: none,
    conjunctions: none,
  };
}
