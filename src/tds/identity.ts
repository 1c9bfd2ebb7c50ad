// A block is identified by the positions of its content words, and a junction by the nested list
// of its conjuncts' (Sangati 2010, footnote 13).
import type { Tds } from './tds.ts';

/** The counterpart of a block that the other structure lacks. It differs from `NO_BLOCK`. */
export const UNMATCHED = -2;

/** Each block's identity as text: `3,4` for a standard block, `(3,4 (6 8))` for a junction. */
export function blockIds(tds: Tds): string[] {
  const ids = tds.blocks.map(() => '');
  for (const [w, { role, block }] of tds.words.entries())
    if (role === 'content') ids[block] += ids[block] === '' ? w : `,${w}`;
  for (let b = ids.length - 1; b >= 0; b--) {
    const { kind, parent, conjunct } = tds.blocks[b];
    if (kind === 'junction') ids[b] = `(${ids[b]})`;
    if (conjunct) ids[parent] = ids[parent] === '' ? ids[b] : `${ids[b]} ${ids[parent]}`;
  }
  return ids;
}

/** How many content words or conjuncts each block has. */
export function memberCounts(tds: Tds): number[] {
  const counts = new Array<number>(tds.blocks.length).fill(0);
  for (const { role, block } of tds.words) if (role === 'content') counts[block]++;
  for (const { conjunct, parent } of tds.blocks) if (conjunct) counts[parent]++;
  return counts;
}

/**
 * For each block of `tds`, the block of `other` with the same identity, or `UNMATCHED`. It agrees
 * with {@link blockIds}, but builds no text.
 */
export function counterparts(
  tds: Tds,
  other: Tds,
  otherCounts: readonly number[] = memberCounts(other),
): number[] {
  const found = new Array<number>(tds.blocks.length).fill(UNMATCHED);
  const counts = new Array<number>(tds.blocks.length).fill(0);
  const addMember = (block: number, holder: number): void => {
    found[block] = counts[block]++ === 0 || found[block] === holder ? holder : UNMATCHED;
  };
  for (let w = 0; w < tds.words.length; w++) {
    if (tds.words[w].role !== 'content') continue;
    const twin = other.words.at(w);
    addMember(tds.words[w].block, twin?.role === 'content' ? twin.block : UNMATCHED);
  }
  for (let b = found.length - 1; b >= 0; b--) {
    if (found[b] !== UNMATCHED && counts[b] !== otherCounts[found[b]]) found[b] = UNMATCHED;
    if (!tds.blocks[b].conjunct) continue;
    const joined = found[b] !== UNMATCHED && other.blocks[found[b]].conjunct;
    addMember(tds.blocks[b].parent, joined ? other.blocks[found[b]].parent : UNMATCHED);
  }
  return found;
}
