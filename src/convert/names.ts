// Contiguous proper nouns are one content word, and so one block.
import { NO_BLOCK } from '../tds/tds.ts';
import type { Draft } from './draft.ts';

/** The block of the name that the word at `position` continues ("Procter & Gamble"), if any. */
export function nameBefore(draft: Draft, position: number): number {
  const { leaves, words } = draft;
  const leaf = leaves[position];
  if (!leaf.kind.proper || position === 0) return NO_BLOCK;
  const linked = position > 1 && words[position - 1].form === '&';
  const before = position - (linked ? 2 : 1);
  const sameName = leaves[before].kind.proper && leaves[before].parent === leaf.parent;
  return sameName ? words[before].block : NO_BLOCK;
}
