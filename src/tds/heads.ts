import { outline } from './outline.ts';
import { NO_BLOCK, type Tds } from './tds.ts';

/** The head of the word that heads the sentence. */
export const NO_HEAD = -1;

/**
 * The plain dependencies that UAS counts: each word's head. A block's words attach to its head,
 * which attaches to the governor's head or, in a later conjunct, to the junction's.
 */
export function wordHeads(tds: Tds, outlines = outline(tds)): number[] {
  const heads = tds.words.map((word) => outlines[word.block].head);
  for (let b = 0; b < tds.blocks.length; b++) {
    const { parent } = tds.blocks[b];
    const above = parent === NO_BLOCK ? NO_HEAD : outlines[parent].head;
    // A first conjunct shares its junction's head, which is attached already.
    if (above !== outlines[b].head) heads[outlines[b].head] = above;
  }
  return heads;
}
