// How likely each attachment of a structure is to be wrong: a logistic regression over a few cues.
import type { Analysis } from '../document/entry.ts';
import { structureKey } from '../tds/canonical.ts';
import type { Tds } from '../tds/tds.ts';
import { countCues, networkCues, type Cues } from './doubt-cues.ts';
import { View } from './events/view.ts';
import { canJudge, networkFor, type Judge } from './judge.ts';
import { opinionOf } from './opinion.ts';
import { chancesOf, scoreList } from './scorers.ts';
import generated from './weights.generated.json' with { type: 'json' };
import { wrongGovernors } from './wrong-governors.ts';

export interface Doubt {
  /** How many of its words are expected to have the wrong governor. Sort sentences by this. */
  readonly sentence: number;
  /** For each block, the chance that its governor is wrong. */
  readonly blocks: readonly number[];
}

/** A block with this chance or more is worth marking. */
export const DOUBTFUL = 0.35;

/** Later candidates add next to nothing, and cost as much to score. */
export const CANDIDATES_HEEDED = 20;

/** Longer sentences are too rare to have been measured, and count as this long. */
const LONG = 60;

type Setting = `${'network' | 'counts'} ${'and rivals' | 'alone'}`;
const WEIGHTS: Record<Setting, Cues> = generated.doubt;

/**
 * The doubt about a structure, from its unlikely events and from how close the candidates come that
 * disagree with it. It need not be one of them, and there need be none. Null if nothing is known.
 */
export function doubtOf(
  judge: Judge,
  tds: Tds,
  candidates: readonly Analysis[] = [],
): Doubt | null {
  if (!canJudge(judge, tds.words)) return null;
  const { setting, cues } = doubtCues(judge, tds, candidates);
  const weights = Object.entries(WEIGHTS[setting]);
  const blocks = cues.map((own) => {
    const logit = weights.reduce((sum, [cue, weight]) => sum + weight * own[cue], 0);
    return 1 / (1 + Math.exp(-logit));
  });
  let sentence = 0;
  for (const { role, block } of tds.words) if (role !== 'punctuation') sentence += blocks[block];
  return { sentence, blocks };
}

/** Each block's cues, and the name of the weights that go with them. */
export function doubtCues(
  judge: Judge,
  tds: Tds,
  candidates: readonly Analysis[],
): { setting: Setting; cues: Cues[] } {
  const view = new View({ tds });
  const network = networkFor(judge, tds.words);
  const own = network ? networkCues(opinionOf(network, view.forms), view) : countCues(judge, view);
  const rivals = rivalsOf(tds, candidates);
  const against = tds.blocks.map(() => 0);
  for (const [r, chance] of chancesOf(scoreList(judge, 'combined', rivals)).entries())
    for (const [b, wrong] of wrongGovernors(tds, rivals[r].tds).entries())
      if (wrong) against[b] += chance;
  const cues = view.outlines.map(({ head, governor }, b) => ({
    constant: 1,
    ...own[b],
    ...(rivals.length > 0 && {
      rivals: Math.sqrt(against[b]),
      'any rival': Number(against[b] > 0),
    }),
    distance: Math.log(Math.abs(head - (view.outlines[governor]?.head ?? head)) || 1),
    junction: Number(tds.blocks[governor]?.kind === 'junction'),
    length: Math.log(Math.min(tds.words.length, LONG) / LONG),
  }));
  const company = rivals.length > 0 ? 'and rivals' : 'alone';
  return { setting: `${network ? 'network' : 'counts'} ${company}`, cues };
}

/** The candidates over the same words, unless they all are this structure. */
function rivalsOf(tds: Tds, candidates: readonly Analysis[]): Analysis[] {
  const key = structureKey(tds);
  const fitting = candidates
    .slice(0, CANDIDATES_HEEDED)
    .filter((candidate) => candidate.tds.words.length === tds.words.length)
    // Our own parsers are too sure of their first choice, so they count by rank as others do.
    .map((candidate) => ({ ...candidate, parser: undefined }));
  return fitting.some((candidate) => structureKey(candidate.tds) !== key) ? fitting : [];
}
