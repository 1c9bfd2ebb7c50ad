import { clean } from '../../tree/clean.ts';
import { InputError } from '../../base/input-error.ts';
import { isLeaf, leavesOf, phrase, type Tree } from '../../tree/tree.ts';
import { sample, type Corpus } from './corpus.ts';
import { extractTgrams } from './extract.ts';
import { MAX_WORDS } from './network/network.ts';
import { trainNetwork, type Schedule } from './network/train.ts';
import type { Balance, Grammar } from './grammar.ts';
import { smoothedRules } from './smooth.ts';
import { PAPER_SETTINGS, type Settings } from './tgram.ts';

/** Smaller than the paper's best system, as our treebanks are a quarter the size of its own. */
const SETTINGS: Settings = { ...PAPER_SETTINGS, depth: 4, preHeads: 1 };
/** Chosen on the development set. */
const BALANCE: Balance = { tgrams: 0.4, tags: 1, phrase: 0.125 };

/** By default the network reads about this many words in all, which takes a minute or two. */
const DEFAULT_WORDS = 1_000_000;

interface TrainingOptions {
  /** What the treebanks are, with the credit that is due. It is kept in the grammar's file. */
  readonly sources: readonly string[];
  /** What is left out is fitted to the size of the corpora. */
  readonly schedule?: Partial<Schedule>;
  readonly onProgress?: (done: number, total: number) => void;
}

/** Cleans the trees, and leaves out those with no word or with more than `maxWords`. */
export function corpusOf(rawTrees: readonly Tree[], weight = 1, maxWords = MAX_WORDS): Corpus {
  const trees = rawTrees.flatMap((raw) => {
    const tree = clean(raw);
    if (!tree || leavesOf(tree).length > maxWords) return [];
    return tree.label === '' && !isLeaf(tree) ? phrase('X', tree.children) : tree;
  });
  return { trees, weight };
}

/** The same corpora and options always give the same grammar. */
export function trainGrammar(corpora: readonly Corpus[], options: TrainingOptions): Grammar {
  const words = corpora
    .flatMap(({ trees, weight }) => sample(trees, weight))
    .flatMap(leavesOf).length;
  if (words === 0)
    throw new InputError(
      `A grammar needs phrase-structure trees of 1 to ${MAX_WORDS} words, and there are none.`,
    );
  const schedule = {
    sizes: options.schedule?.sizes ?? { word: 64, state: 72, span: 104 },
    epochs: options.schedule?.epochs ?? clamp(DEFAULT_WORDS / words, 3, 60),
    batchWords: options.schedule?.batchWords ?? clamp(words / 200, 16, 320),
  };
  const network = trainNetwork(corpora, schedule, (done) =>
    options.onProgress?.(done, schedule.epochs),
  );
  const rules = smoothedRules(
    extractTgrams(tgramTrees(corpora), SETTINGS),
    network.shape.tags,
    network.shape.chains,
  );
  return { sources: options.sources, rules, network: network.frozen(), balance: BALANCE };
}

/** A light corpus is sampled. No tree is taken twice, which would make rare T-grams look frequent. */
export function tgramTrees(corpora: readonly Corpus[]): Tree[] {
  return corpora.flatMap(({ trees, weight }) => sample(trees, weight < 0.5 ? weight : 1));
}

function clamp(value: number, least: number, most: number): number {
  return Math.round(Math.min(most, Math.max(least, value)));
}
