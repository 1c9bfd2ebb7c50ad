import { coversOf } from '../../diagram/excerpt.ts';
import { outline } from '../../tds/outline.ts';
import { NO_BLOCK, type Tds } from '../../tds/tds.ts';
import type { Spot } from '../state/selection.ts';

/** A block as a whole: its head word if it has one of its own. */
export function spotOf(tds: Tds, block: number): Spot {
  return { block, word: tds.blocks[block].kind === 'junction' ? null : outline(tds)[block].head };
}

/** Where a key leads from a spot, or null if it is no key for walking. */
export function walk(tds: Tds, from: Spot | null, key: string, rtl: boolean): Spot | null {
  if (!/^(Shift\+)?Arrow|^Home$|^End$/.test(key)) return null;
  const atWord = (word: number): Spot | undefined =>
    tds.words[word] && { block: tds.words[word].block, word };
  if (key === 'Home' || key === 'End')
    return atWord(key === 'Home' ? 0 : tds.words.length - 1) ?? from;
  if (!from) return spotOf(tds, 0);

  const { parent } = tds.blocks[from.block];
  const childrenOf = (block: number): number[] =>
    tds.blocks.flatMap((b, i) => (b.parent === block ? i : []));
  const atBlock = (block?: number): Spot =>
    block === undefined || block === NO_BLOCK ? from : spotOf(tds, block);
  if (key.endsWith('Up')) return atBlock(parent);
  if (key.endsWith('Down')) return atBlock(childrenOf(from.block)[0]);

  const step = key.endsWith('Right') === rtl ? -1 : 1;
  if (key.startsWith('Shift')) {
    const siblings = childrenOf(parent);
    return atBlock(siblings[siblings.indexOf(from.block) + step]);
  }
  return atWord((from.word ?? outline(tds)[from.block].head) + step) ?? from;
}

/** As `walk`, but past the words that folds hide. Only the way down leads into a fold. */
export function walkShown(
  tds: Tds,
  from: Spot | null,
  key: string,
  { rtl, folded }: { readonly rtl: boolean; readonly folded: readonly number[] },
): Spot | null {
  const covers = coversOf(tds, folded);
  let to = walk(tds, from, key, rtl);
  while (to && covers[to.block] !== to.block && !key.endsWith('Down')) {
    const cover = covers[to.block];
    const isArrival = tds.blocks[cover].kind === 'junction' && cover !== from?.block;
    if (isArrival || !key.startsWith('Arrow')) return spotOf(tds, cover);
    const next = walk(tds, to, key, rtl);
    to = next === to ? from : next;
  }
  return to;
}
