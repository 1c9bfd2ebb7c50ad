import { softmax } from '../base/arrays.ts';
import type { Analysis } from '../document/entry.ts';
import { combinedPlan } from './combined.ts';
import { View } from './events/view.ts';
import { PART_NAMES, type Factor, type PartName, type Plan } from './factor.ts';
import { paperFactors, TAGGING_AND_CHUNKING } from './factors/published.ts';
import { TDS } from './factors/tds.ts';
import { PCFG } from './factors/trees.ts';
import type { Judge } from './judge.ts';
import type { ScorerName } from './scorer-names.ts';

/** Higher is better. The parts add up to the total. */
export interface Score {
  readonly total: number;
  readonly parts: readonly { readonly name: PartName; readonly value: number }[];
}

const GENERATIVE = {
  paper: paperFactors,
  poster: (judge: Judge) => [...paperFactors(judge), ...TAGGING_AND_CHUNKING],
  pcfg: () => PCFG,
  tds: () => TDS,
};

/** Trees count only where every analysis has one, as the scores could not be compared otherwise. */
export function planOf(judge: Judge, scorer: ScorerName, analyses: readonly Analysis[]): Plan {
  if (scorer === 'parser') return { factors: [], parser: analyses.map((_, rank) => 0 - rank) };
  const trees = analyses.every((analysis) => analysis.tree);
  if (scorer === 'combined') return combinedPlan(judge, analyses, trees);
  if (judge.lack) return { factors: [] };
  const usable = (factor: Factor): boolean => trees || !factor.needsTree;
  return {
    factors: GENERATIVE[scorer](judge)
      .filter(usable)
      .map((factor) => ({ factor, weight: 1 })),
  };
}

/** The scores of one sentence's analyses, which come in the parser's order and stay in it. */
export function scoreList(
  judge: Judge,
  scorer: ScorerName,
  analyses: readonly Analysis[],
): Score[] {
  const { factors, parser } = planOf(judge, scorer, analyses);
  const names = PART_NAMES.filter((name) =>
    name === 'Parser' ? parser : factors.some(({ factor }) => factor.part === name),
  );
  const places = factors.map(({ factor }) => names.indexOf(factor.part));
  return analyses.map((analysis, index) => {
    const parts = names.map((name) => ({ name, value: 0 }));
    if (parser) parts[0].value = parser[index];
    if (factors.length > 0) {
      const view = new View(analysis);
      for (const [f, { factor, weight }] of factors.entries())
        parts[places[f]].value += weight * factor.total(judge, view);
    }
    return { total: parts.reduce((sum, part) => sum + part.value, 0), parts };
  });
}

/** Indices from the best to the worst. Ties keep the parser's order. */
export function ranking(scores: readonly Pick<Score, 'total'>[]): number[] {
  // Rounding errors must not choose between analyses that have the same events in another order.
  const totals = scores.map(({ total }) => Math.round(total * 1e8));
  return totals.map((_, index) => index).sort((a, b) => totals[b] - totals[a]);
}

/** Each analysis's share of the list's probability: a softmax of the totals. */
export function chancesOf(scores: readonly Pick<Score, 'total'>[]): number[] {
  return softmax(scores.map(({ total }) => total));
}
