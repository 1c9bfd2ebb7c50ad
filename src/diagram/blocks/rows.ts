import { outline, type BlockOutline } from '../../tds/outline.ts';
import { NO_BLOCK, type Tds } from '../../tds/tds.ts';
import type { LinkStyle } from '../figure.ts';
import { gapFor, LINK_HEIGHT, MARGIN } from '../shapes.ts';
import type { Columns } from './columns.ts';
import { INSET, LEAD } from './measures.ts';
import { levelsOf } from './placement.ts';

/** The vertical half of the layout, by block index. Heights count the bricks in. */
export interface Rows {
  /** The innermost junction whose box holds the block, or NO_BLOCK. */
  readonly frames: number[];
  readonly tops: number[];
  readonly heights: number[];
  /** From the block's top to the top of its own words. */
  readonly leads: number[];
}

interface Context extends Rows {
  readonly columns: Columns;
  readonly outlines: readonly Readonly<BlockOutline>[];
  readonly gaps: readonly number[];
  readonly lineHeight: number;
  /** For each column, how far down it is filled in the frame that is being arranged. */
  readonly skyline: Float64Array;
}

/** The height of the link above each block: the same at one depth, so that the rows stay level. */
function linkGaps(tds: Tds, { anchors }: Columns, links: LinkStyle): number[] {
  const levels = levelsOf(tds);
  const widest = new Map<number, number>();
  for (const [b, { parent, conjunct }] of tds.blocks.entries()) {
    const run = b === 0 || conjunct ? 0 : Math.abs(anchors[b] - anchors[parent]);
    widest.set(levels[b], Math.max(widest.get(levels[b]) ?? 0, run));
  }
  return levels.map((level) => gapFor(widest.get(level) ?? 0, links));
}

/** Drops the blocks and their dependents on the skyline, and returns how far down they reach. */
function drop(context: Context, roots: readonly number[]): number {
  const { columns, outlines, gaps, skyline, tops, heights } = context;
  // Of two subtrees that interleave the narrower goes first, so the wider can pass beneath it.
  const widestFirst = (a: number, b: number): number => columns.reach[b] - columns.reach[a];
  const stack = roots.toSorted(widestFirst);
  let lowest = 0;
  for (let b = stack.pop(); b !== undefined; b = stack.pop()) {
    const { first, last } = columns.hulls[b];
    for (let w = first; w <= last; w++) tops[b] = Math.max(tops[b], skyline[w] + LINK_HEIGHT);
    const bottom = tops[b] + heights[b];
    skyline.fill(bottom, first, last + 1);
    lowest = Math.max(lowest, bottom);
    for (const dependent of outlines[b].dependents.toSorted(widestFirst)) {
      tops[dependent] = bottom + gaps[dependent];
      stack.push(dependent);
    }
  }
  return lowest;
}

/** Arranges what a junction holds, relative to its inside, with the conjuncts on one baseline. */
function arrangeJunction(context: Context, junction: number): void {
  const { columns, outlines, skyline, lineHeight, tops, heights, leads } = context;
  const { conjuncts } = outlines[junction];
  const lead = conjuncts.reduce((most, c) => Math.max(most, leads[c]), 0);
  const { first, last } = columns.boxes[junction];
  for (let w = first; w <= last; w++)
    skyline[w] = columns.hosts[w] === junction ? lead + lineHeight : -Infinity;
  for (const c of conjuncts) tops[c] = lead - leads[c];
  heights[junction] = drop(context, conjuncts) + 2 * INSET;
  leads[junction] = lead + INSET;
}

/** Puts every block below its governor, and clear of all that it shares columns with. */
export function rowsOf(tds: Tds, columns: Columns, lineHeight: number, links: LinkStyle): Rows {
  const { blocks } = tds;
  const frames: number[] = [];
  for (const { parent, conjunct } of blocks)
    frames.push(conjunct || parent === NO_BLOCK ? parent : frames[parent]);
  const tops = blocks.map(() => 0);
  const heights = blocks.map(() => lineHeight + 2 * LEAD);
  const leads = blocks.map(() => LEAD);
  const rows = { frames, tops, heights, leads };
  const context: Context = {
    ...rows,
    columns,
    lineHeight,
    outlines: outline(tds),
    gaps: linkGaps(tds, columns, links),
    skyline: new Float64Array(tds.words.length),
  };

  // Inner junctions first: each is then one rigid box in the frame around it.
  for (let b = blocks.length - 1; b >= 0; b--)
    if (blocks[b].kind === 'junction') arrangeJunction(context, b);
  context.skyline.fill(-Infinity);
  drop(context, [0]);
  for (const [b, frame] of frames.entries())
    tops[b] += frame === NO_BLOCK ? MARGIN : tops[frame] + INSET;
  return rows;
}
