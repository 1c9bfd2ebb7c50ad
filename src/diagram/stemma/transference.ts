import type { BlockOutline } from '../../tds/outline.ts';
import type { Tds } from '../../tds/tds.ts';

/** Articles, auxiliaries, particles and hyphens stay with the content word: "across | the lake". */
const STAYS = /^(DT|PDT|MD|VB|AUX|RP|HYPH|DET)/;

/**
 * For each block that is drawn under a T, its transferrers, which may be none; null for the rest.
 * A junction takes the T from its conjuncts if they share a transferrer.
 */
export function transferrersOf(tds: Tds, outlines: readonly BlockOutline[]): (number[] | null)[] {
  const covered: boolean[] = [];
  return tds.blocks.map(({ kind, parent, conjunct, original, derived }, b) => {
    const functional = outlines[b].words.filter((w) => tds.words[w].role === 'functional');
    const marks = functional.filter((w) => !STAYS.test(tds.words[w].tag));
    // In "the rich" it is the article that makes the noun.
    const transferrers = marks.length === 0 && original === 'J' ? functional : marks;
    const junction = conjunct && covered[parent] ? tds.blocks[parent] : null;
    const shown = junction?.original === original && junction.derived === derived;
    const needsSign = transferrers.length > 0 || (kind === 'standard' && !shown);
    const hasSign = original !== derived && needsSign;
    covered[b] = hasSign || shown;
    return hasSign ? transferrers : null;
  });
}
