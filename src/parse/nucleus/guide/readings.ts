import { CATEGORIES, type Tds, type Token } from '../../../tds/tds.ts';
import { countsAsMark } from '../spelling.ts';
import { hasTag } from '../../../tree/tree.ts';
import { MAX_CLASSES } from './log-linear.ts';

/** Uses 0 to 3 are those of a content word, by its original category. */
export const VERB = CATEGORIES.indexOf('V');
export const FUNCTIONAL = 4;
export const CONJUNCTION = 5;
export const MARK = 6;

/** One way to take a word. The tag is '' in a model that was trained without tags. */
export interface WordReading {
  readonly tag: string;
  readonly use: number;
}

/** Each token's tag, or '' where it has only a placeholder, such as `X` on every word. */
export function usableTags(tokens: readonly Token[]): string[] {
  const allUnknown = tokens.every(({ tag }) => tag === 'X' || !hasTag(tag));
  return tokens.map(({ tag }) => (allUnknown || !hasTag(tag) ? '' : tag));
}

export function readingsOf({ words, blocks }: Tds): WordReading[] {
  return words.map((word) => {
    const { tag, role, block } = word;
    if (countsAsMark(word)) return { tag, use: MARK };
    if (role === 'content') return { tag, use: CATEGORIES.indexOf(blocks[block].original) };
    return { tag, use: role === 'conjunction' ? CONJUNCTION : FUNCTIONAL };
  });
}

/**
 * The readings that a tagger will choose among, and each reading's index there. Every use has one;
 * a reading too rare to keep is taken for the commonest with its use.
 */
export function inventoryOf(seen: readonly WordReading[]): {
  readings: WordReading[];
  indexOf: (reading: WordReading) => number;
} {
  const nameOf = ({ tag, use }: WordReading): string => `${use} ${tag}`;
  const counts = new Map<string, { reading: WordReading; count: number }>();
  for (const reading of seen) {
    const count = (counts.get(nameOf(reading))?.count ?? 0) + 1;
    counts.set(nameOf(reading), { reading, count });
  }
  const readings = [...counts.values()]
    .filter(({ count }) => count * 30_000 >= seen.length)
    .sort((a, b) => b.count - a.count)
    .slice(0, MAX_CLASSES - MARK - 2)
    .map(({ reading }) => reading);
  for (let use = 0; use <= MARK; use++)
    if (!readings.some((reading) => reading.use === use)) readings.push({ tag: '', use });
  const indices = new Map(readings.map((reading, r) => [nameOf(reading), r]));
  return {
    readings,
    indexOf: (reading) =>
      indices.get(nameOf(reading)) ?? readings.findIndex(({ use }) => use === reading.use),
  };
}
