// The shipped parser: a product of two experts. The network prunes the chart and scores its tags
// and spans, and the smoothed T-grams add their derivation's log probability.
import { logSumExp } from '../../base/arrays.ts';
import { remember } from '../../base/tables.ts';
import { spanIndex } from '../../learn/network/spans.ts';
import { fillChart } from './chart.ts';
import type { Guide, Scores } from './guide.ts';
import { areEnough, bestTrees, type ScoredTree } from './best-trees.ts';
import type { Network, NetworkScores } from '../../learn/network/network.ts';
import { highest, pruneSpans, within } from './prune.ts';
import type { Rules } from './rules.ts';

type TreeScores = Pick<NetworkScores, 'readings' | 'chains'>;

/** How the experts are weighed. The network's span scores have weight 1. */
export interface Balance {
  readonly tgrams: number;
  readonly tags: number;
  /** Added for each phrase, as a generative model favours trees that have few. */
  readonly phrase: number;
}

export interface Grammar {
  /** What it was trained on, with the credit that is due. */
  readonly sources: readonly string[];
  readonly rules: Rules;
  readonly network: Network;
  readonly balance: Balance;
}

/** What an annotator has settled, as scores to add to the network's. */
export interface Hints {
  tag(word: number, tag: string): number;
  phrase(start: number, end: number): number;
}

export interface TreeOptions {
  readonly hints?: Hints;
  /** The list ends with the first tree that is further than this below the best. */
  readonly reach?: number;
}

/** How far below the network's best tree the search goes: first, and then if that gave too few. */
const MARGINS = [7, 11, 16, 24];
const TAG_SHARE = 0.7;

/** For each word by label, and for each span by chain. */
interface ChartScores {
  readonly tags: readonly Scores[];
  readonly chains: readonly Scores[];
}

interface Tables {
  /** For each label, the network's readings that have it as their tag. */
  readonly byLabel: readonly (readonly number[])[];
  /** For each chain, what its phrases earn. */
  readonly bonuses: Scores;
}

const tables = new WeakMap<Grammar, Tables>();

function tablesOf({ network, rules, balance }: Grammar): Tables {
  const { readings } = network.shape;
  return {
    byLabel: rules.labels.map((label) =>
      readings.flatMap(({ tag }, r) => (tag === label ? r : [])),
    ),
    bonuses: rules.chains.map((chain) => balance.phrase * chain.split(' ').length),
  };
}

/** Up to `k` distinct trees of at most `MAX_WORDS` words, the best first. */
export function parseWords(
  grammar: Grammar,
  words: readonly string[],
  given: TreeScores,
  k: number,
  { hints, reach = Infinity }: TreeOptions,
): ScoredTree[] {
  const { rules, balance } = grammar;
  const scores = weighedScores(grammar, given, hints);
  let trees: ScoredTree[] = [];
  for (const margin of MARGINS) {
    const guide = guideOf(balance, scores, margin);
    const forest = fillChart(rules, words, guide, k === 1 ? 0 : margin / balance.tgrams);
    trees = bestTrees(forest, rules.labels, words, k, reach / balance.tgrams);
    if (areEnough(trees, k, reach / balance.tgrams)) break;
  }
  return trees.map(({ tree, score }) => ({ tree, score: score * balance.tgrams }));
}

/** Tags are scored against the word's best tag, and chains against the span's being no phrase. */
function weighedScores(grammar: Grammar, given: TreeScores, hints?: Hints): ChartScores {
  const { rules, balance } = grammar;
  const { byLabel, bonuses } = remember(tables, grammar, tablesOf);
  const tags = given.readings.map((own, w) => {
    const scores = byLabel.map((all, label) => {
      if (all.length === 0) return -Infinity;
      return logSumExp(all.map((r) => own[r])) + (hints?.tag(w, rules.labels[label]) ?? 0);
    });
    const best = highest(scores);
    return scores.map((score) => (score - best) * balance.tags);
  });
  const spans = given.chains();
  const chains: number[][] = [];
  for (let end = 1; end <= tags.length; end++)
    for (let start = 0; start < end; start++) {
      const span = spans[spanIndex(start, end)];
      const shift = (hints?.phrase(start, end) ?? 0) - span[0];
      chains.push(bonuses.map((bonus, c) => (c === 0 ? 0 : span[c] + shift + bonus)));
    }
  return { tags, chains };
}

/** The chart adds the rules' weights as they are, so the guide is scaled instead. */
function guideOf(balance: Balance, { tags, chains }: ChartScores, margin: number): Guide {
  const scaled = (score: number): number => score / balance.tgrams;
  return {
    tags: tags.map((all) => within(all, -margin * TAG_SHARE * balance.tags).map(scaled)),
    chains: pruneSpans(chains, tags.length, margin).map((span) => span && span.map(scaled)),
  };
}
