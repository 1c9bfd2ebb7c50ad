import type { Entry } from '../document/entry.ts';
import { InputError } from '../tree/input-error.ts';
import { displayName, filesOf, readEntries } from './input.ts';

export interface Pair {
  /** Counts from 1. */
  readonly number: number;
  readonly first: Entry;
  readonly second: Entry;
}

/** Whether to pass over `second`, given the entry that it would be paired with and the last pair. */
export type IsSurplus = (second: Entry, first: Entry | undefined, last: Pair) => boolean;

/** Streams two files side by side, and throws when one of them runs out before the other. */
export async function* readPairs(
  paths: readonly [string, string],
  isSurplus: IsSurplus = () => false,
): AsyncGenerator<Pair> {
  // Refuses standard input on both sides.
  filesOf(paths);
  const [firsts, seconds] = paths.map((path) => readEntries([path], { repeats: 'sentences' }));
  const take = async (entries: AsyncGenerator<Entry>): Promise<Entry | undefined> =>
    (await entries.next()).value;
  let last: Pair | undefined;
  try {
    for (let number = 1; ; number++) {
      const first = await take(firsts);
      let second = await take(seconds);
      while (last && second && isSurplus(second, first, last)) second = await take(seconds);
      if (!first && !second) return;
      if (!first || !second) {
        const [long, short] = (first ? paths : paths.toReversed()).map(displayName);
        throw new InputError(
          `Sentence ${number} does not line up: ${long} has it, but ${short} ends before it.`,
        );
      }
      yield (last = { number, first, second });
    }
  } finally {
    await Promise.all([firsts.return(undefined), seconds.return(undefined)]);
  }
}
