import { remember } from '../base/tables.ts';
import { NO_BLOCK, type Tds } from '../tds/tds.ts';
import { contrastsOf } from './contrast.ts';
import { difference } from './difference.ts';

/** A structure from one block down, without what is below the folded blocks. */
export interface Extract {
  readonly root: number;
  readonly folded: readonly number[];
}

export const WHOLE: Extract = { root: 0, folded: [] };

/** A difference below a longer chain of shared blocks is shown without that chain. */
const LONGEST_CHAIN = 3;

/** The blocks that differ, and those that either structure takes for their governors. */
function tellingBlocks(tds: Tds, other: Tds): Set<number> {
  const named = contrastsOf(tds, other).flatMap(({ words, governors }) => [...words, ...governors]);
  if (named.length === 0) return new Set();
  const { blocks, links, junctions, categories } = difference(tds, other);
  return new Set([
    ...named.map((w) => tds.words[w].block),
    ...blocks,
    ...links,
    ...junctions,
    ...categories,
    ...tds.blocks.flatMap(({ parent, conjunct }, b) =>
      conjunct && junctions.includes(parent) ? b : [],
    ),
  ]);
}

/** The parts of `tds` that tell it from `other`, from the top down, with all that is shared folded. */
export function extractsOf(tds: Tds, other: Tds): Extract[] {
  const telling = tellingBlocks(tds, other);
  /** For each block: how many shared ones stand right above it, and where its extract begins. */
  const [chains, roots]: number[][] = [[], []];
  const open = new Map<number, Set<number>>();
  for (const [b, { parent }] of tds.blocks.entries()) {
    chains[b] = parent === NO_BLOCK || telling.has(parent) ? 0 : chains[parent] + 1;
    roots[b] = telling.has(b) && chains[b] > LONGEST_CHAIN ? parent : (roots[parent] ?? 0);
    if (!telling.has(b)) continue;
    const above = remember(open, roots[b], () => new Set());
    for (let a = parent; a >= roots[b] && !above.has(a); a = tds.blocks[a].parent) above.add(a);
  }
  if (open.size === 0) return [WHOLE];
  const parents = new Set(tds.blocks.map(({ parent }) => parent));
  return [...open].map(([root, above]) => ({
    root,
    folded: tds.blocks.flatMap(({ parent }, b) =>
      parents.has(b) && !above.has(b) && (above.has(parent) || b === root) ? b : [],
    ),
  }));
}
