import type { Tds } from '../../tds/tds.ts';
import type { Box, PathShape } from '../figure.ts';

/** Where a layout has put the parts of a block diagram. Arrays are by block index or word position. */
export interface Placement {
  readonly blocks: readonly Box[];
  readonly words: readonly Box[];
  /** Where the bricks stand. */
  readonly anchors: readonly number[];
  readonly links: readonly PathShape[];
}

/** For each block, a number that it shares with those at its depth in the same junction's box. */
export function levelsOf({ blocks }: Tds): number[] {
  const levels: number[] = [];
  for (const [b, { parent, conjunct }] of blocks.entries())
    levels.push(b === 0 || conjunct ? parent * blocks.length : levels[parent] + 1);
  return levels;
}
