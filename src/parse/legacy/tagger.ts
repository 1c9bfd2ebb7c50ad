// Gives each word its possible readings, from its letters and its neighbours, left to right.
import type { WordReading } from '../../learn/network/network.ts';
import { argmax } from '../../base/arrays.ts';
import type { KeyTable } from '../../learn/key-table.ts';
import { join, key, NONE, symbolOf, wordSymbol } from '../../base/symbols.ts';
import { spell, type Spelling } from '../nucleus/spelling.ts';
import { Features, type LogLinear } from './log-linear.ts';
import { MARK } from '../../learn/network/targets.ts';
import { VERB } from '../nucleus/guide/readings.ts';

interface Tagger {
  readonly readings: readonly WordReading[];
  /** For each word that was seen a few times, a symbol for its usual readings. */
  readonly lexicon: KeyTable;
  readonly weights: LogLinear;
}

/** A word with what the tagger looks at. */
interface TaggerWord extends Spelling {
  readonly affixes: readonly number[];
  readonly suffix: number;
  /** It has no letter or digit. */
  readonly sign: boolean;
}

/** For each word, the tag that it is known to have, or ''. */
type GivenTags = readonly string[];

export function taggerWord(form: string): TaggerWord {
  const suffixes = [1, 2, 3, 4, 5].map((n) => join(n, wordSymbol(form.slice(-n))));
  const prefixes = [1, 2, 3].map((n) => join(-n, wordSymbol(form.slice(0, n))));
  const sign = !/[\p{L}\p{N}]/u.test(form);
  return { ...spell(form), affixes: [...suffixes, ...prefixes], suffix: suffixes[2], sign };
}

const EDGE = taggerWord('');

/** The probability of each reading of each word, given the likeliest readings before it. */
export function tagWords(
  { readings, lexicon, weights }: Tagger,
  words: readonly TaggerWord[],
  given: GivenTags,
): Float64Array[] {
  const usual = words.map(({ word }) => lexicon.get(word));
  const hints = words.map(({ ending }, w) => (given[w] ? symbolOf(given[w]) : usual[w] || ending));
  const features = new Features();
  const nextVerbs = verbsAhead(
    usual.map((symbol, w) =>
      given[w] ? readings.findIndex(({ tag }) => tag === given[w]) : (symbol & 255) - 1,
    ),
    readings,
  );
  let [last, beforeLast, lastVerb] = [-1, -1, -1];
  return words.map((word, w) => {
    features.length = 0;
    addContext(features, words, hints, w, last, beforeLast);
    // Most sentences have a verb, and an auxiliary has one to go with, however far away it stands.
    const known = usual[w] && word.word;
    const verbs = Number(lastVerb >= 0) + 2 * Number(nextVerbs[w] >= 0);
    features.add(key(28, verbs, hints[w]));
    features.add(key(29, verbs, last, Number(known === NONE)));
    features.add(key(30, lastVerb, nextVerbs[w]));
    features.add(key(31, known, nextVerbs[w]));
    addWord(features, words, hints, w, last);
    const scores = new Float64Array(readings.length);
    for (let r = 0; r < readings.length; r++) {
      const { tag, use } = readings[r];
      const possible = given[w] ? tag === given[w] : word.sign || use !== MARK;
      if (!possible) scores[r] = -Infinity;
    }
    weights.classify(features, scores);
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

function addContext(
  features: Features,
  words: readonly TaggerWord[],
  hints: readonly number[],
  w: number,
  last: number,
  beforeLast: number,
): void {
  const at = (offset: number): TaggerWord => words[w + offset] ?? EDGE;
  const hint = (offset: number): number => hints[w + offset] ?? NONE;
  const { affixes, shape, ending, sign } = words[w];
  for (const affix of affixes) features.add(join(1, affix));
  features.add(key(2, Number(sign)));
  features.add(key(3, shape, Number(w === 0)));
  features.add(key(4, shape, at(-1).shape, at(1).shape));
  features.add(key(5, ending, last));
  features.add(key(6, last));
  features.add(key(7, last, beforeLast));
  features.add(key(8, at(-1).word));
  features.add(key(9, at(-2).word));
  features.add(key(10, at(1).word));
  features.add(key(11, at(2).word));
  features.add(key(12, at(1).suffix));
  features.add(key(13, hint(0)));
  features.add(key(14, hint(1)));
  features.add(key(15, hint(1), hint(2)));
  features.add(key(16, last, hint(1)));
  features.add(key(17, last, hint(0)));
  features.add(key(18, hint(0), hint(1)));
  features.add(key(19, hint(0), hint(2)));
  features.add(key(20, hint(0), at(-1).word));
  features.add(key(21, hint(0), at(-2).word));
}

function addWord(
  features: Features,
  words: readonly TaggerWord[],
  hints: readonly number[],
  w: number,
  last: number,
): void {
  const { word, shape } = words[w];
  features.add(key(22, word));
  features.add(key(23, word, shape));
  features.add(key(24, word, last));
  features.add(key(25, word, (words[w - 1] ?? EDGE).word));
  features.add(key(26, word, (words[w + 1] ?? EDGE).word));
  for (let ahead = 1; ahead <= 3; ahead++) features.add(key(27, word, ahead, hints[w + ahead]));
}
