import type { Tree } from '../../tree/tree.ts';

/** A treebank to learn from. */
export interface Corpus {
  /** Clean trees of at most `MAX_WORDS` words. */
  readonly trees: readonly Tree[];
  /** How much each tree counts: 0.1 takes a tenth of them at a time, 2 takes each twice. */
  readonly weight: number;
}

/** Evenly spaced items, `weight` times as many as there are. Each `turn` takes others. */
export function sample<T>(items: readonly T[], weight: number, turn = 0): T[] {
  const taken = (count: number): number => Math.floor((count + turn) * weight);
  return items.flatMap((item, i) => Array<T>(taken(i + 1) - taken(i)).fill(item));
}
