// The default scorer: a weighted sum of the parser's order and of what the network makes of an
// analysis. The counted model stands in where there is no network.
import type { Analysis } from '../document/entry.ts';
import type { Factor, Plan, Weighted } from './factor.ts';
import { LINKS, PHRASES, USES } from './factors/network.ts';
import { TDS } from './factors/tds.ts';
import { networkFor, type Judge } from './judge.ts';
import { totalOf } from './model.ts';
import generated from './weights.generated.json' with { type: 'json' };

/** What there is to go by: a network and trees, a network and structures, or only counts. */
export const SETTINGS = {
  trees: [LINKS, USES, PHRASES],
  structures: [LINKS, USES],
  counts: TDS,
} satisfies Record<string, readonly Factor[]>;
export type Setting = keyof typeof SETTINGS;

/** By the name of a factor or `rank`. */
const WEIGHTS: Record<Setting, Record<string, number>> = generated.combined;

/** A model of so many sentences has its counts trusted by half, as few counts are mostly noise. */
const HALF_TRUST = 300;

/** The weight of our own parsers' scores, whose scale is known. Chosen on dev. */
export const PARSER_WEIGHT = 0.15;

const PARSERS = ['treegram', 'nucleus'] as const;

export function combinedPlan(judge: Judge, analyses: readonly Analysis[], trees: boolean): Plan {
  const shape = networkFor(judge, analyses[0]?.tds.words ?? [])?.shape;
  const spans = trees && shape !== undefined && shape.chains.length > 0;
  const setting = spans ? 'trees' : shape?.links ? 'structures' : 'counts';
  const scores = usableScores(analyses);
  const own = PARSERS.some((name) => shape && analyses.every(({ parser }) => parser === name));
  // Our parser's score holds the phrases already. A grammar that a user trained knows no links.
  const adds = ({ factor }: Weighted): boolean =>
    factor === PHRASES ? !(own && scores) : !!shape?.links;
  const factors = setting === 'counts' ? [] : weighted(setting).filter(adds);
  const seen = totalOf(judge.info, 'sentences');
  if (seen > 0 && (setting === 'counts' || judge.own))
    factors.push(...weighted('counts', seen / (seen + HALF_TRUST)));

  if (own && scores) return { factors, parser: scores.map((score) => PARSER_WEIGHT * score) };
  // Structures without trees or scores are people's own, and their order says nothing.
  if (!trees && !scores) return { factors };
  return { factors, parser: rankCues(analyses).map((cue) => WEIGHTS[setting].rank * cue) };
}

/** The scores, if every candidate has one and they tell any two apart. */
function usableScores(analyses: readonly Analysis[]): number[] | null {
  const scores = analyses.map(({ score }) => score ?? NaN);
  return scores.every(Number.isFinite) && scores.some((x) => x !== scores[0]) ? scores : null;
}

/** Minus the logarithm of each candidate's rank. Parsers score on scales of their own. */
export function rankCues(analyses: readonly Analysis[]): number[] {
  const scores = usableScores(analyses) ?? analyses.map(() => 0);
  const order = [...scores.keys()].sort((a, b) => scores[b] - scores[a]);
  const cues = new Array<number>(order.length);
  for (const [rank, index] of order.entries()) cues[index] = 0 - Math.log(rank + 1);
  return cues;
}

function weighted(setting: Setting, trust = 1): Weighted[] {
  return SETTINGS[setting]
    .map((factor) => ({ factor, weight: trust * WEIGHTS[setting][factor.name] }))
    .filter(({ weight }) => weight !== 0);
}
