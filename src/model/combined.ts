import type { Analysis } from '../document/entry.ts';
import { TDS } from './factors/tds.ts';
import type { Model } from './model.ts';
import type { Plan } from './plan.ts';

export function combinedPlan(_model: Model, analyses: readonly Analysis[], _trees: boolean): Plan {
  return {
    factors: TDS.map((factor) => ({ factor, weight: 0.2 })),
    parser: analyses.map((_, rank) => -Math.log1p(rank)),
  };
}
