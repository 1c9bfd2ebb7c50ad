// What a network will know of: the features, readings and chains that its examples have often enough.
import { sumOf } from '../../base/arrays.ts';
import { addCount, remember } from '../../base/tables.ts';
import { NO_LEXICON, type Lexicon } from '../lexicon.ts';
import { END, isWordFeature, START, tagFeature, wordFeatures } from './features.ts';
import type { NetworkShape, WordReading } from './network.ts';
import type { Chain } from './spans.ts';

/** A sentence, with what is known of it. */
export interface Example {
  readonly words: readonly string[];
  readonly readings: readonly WordReading[];
  /** The chains of the spans that have one. */
  readonly chains?: ReadonlyMap<number, Chain>;
  /** For each word, a `linkIndex`, or -1 if it has no link. */
  readonly links?: { readonly sites: readonly number[]; readonly regents: readonly number[] };
  /** For each word, the function of the block that it heads, or ''. */
  readonly functions?: readonly string[];
  /** In place of the network's own, where it learns from several treebanks or languages. */
  readonly context?: readonly string[];
  readonly lexicon?: Lexicon;
}

export interface Inventory extends Omit<NetworkShape, 'sizes'> {
  readonly lexicon?: Lexicon;
  /** How often each feature was met. */
  readonly counts: ReadonlyMap<string, number>;
}

/** Each chain costs the chart time in every span, so those below this share are left out. */
const RARE_CHAIN = 1 / 8000;
const RARE_READING = 1 / 50_000;

/** A word must be met `least` times to get a vector of its own, and any other feature more often. */
export function inventoryOf(
  examples: readonly Example[],
  { lexicon = NO_LEXICON, context = [] }: Pick<Example, 'lexicon' | 'context'> = {},
  least = 1,
): Inventory {
  const counts = countFeatures(examples, lexicon);
  const common = [...counts].flatMap(([name, count]) =>
    count >= (isWordFeature(name) ? least : 3 * least * least) ? name : [],
  );
  const readings = commonReadings(examples);
  const tags = readings.flatMap(({ tag }) => (tag ? tagFeature(tag) : []));
  const contexts = examples.flatMap((example) => example.context ?? context);
  return {
    features: [...new Set([START, END, ...contexts, ...tags, ...common.sort()])],
    ...{ context, lexicon, counts, readings },
    chains: commonChains(examples.flatMap(({ chains }) => chains ?? [])),
    links: examples.some(({ links }) => links),
    functions: [...new Set(examples.flatMap(({ functions }) => functions ?? []))].filter(Boolean),
  };
}

function countFeatures(examples: readonly Example[], own: Lexicon): Map<string, number> {
  const words = new Map<Lexicon, Map<string, number>>();
  for (const { words: forms, lexicon = own } of examples)
    for (const form of forms)
      addCount(
        remember(words, lexicon, () => new Map()),
        form,
      );
  const counts = new Map<string, number>();
  for (const [lexicon, forms] of words)
    for (const [form, count] of forms)
      for (const feature of wordFeatures(form, lexicon)) addCount(counts, feature, count);
  return counts;
}

/** The commonest first. Every tag and every use keeps a reading, however rare. */
function commonReadings(examples: readonly Example[]): WordReading[] {
  const counts = new Map<string, number>();
  for (const { readings } of examples)
    for (const { tag, use } of readings) addCount(counts, `${use} ${tag}`);
  const least = RARE_READING * sumOf([...counts.values()]);
  const kept: WordReading[] = [];
  for (const [name, count] of [...counts].sort((a, b) => b[1] - a[1])) {
    const [use, tag] = [parseInt(name), name.slice(name.indexOf(' ') + 1)];
    const isNew = !kept.some((k) => k.tag === tag) || !kept.some((k) => k.use === use);
    if (isNew || count >= least) kept.push({ tag, use });
  }
  return kept;
}

export function commonChains(trees: readonly ReadonlyMap<number, Chain>[]): Chain[] {
  const counts = new Map<Chain, number>();
  for (const chains of trees) chains.forEach((chain) => addCount(counts, chain));
  const least = RARE_CHAIN * sumOf([...counts.values()]);
  const common = [...counts].flatMap(([chain, count]) => (count >= least ? chain : []));
  return trees.length > 0 ? ['', ...common.sort()] : [];
}
