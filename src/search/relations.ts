// From some blocks to their dependents or governors. Conjuncts share their junction's governor and
// its dependents. Both functions write into `found`, and use `scratch` on the way.
import type { Tds } from '../tds/tds.ts';
import type { Picks } from './picks.ts';

export function dependentsOf(tds: Tds, governors: Picks, found: Picks, scratch: Picks): void {
  withJunctions(tds, governors, scratch);
  for (let b = 1; b < tds.blocks.length; b++) {
    const { parent, conjunct } = tds.blocks[b];
    found[b] = conjunct ? found[parent] : scratch[parent];
  }
}

export function governorsOf(tds: Tds, dependents: Picks, found: Picks, scratch: Picks): void {
  withJunctions(tds, dependents, scratch);
  const { blocks } = tds;
  for (let b = 1; b < blocks.length; b++)
    if (scratch[b] && !blocks[b].conjunct) found[blocks[b].parent] = 1;
  for (let b = 1; b < blocks.length; b++)
    if (blocks[b].conjunct) found[b] |= found[blocks[b].parent];
}

/** The picked blocks, and the junctions that hold one as a conjunct. */
function withJunctions({ blocks }: Tds, picks: Picks, found: Picks): void {
  for (let b = blocks.length - 1; b >= 0; b--) {
    found[b] |= picks[b];
    if (found[b] && blocks[b].conjunct) found[blocks[b].parent] = 1;
  }
}
