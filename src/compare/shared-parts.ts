import { NO_BLOCK, type Tds } from '../tds/tds.ts';
import { contrastsOf } from './contrast.ts';
import { difference } from './difference.ts';

/**
 * The highest blocks of `tds` that have others below them, and nothing there that tells it from
 * `other`. A block that either structure takes for a governor in a difference stays in sight.
 */
export function sharedParts(tds: Tds, other: Tds): number[] {
  const contrasts = contrastsOf(tds, other);
  if (contrasts.length === 0) return [];
  const { blocks, links, junctions, categories } = difference(tds, other);
  const named = contrasts.flatMap(({ words, governors }) => [...words, ...governors]);
  const open = new Set(junctions);
  for (const block of [
    ...blocks,
    ...links,
    ...junctions,
    ...categories,
    ...named.map((w) => tds.words[w].block),
  ])
    for (let b = tds.blocks[block].parent; b !== NO_BLOCK; b = tds.blocks[b].parent) open.add(b);
  const parents = new Set(tds.blocks.map(({ parent }) => parent));
  return tds.blocks.flatMap(({ parent }, b) =>
    parents.has(b) && open.has(parent) && !open.has(b) ? b : [],
  );
}
