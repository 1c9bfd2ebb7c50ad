// A tagged sentence as the links' features see it. Links run between content words, so a first guess
// gives each functional word a host: that is how they come to know the preposition or the auxiliary.
import { argmax } from '../../base/arrays.ts';
import { join, key, NONE } from '../../base/symbols.ts';
import type { WordReading } from '../../learn/network/network.ts';
import { CONJUNCTION, FUNCTIONAL, MARK } from '../../learn/network/targets.ts';
import type { TokenString } from '../nucleus/spelling.ts';
import type { LogLinear } from './log-linear.ts';

/** All but the string are by token. */
export interface TaggedString {
  readonly string: TokenString;
  /** Its likeliest reading, and that reading's use. */
  readonly readings: readonly number[];
  readonly uses: readonly number[];
  /** Of the other words that seem to belong to it: the first, the last, and any conjunction. */
  readonly markers: readonly number[];
  readonly nearMarkers: readonly number[];
  readonly conjunctions: readonly number[];
}

const REACH = 14;
const BUCKETS = [0, 1, 2, 3, 4, 4, 5, 5, 5, 6, 6, 6, 6, 6];

/** Lengths and distances as 0, 1, 2, 3, 4–5, 6–8, 9–13, 14–24 and more. */
export function bucket(size: number): number {
  return size < BUCKETS.length ? BUCKETS[size] : size < 25 ? 7 : 8;
}

/** `probabilities` are the tagger's, by word. */
export function taggedString(
  string: TokenString,
  probabilities: readonly Float64Array[],
  inventory: readonly WordReading[],
  hostWeights: LogLinear,
): TaggedString {
  const own = string.positions.map((w) => probabilities[w]);
  const readings = own.map((p) => argmax(p.map((x, r) => (inventory[r].use === MARK ? -1 : x))));
  const uses = readings.map((r) => inventory[r].use);
  const [markers, nearMarkers, conjunctions] = [0, 1, 2].map(() => uses.map(() => NONE));
  const view = { string, readings, uses, markers, nearMarkers, conjunctions };
  for (const [t, use] of uses.entries()) {
    const hosts = [...uses.keys()].filter(
      (h) => h >= t - REACH / 2 && h < t + REACH && uses[h] < FUNCTIONAL,
    );
    if (use < FUNCTIONAL || hosts.length === 0) continue;
    const host = hosts[argmax(hosts.map((h) => hostWeights.score(hostFeatures(view, t, h))))];
    const { word } = string.spellings[t];
    if (use === CONJUNCTION) conjunctions[host] = word;
    else [markers[host], nearMarkers[host]] = [markers[host] || word, word];
  }
  return view;
}

/** Content words show only their readings, so that guesses on the training set are no better. */
function hostFeatures(view: TaggedString, t: number, h: number): number[] {
  const { readings, uses, string } = view;
  const features: number[] = [];
  const classOf = (at: number): number =>
    uses[at] >= FUNCTIONAL ? join(1, string.spellings[at].word) : (readings[at] ?? -1);
  const step = Math.sign(h - t);
  let [alike, content, functional, marks] = [0, 0, 0, 0];
  for (let between = t + step; between !== h; between += step) {
    if (uses[between] === uses[h]) alike++;
    if (uses[between] < FUNCTIONAL) content++;
    else functional++;
    if (string.marks[between] !== NONE) marks++;
    features.push(key(1, step, readings[t], uses[h], readings[between]));
  }
  const host = readings[h];
  const after = string.marks[h + 1] || classOf(h + 1);
  const afterReading = string.marks[h + 1] || (readings[h + 1] ?? -1);
  for (const own of [key(step, classOf(t)), key(step, readings[t], 1)]) {
    features.push(key(2, own, host));
    features.push(key(3, own, uses[h], bucket(content)));
    features.push(key(4, own, uses[h], bucket(alike), Math.min(marks, 1)));
    features.push(key(5, own, host, bucket(functional)));
    features.push(key(6, own, host, afterReading));
    features.push(key(7, own, uses[h], after));
    features.push(key(8, own, host, string.marks[h] || (readings[h - 1] ?? -1)));
    features.push(key(9, own, host, readings[t + 1] ?? -1));
    features.push(key(10, own, host, string.marks[t] || (readings[t - 1] ?? -1)));
    features.push(key(11, own, uses[h], afterReading, readings[h + 2] ?? -1));
  }
  return features;
}
