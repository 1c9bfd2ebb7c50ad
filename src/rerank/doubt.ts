// How likely each attachment of a structure is to be wrong: a logistic regression over a few cues.
import type { Analysis } from '../document/entry.ts';
import { structureKey } from '../tds/canonical.ts';
import { NO_BLOCK, type Tds } from '../tds/tds.ts';
import { View } from './events/view.ts';
import { ITEM, MARKER, TAG } from './factors/tds.ts';
import type { Model } from './model.ts';
import { chancesOf, scoreList } from './scorers.ts';
import { wrongGovernors } from './wrong-governors.ts';

export interface Doubt {
  /** How many of its words are expected to have the wrong governor. Sort sentences by this. */
  readonly sentence: number;
  /** For each block, the chance that its governor is wrong. */
  readonly blocks: readonly number[];
}

/** A block with this chance or more is worth marking. */
export const DOUBTFUL = 0.3;

/** Later candidates add next to nothing, and cost as much to score. */
export const CANDIDATES_HEEDED = 20;

/** Longer sentences are too rare to have been measured, and count as this long. */
const LONG = 60;

export const DOUBT_CUES = [
  'constant',
  'rivals',
  'any rival',
  'attachment',
  'marker',
  'tag',
  'governor',
  'distance',
  'junction',
  'length',
] as const;
type DoubtCues = Record<(typeof DOUBT_CUES)[number], number>;

// Fitted on dev: npm run measure:model -- CORPORA dev doubt-weights
const WITH_RIVALS: Partial<DoubtCues> = {
  constant: -7.01,
  rivals: 3.13,
  'any rival': 0.87,
  attachment: 0.17,
  marker: 0.03,
  tag: 0.1,
  governor: 0.09,
  distance: 0.3,
  junction: 0.26,
  length: 0.94,
};
const ALONE: Partial<DoubtCues> = {
  constant: -4.97,
  attachment: 0.21,
  marker: 0.07,
  tag: 0.1,
  governor: 0.06,
  distance: 0.65,
  junction: 0.88,
  length: 0.49,
};

/**
 * The doubt about a structure, from its unlikely events and from how close the candidates come that
 * disagree with it. The structure need not be one of them, and there need be none.
 */
export function doubtOf(model: Model, tds: Tds, candidates: readonly Analysis[] = []): Doubt {
  const rivals = rivalsOf(tds, candidates);
  const weights = rivals.length > 0 ? WITH_RIVALS : ALONE;
  const blocks = doubtCues(model, tds, rivals).map((cues) => {
    const logit = DOUBT_CUES.reduce((sum, cue) => sum + (weights[cue] ?? 0) * cues[cue], 0);
    return 1 / (1 + Math.exp(-logit));
  });
  let sentence = 0;
  for (const { role, block } of tds.words) if (role !== 'punctuation') sentence += blocks[block];
  return { sentence, blocks };
}

/** The candidates over the same words, unless they all are this structure. */
export function rivalsOf(tds: Tds, candidates: readonly Analysis[]): Analysis[] {
  const key = structureKey(tds);
  const fitting = candidates
    .slice(0, CANDIDATES_HEEDED)
    .filter((candidate) => candidate.tds.words.length === tds.words.length);
  return fitting.some((candidate) => structureKey(candidate.tds) !== key) ? fitting : [];
}

export function doubtCues(model: Model, tds: Tds, rivals: readonly Analysis[]): DoubtCues[] {
  const view = new View({ tds });
  const [attachment, marker, tag] = [ITEM, MARKER, TAG].map((factor) => {
    const surprisal = tds.blocks.map(() => 0);
    for (const { value, event } of factor.contributions(model, view))
      surprisal[event.block] = Math.max(surprisal[event.block], -value);
    return surprisal;
  });
  const against = tds.blocks.map(() => 0);
  for (const [r, chance] of chancesOf(scoreList(model, 'combined', rivals)).entries())
    for (const [b, wrong] of wrongGovernors(tds, rivals[r].tds).entries())
      if (wrong) against[b] += chance;
  return view.outlines.map(({ head, governor }, b) => {
    const isRoot = governor === NO_BLOCK;
    return {
      constant: 1,
      rivals: Math.sqrt(against[b]),
      'any rival': Number(against[b] > 0),
      attachment: attachment[b],
      marker: marker[b],
      tag: tag[b],
      governor: isRoot ? 0 : attachment[governor] + tag[governor],
      distance: isRoot ? 0 : Math.log(Math.abs(head - view.outlines[governor].head) || 1),
      junction: Number(!isRoot && tds.blocks[governor].kind === 'junction'),
      length: Math.log(Math.min(tds.words.length, LONG)),
    };
  });
}
