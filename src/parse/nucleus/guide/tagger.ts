// Gives each word its possible readings, from its letters and its neighbours, left to right.
import { argmax } from '../../../base/arrays.ts';
import { KeyTable } from '../../../learn/key-table.ts';
import { join, key, NONE, symbolOf, wordSymbol } from '../../../base/symbols.ts';
import { spell, type Spelling } from '../spelling.ts';
import { Features, Learner, scattered, type LogLinear } from './log-linear.ts';
import { MARK, VERB, type WordReading } from './readings.ts';

export interface Tagger {
  readonly readings: readonly WordReading[];
  /** For each word that was seen a few times, a symbol for its usual readings. */
  readonly lexicon: KeyTable;
  readonly weights: LogLinear;
}

/** A word with what the tagger looks at. */
export interface TaggerWord extends Spelling {
  readonly affixes: readonly number[];
  readonly suffix: number;
  /** It has no letter or digit. */
  readonly sign: boolean;
}

/** A sentence to learn from. */
export interface Tagged {
  readonly words: readonly TaggerWord[];
  /** Each word's reading, as an index. */
  readonly readings: readonly number[];
  readonly weight: number;
}

/** For each word, the tag that it is known to have, or ''. */
type GivenTags = readonly string[];

const RATE = 0.2;

export function taggerWord(form: string): TaggerWord {
  const suffixes = [1, 2, 3, 4, 5].map((n) => join(n, wordSymbol(form.slice(-n))));
  const prefixes = [1, 2, 3].map((n) => join(-n, wordSymbol(form.slice(0, n))));
  const sign = !/[\p{L}\p{N}]/u.test(form);
  return { ...spell(form), affixes: [...suffixes, ...prefixes], suffix: suffixes[2], sign };
}

const EDGE = taggerWord('');

/** The probability of each reading of each word, given the likeliest readings before it. */
export function tagWords(
  tagger: Tagger,
  words: readonly TaggerWord[],
  given: GivenTags,
): Float64Array[] {
  const all: Float64Array[] = [];
  walk(tagger, words, given, false, (_features, probabilities) => all.push(probabilities));
  return all;
}

function walk(
  { readings, lexicon, weights }: Tagger,
  words: readonly TaggerWord[],
  given: GivenTags,
  hideRare: boolean,
  visit: (features: Features, probabilities: Float64Array, position: number) => void,
): void {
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
  for (const [w, word] of words.entries()) {
    features.length = 0;
    addContext(features, words, hints, w, last, beforeLast);
    // Most sentences have a verb, and an auxiliary has one to go with, however far away it stands.
    const known = usual[w] && word.word;
    const verbs = Number(lastVerb >= 0) + 2 * Number(nextVerbs[w] >= 0);
    features.add(key(28, verbs, hints[w]));
    features.add(key(29, verbs, last, Number(known === NONE)));
    features.add(key(30, lastVerb, nextVerbs[w]));
    features.add(key(31, known, nextVerbs[w]));
    if (usual[w] !== NONE || !hideRare) addWord(features, words, hints, w, last);
    const scores = new Float64Array(readings.length);
    for (let r = 0; r < readings.length; r++) {
      const { tag, use } = readings[r];
      const possible = given[w] ? tag === given[w] : word.sign || use !== MARK;
      if (!possible) scores[r] = -Infinity;
    }
    weights.classify(features, scores);
    visit(features, scores, w);
    [last, beforeLast] = [argmax(scores), last];
    if (readings[last].use === VERB) lastVerb = last;
  }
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

export interface TaggerPlan {
  readonly readings: readonly WordReading[];
  readonly bits: number;
  readonly epochs: number;
}

export function trainTagger(
  sentences: readonly Tagged[],
  { readings, bits, epochs }: TaggerPlan,
  tick: () => void,
): Tagger {
  const weights = new Learner(bits, RATE);
  const tagger = { readings, lexicon: usualReadings(sentences), weights };
  let turn = 0;
  for (let epoch = 0; epoch < epochs; epoch++)
    for (const sentence of scattered(sentences, epoch)) {
      // Now and then as a tagged input would come, and often with its rare words as new ones.
      const given = ++turn % 5 === 0 ? sentence.readings.map((r) => readings[r].tag) : [];
      walk(tagger, sentence.words, given, turn % 2 === 0, (features, probabilities, w) =>
        weights.learnClass(features, probabilities, sentence.readings[w], sentence.weight),
      );
      tick();
    }
  return { ...tagger, weights: weights.finish() };
}

/** One more than a word's commonest reading, and in the next byte its second if that is not rare. */
function usualReadings(sentences: readonly Tagged[]): KeyTable {
  const seen = new Map<number, Map<number, number>>();
  for (const { words, readings } of sentences)
    for (const [w, { word }] of words.entries()) {
      const counts = seen.get(word) ?? new Map<number, number>();
      seen.set(word, counts.set(readings[w], (counts.get(readings[w]) ?? 0) + 1));
    }
  const lexicon = new KeyTable(1);
  for (const [word, counts] of seen) {
    const [[first, most], [second, next] = [-1, 0]] = [...counts].sort((a, b) => b[1] - a[1]);
    if (most + next < 3) continue;
    lexicon.set(word, 1 + first + (next * 10 >= most ? (second + 1) << 8 : 0));
  }
  return lexicon;
}
