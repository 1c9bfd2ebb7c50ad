import type { Mutable } from '../../tds/tds.ts';
import type { Box } from '../figure.ts';
import { bottom, right } from '../geometry.ts';

/** The room that a subtree takes, as boxes. Its origin is where the link to it arrives. */
export type Silhouette = Mutable<Box>[];

export function shift(silhouette: Silhouette, dx: number, dy: number): void {
  for (const box of silhouette) {
    box.x += dx;
    box.y += dy;
  }
}

/** Boxes that come nearer than this, one above the other, must not share a stretch. */
const HEADROOM = 6;
/** Cousins stand further apart than sisters, so that each family is seen as one. */
const COUSIN_SPACE = 8;

/** How far the origin of `after` must be from that of `before`, for the two to be `space` apart. */
function separation(before: Silhouette, after: Silhouette, space: number): number {
  let least = -Infinity;
  for (const a of before)
    for (const b of after)
      if (a.y < bottom(b) + HEADROOM && b.y < bottom(a) + HEADROOM)
        least = Math.max(least, right(a) - b.x + space + (a.y > 0 && b.y > 0 ? COUSIN_SPACE : 0));
  return least;
}

/**
 * The origins of silhouettes that stand in order, as close as their outlines allow. Each is midway
 * between its places when packed to the left and to the right, so that a small one is centred
 * between two large ones.
 */
export function pack(row: readonly Silhouette[], space: number): number[] {
  const lefts = row.map(() => 0);
  for (let j = 1; j < row.length; j++)
    for (let i = 0; i < j; i++)
      lefts[j] = Math.max(lefts[j], lefts[i] + separation(row[i], row[j], space));
  const rights = row.map(() => lefts[row.length - 1]);
  for (let i = row.length - 2; i >= 0; i--)
    for (let j = i + 1; j < row.length; j++)
      rights[i] = Math.min(rights[i], rights[j] - separation(row[i], row[j], space));
  return lefts.map((left, i) => (left + rights[i]) / 2);
}
