// Gives each word its possible readings, from its letters and its neighbours, left to right.
import type { WordReading } from '../../learn/network/network.ts';
import { argmax } from '../../base/arrays.ts';
import type { KeyTable } from '../../learn/key-table.ts';
import { join, key, NONE, symbolOf, wordSymbol } from '../../base/symbols.ts';
import { MARK } from '../../learn/network/targets.ts';
import { CATEGORIES } from '../../tds/tds.ts';
import { shapeSymbol, spell, type Spelling } from '../nucleus/spelling.ts';
import type { LogLinear } from './log-linear.ts';

interface Tagger {
  readonly readings: readonly WordReading[];
  /** For each word that was seen a few times, a symbol for its usual readings. */
  readonly lexicon: KeyTable;
  readonly weights: LogLinear;
}

/** A word with what the guides look at. */
export interface TaggerWord extends Spelling {
  readonly shape: number;
  /** The first letters, which its inflected forms mostly share. */
  readonly stem: number;
  readonly affixes: readonly number[];
  readonly suffix: number;
  /** It has no letter or digit. */
  readonly sign: boolean;
}

/** The use of a content word that is a verb. */
export const VERB = CATEGORIES.indexOf('V');

export function taggerWord(form: string): TaggerWord {
  const suffixes = [1, 2, 3, 4, 5].map((n) => join(n, wordSymbol(form.slice(-n))));
  const prefixes = [1, 2, 3].map((n) => join(-n, wordSymbol(form.slice(0, n))));
  const sign = !/[\p{L}\p{N}]/u.test(form);
  const [shape, stem] = [shapeSymbol(form), wordSymbol(form.slice(0, 5))];
  const affixes = [...suffixes, ...prefixes];
  return { ...spell(form), shape, stem, affixes, suffix: suffixes[2], sign };
}

const EDGE = taggerWord('');

/** The probability of each reading of each word, given the likeliest readings before it. */
export function tagWords(
  { readings, lexicon, weights }: Tagger,
  words: readonly TaggerWord[],
  given: readonly string[],
): Float64Array[] {
  const usual = words.map(({ word }) => lexicon.get(word));
  const hints = words.map(({ ending }, w) => (given[w] ? symbolOf(given[w]) : usual[w] || ending));
  const nextVerbs = verbsAhead(
    usual.map((symbol, w) =>
      given[w] ? readings.findIndex(({ tag }) => tag === given[w]) : (symbol & 255) - 1,
    ),
    readings,
  );
  let [last, beforeLast, lastVerb] = [-1, -1, -1];
  return words.map((word, w) => {
    const features = contextOf(words, hints, w, last, beforeLast);
    // Most sentences have a verb, and an auxiliary has one to go with, however far away it stands.
    const known = usual[w] && word.word;
    const verbs = Number(lastVerb >= 0) + 2 * Number(nextVerbs[w] >= 0);
    features.push(key(28, verbs, hints[w]));
    features.push(key(29, verbs, last, Number(known === NONE)));
    features.push(key(30, lastVerb, nextVerbs[w]));
    features.push(key(31, known, nextVerbs[w]));
    const possible = readings.map(({ tag, use }) =>
      (given[w] ? tag === given[w] : word.sign || use !== MARK) ? 0 : -Infinity,
    );
    const scores = weights.classify(features, new Float64Array(possible));
    [last, beforeLast] = [argmax(scores), last];
    if (readings[last].use === VERB) lastVerb = last;
    return scores;
  });
}

/** For each word, the usual reading of the next word that is usually a verb, or -1. */
function verbsAhead(usual: readonly number[], readings: readonly WordReading[]): number[] {
  const ahead = usual.map(() => -1);
  for (let w = usual.length - 1; w > 0; w--)
    ahead[w - 1] = usual[w] >= 0 && readings[usual[w]].use === VERB ? usual[w] : ahead[w];
  return ahead;
}

function contextOf(
  words: readonly TaggerWord[],
  hints: readonly number[],
  w: number,
  last: number,
  beforeLast: number,
): number[] {
  const at = (offset: number): TaggerWord => words[w + offset] ?? EDGE;
  const hint = (offset: number): number => hints[w + offset] ?? NONE;
  const { word, affixes, shape, ending, sign } = words[w];
  const features = affixes.map((affix) => join(1, affix));
  features.push(key(2, Number(sign)));
  features.push(key(3, shape, Number(w === 0)));
  features.push(key(4, shape, at(-1).shape, at(1).shape));
  features.push(key(5, ending, last));
  features.push(key(6, last));
  features.push(key(7, last, beforeLast));
  features.push(key(8, at(-1).word));
  features.push(key(9, at(-2).word));
  features.push(key(10, at(1).word));
  features.push(key(11, at(2).word));
  features.push(key(12, at(1).suffix));
  features.push(key(13, hint(0)));
  features.push(key(14, hint(1)));
  features.push(key(15, hint(1), hint(2)));
  features.push(key(16, last, hint(1)));
  features.push(key(17, last, hint(0)));
  features.push(key(18, hint(0), hint(1)));
  features.push(key(19, hint(0), hint(2)));
  features.push(key(20, hint(0), at(-1).word));
  features.push(key(21, hint(0), at(-2).word));
  features.push(key(22, word));
  features.push(key(23, word, shape));
  features.push(key(24, word, last));
  features.push(key(25, word, at(-1).word));
  features.push(key(26, word, at(1).word));
  for (let ahead = 1; ahead <= 3; ahead++) features.push(key(27, word, ahead, hint(ahead)));
  return features;
}
