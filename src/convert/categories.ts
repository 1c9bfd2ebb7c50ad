import type { Category } from '../tds/tds.ts';

/** Footnote 15. Only under a verb does it matter whether the block is circumstantial. */
export function derivedCategory(governor: Category, circumstantial: boolean): Category {
  if (governor === 'V') return circumstantial ? 'A' : 'N';
  return governor === 'N' ? 'J' : 'A';
}
