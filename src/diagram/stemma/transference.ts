import { transferrersOf } from '../../tagsets/tagsets.ts';
import type { Tds } from '../../tds/tds.ts';

/**
 * For each block that is drawn under a T, its transferrers, which may be none; null for the rest.
 * A junction takes the T from its conjuncts if they share a transferrer.
 */
export function transferencesOf(tds: Tds): (number[] | null)[] {
  const all = transferrersOf(tds);
  const covered: boolean[] = [];
  return tds.blocks.map(({ kind, parent, conjunct, original, derived }, b) => {
    const transferrers = all[b];
    const junction = conjunct && covered[parent] ? tds.blocks[parent] : null;
    const shown = junction?.original === original && junction.derived === derived;
    const needsSign = transferrers.length > 0 || (kind === 'standard' && !shown);
    const hasSign = original !== derived && needsSign;
    covered[b] = hasSign || shown;
    return hasSign ? transferrers : null;
  });
}
