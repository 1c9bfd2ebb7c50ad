import { clean } from '../../tree/clean.ts';
import { InputError } from '../../base/input-error.ts';
import { isLeaf, leavesOf, phrase, type Tree } from '../../tree/tree.ts';
import { chainsOf } from './chains.ts';
import { extractTgrams } from './extract.ts';
import { inventoryOf, type Example } from '../../learn/network/inventory.ts';
import { MAX_WORDS, type Network } from '../../learn/network/network.ts';
import { scheduleFor, trainNetwork, type Schedule } from '../../learn/network/train.ts';
import type { Balance, Grammar } from './grammar.ts';
import { smoothedRules } from './smooth.ts';
import { PAPER_SETTINGS, type Settings } from './tgram.ts';

/** Smaller than the paper's best system. Beside the network, more T-grams add next to nothing. */
const SETTINGS: Settings = { ...PAPER_SETTINGS, depth: 3, frequency: 10, preHeads: 1 };
/** Chosen on the development set. */
const BALANCE: Balance = { tgrams: 0.4, tags: 1, phrase: 0.125 };

interface TrainingOptions {
  /** What the treebanks are, with the credit that is due. It is kept in the grammar's file. */
  readonly sources: readonly string[];
  /** What is left out is fitted to the size of the treebank. */
  readonly schedule?: Partial<Schedule>;
  /** A network that is trained already, so that only the T-grams are left to do. */
  readonly network?: Network;
  /** Told the share that is done. */
  readonly onProgress?: (share: number) => void;
}

/** Cleans the trees, and leaves out those with no word or with more than `maxWords`. */
export function usableTrees(rawTrees: readonly Tree[], maxWords = MAX_WORDS): Tree[] {
  return rawTrees.flatMap((raw) => {
    const tree = clean(raw);
    if (!tree || leavesOf(tree).length > maxWords) return [];
    return tree.label === '' && !isLeaf(tree) ? phrase('X', tree.children) : tree;
  });
}

/** From `usableTrees`. The same trees and options always give the same grammar. */
export function trainGrammar(trees: readonly Tree[], options: TrainingOptions): Grammar {
  if (trees.length === 0)
    throw new InputError(
      `A grammar needs phrase-structure trees of 1 to ${MAX_WORDS} words, and there are none.`,
    );
  const network = options.network ?? networkFor(trees, options);
  const { readings, chains } = network.shape;
  const tags = [...new Set(readings.map(({ tag }) => tag))].sort();
  const rules = smoothedRules(extractTgrams(trees, SETTINGS), tags, chains);
  return { sources: options.sources, rules, network, balance: BALANCE };
}

/** It learns no links, as a user's labels may mean nothing to the converter. */
function networkFor(trees: readonly Tree[], { schedule, onProgress }: TrainingOptions): Network {
  const examples = trees.map(treeExample);
  const words = examples.reduce((sum, example) => sum + example.words.length, 0);
  return trainNetwork({
    inventory: inventoryOf(examples),
    schedule: scheduleFor(words, schedule),
    examples: () => examples,
    onProgress,
  });
}

function treeExample(tree: Tree): Example {
  const leaves = leavesOf(tree);
  const readings = leaves.map(({ label }) => ({ tag: label, use: 0 }));
  return { words: leaves.map(({ word }) => word), readings, chains: chainsOf(tree) };
}
