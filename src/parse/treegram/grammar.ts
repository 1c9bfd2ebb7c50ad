// The shipped parser: a product of two experts. The network prunes the chart and scores its tags
// and spans, and the smoothed T-grams add their derivation's log probability.
import { spanIndex } from './chains.ts';
import { fillChart } from './chart.ts';
import type { Guide } from './guide.ts';
import { bestTrees, type ScoredTree } from './best-trees.ts';
import type { Network, NetworkScores } from './network/network.ts';
import { highest, pruneSpans, within } from './prune.ts';
import type { Rules } from './rules.ts';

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

/** How far below the network's best tree the search goes: first, and then if that gave too few. */
const MARGINS = [7, 11, 16, 24];
const TAG_SHARE = 0.7;

/** Up to `k` distinct trees of at most `MAX_WORDS` words, the best first. */
export function parseWords(
  grammar: Grammar,
  words: readonly string[],
  k: number,
  hints?: Hints,
): ScoredTree[] {
  const { rules, balance } = grammar;
  const scores = weighedScores(grammar, words, hints);
  let trees: ScoredTree[] = [];
  for (const margin of MARGINS) {
    const guide = guideOf(grammar, scores, margin);
    const forest = fillChart(rules, words, guide, k === 1 ? 0 : margin / balance.tgrams);
    trees = bestTrees(forest, rules.labels, words, k);
    if (trees.length === k) break;
  }
  return trees.map(({ tree, score }) => ({ tree, score: score * balance.tgrams }));
}

/** Tags are scored against the word's best tag, and chains against the span's being no phrase. */
function weighedScores(
  { network, balance }: Grammar,
  words: readonly string[],
  hints?: Hints,
): NetworkScores {
  const { tags, chains } = network.score(words);
  const bonuses = network.shape.chains.map((chain) => balance.phrase * chain.split(' ').length);
  for (const [i, scores] of tags.entries()) {
    if (hints) network.shape.tags.forEach((tag, t) => (scores[t] += hints.tag(i, tag)));
    const best = highest(scores);
    scores.forEach((score, tag) => (scores[tag] = (score - best) * balance.tags));
    for (let start = 0; start <= i; start++) {
      const span = chains[spanIndex(start, i + 1)];
      const shift = (hints?.phrase(start, i + 1) ?? 0) - span[0];
      span.forEach(
        (score, chain) => (span[chain] = chain === 0 ? 0 : score + shift + bonuses[chain]),
      );
    }
  }
  return { tags, chains };
}

/** The chart adds the rules' weights as they are, so the guide is scaled instead. */
function guideOf(
  { rules, network, balance }: Grammar,
  scores: NetworkScores,
  margin: number,
): Guide {
  const scaled = (score: number): number => score / balance.tgrams;
  const tagOfLabel = rules.labels.map((label) => network.shape.tags.indexOf(label));
  const tags = scores.tags.map((all) => {
    const kept = within(all, -margin * TAG_SHARE * balance.tags);
    return Float32Array.from(tagOfLabel, (tag) => (tag < 0 ? -Infinity : scaled(kept[tag])));
  });
  const chains = pruneSpans(scores.chains, tags.length, margin);
  return { tags, chains: chains.map((span) => span && span.map(scaled)) };
}
