import { isUpos } from '../../tagsets/tagset.ts';
import { meaningsOf, transferrersOf } from '../../tagsets/tagsets.ts';
import { outline } from '../../tds/outline.ts';
import type { Degree, Tds } from '../../tds/tds.ts';
import { addPronouns } from './relatives.ts';

export interface Transference {
  /** They may be none. A relative pronoun among them is a word of a block below. */
  readonly transferrers: readonly number[];
  readonly degree: Degree;
}

/** Null for a block that has no T. A junction takes the T from conjuncts that share a transferrer. */
export function transferencesOf(tds: Tds): (Transference | null)[] {
  const { words, blocks } = tds;
  const [all, outlines, meanings] = [transferrersOf(tds), outline(tds), meaningsOf(words)];
  addPronouns(tds, outlines, all);

  /** A universal tag with no features does not say if a verb is finite, and then a subject does. */
  const isFinite = (b: number): boolean => {
    const { tag, features, block } = words[outlines[b].head];
    const [own, dependents] = (['words', 'dependents'] as const).map((key) => [
      ...outlines[b][key],
      ...outlines[block][key],
    ]);
    if (own.some((w) => meanings[w].finite)) return true;
    return isUpos(tag) && !features && dependents.some((d) => blocks[d].function === 'first');
  };
  const covered: boolean[] = [];
  return blocks.map(({ kind, parent, conjunct, original, derived, degree }, b) => {
    const transferrers = all[b];
    const junction = conjunct && covered[parent] ? blocks[parent] : null;
    const shown = junction?.original === original && junction.derived === derived;
    const needsSign = transferrers.length > 0 || (kind === 'standard' && !shown);
    const hasSign = original !== derived && needsSign;
    covered[b] = hasSign || shown;
    if (!hasSign) return null;
    return { transferrers, degree: original === 'V' ? (degree ?? (isFinite(b) ? 2 : 1)) : 1 };
  });
}
