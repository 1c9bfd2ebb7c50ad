// The default scorer: a log-linear combination of the parser's score, the generative models, and
// features of the structure and of its tree.
import type { Analysis } from '../document/entry.ts';
import type { Factor } from './factor.ts';
import { LATENT } from './factors/latent.ts';
import { PAPER } from './factors/published.ts';
import { TDS_FEATURES } from './factors/tds-features.ts';
import { TDS } from './factors/tds.ts';
import { TREE_FEATURES } from './factors/tree-features.ts';
import { HEAD_WORDS } from './factors/trees.ts';
import { totalOf, type Model } from './model.ts';
import { PARSER_CUES, parserCues, usableScores } from './parser-cues.ts';
import type { Plan } from './plan.ts';
import type { ListKind, LearntWeights } from './weights.ts';

export const GENERATIVE_FACTORS = [...TDS, HEAD_WORDS, ...PAPER, LATENT];
export const LEARNT_FACTORS = [...TDS_FEATURES, ...TREE_FEATURES];

/** A model of so many sentences has its counts trusted by half. */
const HALF_TRUST = 300;

const PLAIN = Object.fromEntries([...TDS, HEAD_WORDS].map(({ name }) => [name, 0.08]));

/** For a model that has only counts. */
const PLAIN_WEIGHTS: LearntWeights['factors'] = {
  scored: { rank: 0.5, gap: 0.5, ...PLAIN },
  unscored: { rank: 1, ...PLAIN },
  structures: PLAIN,
};

/** Few counts are mostly noise. The hidden states are no counts: they come with the weights. */
function trustIn({ info }: Model, factor: Factor): number {
  if (factor === LATENT) return 1;
  const seen = totalOf(info, factor.kind.needsTree ? 'trees' : 'sentences');
  return seen / (seen + HALF_TRUST);
}

export function combinedPlan(model: Model, analyses: readonly Analysis[], trees: boolean): Plan {
  const scores = usableScores(analyses.map(({ score }) => score));
  const setting: ListKind = !trees ? 'structures' : scores ? 'scored' : 'unscored';
  const weights = model.weights?.factors ?? PLAIN_WEIGHTS;
  const generative = GENERATIVE_FACTORS.map((factor) => ({
    factor,
    weight: (weights[setting][factor.name] ?? 0) * trustIn(model, factor),
  }));
  const learnt = model.weights ? LEARNT_FACTORS.map((factor) => ({ factor, weight: 1 })) : [];
  const factors = [...generative, ...learnt].filter(
    ({ factor, weight }) => weight !== 0 && (trees || !factor.kind.needsTree),
  );
  // Structures without trees or scores are people's own, and their order says nothing.
  if (!trees && !scores) return { factors };
  const cues = parserCues(scores, analyses.length);
  const cueWeights = weights[scores ? 'scored' : 'unscored'];
  const parser = analyses.map((_, index) =>
    PARSER_CUES.reduce((sum, cue) => sum + (cueWeights[cue] ?? 0) * cues[cue][index], 0),
  );
  return { factors, parser };
}
