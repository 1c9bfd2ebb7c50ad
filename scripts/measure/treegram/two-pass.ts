// The paper's parser (section 3): T-grams of depth 1 narrow the search, and the full model chooses.
import type { Tree } from '../../../src/tree/tree.ts';
import { commonChains } from '../../../src/learn/network/inventory.ts';
import { spanCount, spanIndex } from '../../../src/learn/network/spans.ts';
import { chainsOf } from '../../../src/parse/treegram/chains.ts';
import { fillChart } from '../../../src/parse/treegram/chart.ts';
import { compileTgrams } from '../../../src/parse/treegram/compile.ts';
import { NOTHING, type Forest } from '../../../src/parse/treegram/forest.ts';
import { chainLabelsOf, type Guide } from '../../../src/parse/treegram/guide.ts';
import { bestTrees, type ScoredTree } from '../../../src/parse/treegram/best-trees.ts';
import type { Rules } from '../../../src/parse/treegram/rules.ts';
import type { Tgrams } from '../../../src/parse/treegram/tgram.ts';

/** For each span, the labels and tags that the first pass lets through. */
type Shortlist = readonly ReadonlySet<string>[];

/** The model as published, with no smoothing. The trees say which unary chains it may build. */
export function paperRules(tgrams: Tgrams, trees: readonly Tree[]): Rules {
  return compileTgrams(tgrams).builder.finish(commonChains(trees.map(chainsOf)));
}

/** Keeps the nodes of the derivations whose log probability is within `margin` of the best. */
export function firstPass(rules: Rules, words: readonly string[], margin: number): Shortlist {
  const forest = fillChart(rules, words, guideOf(rules, words.length), margin);
  const shortlist = Array.from({ length: spanCount(words.length) }, () => new Set<string>());
  if (forest.goal === NOTHING) return shortlist;
  shortfallsOf(forest).forEach((shortfall, item) => {
    const label = forest.labels[item];
    if (item !== NOTHING && label >= 0 && shortfall <= margin)
      shortlist[forest.spans[item]].add(rules.labels[label]);
  });
  return shortlist;
}

/** The `k` trees with the most probable derivations: among all trees, if there is no shortlist. */
export function secondPass(
  rules: Rules,
  words: readonly string[],
  k: number,
  shortlist?: Shortlist,
): ScoredTree[] {
  const guide = guideOf(rules, words.length, shortlist);
  return bestTrees(fillChart(rules, words, guide, k === 1 ? 0 : Infinity), rules.labels, words, k);
}

function guideOf(rules: Rules, words: number, shortlist?: Shortlist): Guide {
  const chainLabels = chainLabelsOf(rules);
  const scoreOf = (span: number, labels: readonly number[]): number =>
    !shortlist || labels.every((label) => shortlist[span].has(rules.labels[label])) ? 0 : -Infinity;
  return {
    tags: Array.from({ length: words }, (_, i) =>
      rules.labels.map((_, label) => scoreOf(spanIndex(i, i + 1), [label])),
    ),
    chains: Array.from({ length: spanCount(words) }, (_, span) =>
      chainLabels.map((labels) => scoreOf(span, labels)),
    ),
  };
}

/** For each item, how far the best derivation through it falls short of the best of all. */
function shortfallsOf(forest: Forest): Float64Array {
  const { scores, lastEdges, earlier, lefts, rights, weights } = forest;
  const heads = new Int32Array(forest.edges);
  for (let item = 1; item < forest.items; item++)
    for (let edge = lastEdges[item]; edge !== NOTHING; edge = earlier[edge]) heads[edge] = item;
  const shortfalls = new Float64Array(forest.items).fill(Infinity);
  shortfalls[forest.goal] = 0;
  for (let edge = forest.edges - 1; edge > NOTHING; edge--) {
    const head = heads[edge];
    if (shortfalls[head] === Infinity) continue;
    const [left, right] = [lefts[edge], rights[edge]];
    const loss = shortfalls[head] + scores[head] - scores[left] - scores[right] - weights[edge];
    if (loss < shortfalls[left]) shortfalls[left] = loss;
    if (loss < shortfalls[right]) shortfalls[right] = loss;
  }
  return shortfalls;
}
