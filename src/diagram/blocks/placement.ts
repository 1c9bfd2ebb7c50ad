import type { Box, PathShape } from '../figure.ts';

/** Where a layout has put the parts of a block diagram. Arrays are by block index or word position. */
export interface Placement {
  readonly blocks: readonly Box[];
  readonly words: readonly Box[];
  /** Where the bricks stand. */
  readonly anchors: readonly number[];
  readonly links: readonly PathShape[];
}
