// Where a block that is being moved most likely belongs.
import { softmax } from '../base/arrays.ts';
import { applyStep } from '../edit/apply.ts';
import { linkAt } from '../learn/network/network.ts';
import { regentsOf } from '../learn/network/targets.ts';
import { dominates, outline, type BlockOutline } from '../tds/outline.ts';
import { NO_BLOCK, type Tds } from '../tds/tds.ts';
import { canJudge, networkFor, type Judge } from './judge.ts';
import { logChance, opinionOf, type Opinion } from './opinion.ts';
import { scoreList } from './scorers.ts';

export interface Suggestion {
  /** The governor, as an index into the structure that was given. */
  readonly block: number;
  readonly probability: number;
}

/** Each governor that is tried costs a scoring of the whole sentence. */
const MAX_TRIED = 16;
/** Counts tell a junction from its first conjunct, which have one head word. */
const COUNTS_BESIDE_NETWORK = 0.15;
const COUNTS_ALONE = 0.3;
/** Links are judged one by one, and few of them cross. */
const CROSSING_PENALTY = 2;

/**
 * The likeliest governors of a block, best first, its present one among them. None for the root.
 * Those tried are the nearest whose links cross fewest others, and their chances add up to one.
 */
export function likelyGovernors(judge: Judge, tds: Tds, block: number): Suggestion[] {
  const { parent, conjunct } = tds.blocks[block];
  if (parent === NO_BLOCK || !canJudge(judge, tds.words)) return [];
  const present = conjunct ? NO_BLOCK : parent;
  const tried = placesFor(tds, block, present).flatMap(({ governor, crossings }) => {
    if (governor === present) return [{ governor, crossings, tds }];
    const result = applyStep(tds, { type: 'attach', block, governor });
    return result.ok ? [{ governor, crossings, tds: result.tds }] : [];
  });
  const network = networkFor(judge, tds.words);
  const forms = tds.words.map(({ form }) => form);
  const opinion = network && opinionOf(network, forms);
  const weight = opinion ? COUNTS_BESIDE_NETWORK : COUNTS_ALONE;
  const counted = scoreList(judge, 'tds', tried);
  const scores = tried.map(({ tds: result, crossings }, i) => {
    const links = opinion ? logLinks(opinion, result) : 0;
    return links + weight * counted[i].total - CROSSING_PENALTY * Math.min(crossings, 2);
  });
  return softmax(scores)
    .map((probability, i) => ({ block: tried[i].governor, probability }))
    .sort((a, b) => b.probability - a.probability);
}

function logLinks(opinion: Opinion, tds: Tds): number {
  return regentsOf(tds, outline(tds)).reduce(
    (sum, link, w) => (link < 0 ? sum : sum + logChance(opinion.head(w, linkAt(link).head))),
    0,
  );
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
