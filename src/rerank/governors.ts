// Where a block that is being moved most likely belongs.
import { applyStep } from '../edit/apply.ts';
import { dominates, outline, type BlockOutline } from '../tds/outline.ts';
import { NO_BLOCK, type Tds } from '../tds/tds.ts';
import type { Model } from './model.ts';
import { chancesOf, scoreList } from './scorers.ts';

export interface Suggestion {
  /** The governor, as an index into the structure that was given. */
  readonly block: number;
  readonly probability: number;
}

/** Each governor that is tried costs a scoring of the whole sentence. */
const MAX_TRIED = 16;
/** The treebanks have no crossing links, so the model knows nothing of them. */
const CROSSING_PENALTY = 2;

/**
 * The likeliest governors of a block, best first, its present one among them. None for the root.
 * Those tried are the nearest whose links cross fewest others, and their chances add up to one.
 */
export function likelyGovernors(model: Model, tds: Tds, block: number): Suggestion[] {
  const { parent, conjunct } = tds.blocks[block];
  if (parent === NO_BLOCK) return [];
  const present = conjunct ? NO_BLOCK : parent;
  const tried = placesFor(tds, block, present).flatMap(({ governor, crossings }) => {
    if (governor === present) return [{ governor, crossings, tds }];
    const result = applyStep(tds, { type: 'attach', block, governor });
    return result.ok ? [{ governor, crossings, tds: result.tds }] : [];
  });
  const scores = scoreList(model, 'combined', tried).map(({ total }, i) => ({
    total: total - CROSSING_PENALTY * Math.min(tried[i].crossings, 2),
  }));
  return chancesOf(scores)
    .map((probability, i) => ({ block: tried[i].governor, probability }))
    .sort((a, b) => b.probability - a.probability);
}

interface Place {
  readonly governor: number;
  readonly crossings: number;
}

function placesFor(tds: Tds, block: number, present: number): Place[] {
  const outlines = outline(tds);
  const { head } = outlines[block];
  const distance = ({ governor }: Place): number => Math.abs(outlines[governor].head - head);
  return outlines
    .flatMap((_, governor) =>
      dominates(tds, block, governor)
        ? []
        : [{ governor, crossings: crossingsOf(tds, outlines, block, governor) }],
    )
    .sort(
      (a, b) =>
        Number(b.governor === present) - Number(a.governor === present) ||
        a.crossings - b.crossings ||
        distance(a) - distance(b),
    )
    .slice(0, MAX_TRIED);
}

/** How many other links one from `governor` to `block` would cross, the root's included. */
function crossingsOf(
  { blocks }: Tds,
  outlines: readonly BlockOutline[],
  block: number,
  governor: number,
): number {
  const from = Math.min(outlines[block].head, outlines[governor].head);
  const to = Math.max(outlines[block].head, outlines[governor].head);
  // Inside the link, at one of its ends, or outside it.
  const place = (position: number): number => Math.sign((position - from) * (to - position));
  let crossings = 0;
  for (let b = 0; b < blocks.length; b++) {
    const above = b === 0 ? -1 : outlines[blocks[b].parent].head;
    if (b !== block && place(outlines[b].head) * place(above) < 0) crossings++;
  }
  return crossings;
}
