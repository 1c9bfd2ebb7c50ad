import type { Entry } from './entry.ts';
import { InputError } from '../base/input-error.ts';
import { leavesOf } from '../tree/tree.ts';

export function wordsOf({ tds, parses }: Pick<Entry, 'tds' | 'parses'>): string[] {
  const { tree, dependencies, tds: structure = tds } = tds ? {} : (parses.at(0) ?? {});
  const tokens = structure?.words ?? dependencies;
  if (tokens) return tokens.map(({ form }) => form);
  return tree ? leavesOf(tree).map(({ word }) => word) : [];
}

/** Parsers respell quotation marks, slashes and the like, so only letters and digits count. */
export function sameWords(ours: readonly string[], theirs: readonly string[]): boolean {
  const bare = (word: string): string => word.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  return (
    ours.length === theirs.length &&
    ours.every((word, w) => word === theirs[w] || bare(word) === bare(theirs[w]))
  );
}

function quoted(entry: Entry): string {
  const words = wordsOf(entry);
  const text = words.length > 30 ? `${words.slice(0, 30).join(' ')} …` : words.join(' ');
  return `“${text}”${entry.lines ? ` (line ${entry.lines[0]})` : ''}`;
}

/** What messages call two files that are paired, where they are not a gold and its candidates. */
type Names = readonly [string, string];

function misfit(gold: Entry | undefined, list: Entry | undefined, names?: Names): string | null {
  const [left, right] = names ?? ['the gold', 'the candidates'];
  const [has, goes] = names ? ['has', 'goes'] : ['have', 'go'];
  if (!gold) return list ? `${left} has ended, but ${right} ${goes} on with ${quoted(list)}` : null;
  if (!list) return `${right} ${has} ended, but ${left} goes on with ${quoted(gold)}`;
  if (gold.problem || list.problem || sameWords(wordsOf(gold), wordsOf(list))) return null;
  return `${left} has ${quoted(gold)}, but ${right} ${has} ${quoted(list)}`;
}

export type Entries = AsyncIterable<Entry> | Iterable<Entry>;

/** Each gold sentence with its list. Throws at the first sentence that does not line up. */
export async function* pairsOf(
  golds: Entries,
  lists: Entries,
  names?: Names,
): AsyncGenerator<[Entry, Entry]> {
  const [left, right] = [golds, lists].map(async function* (entries) {
    yield* entries;
  });
  try {
    for (let number = 1; ; number++) {
      const gold = (await left.next()).value ?? undefined;
      const list = (await right.next()).value ?? undefined;
      const cause = misfit(gold, list, names);
      if (cause) throw new InputError(`Sentence ${number} does not line up: ${cause}.`);
      if (!gold || !list) return;
      yield [gold, list];
    }
  } finally {
    await Promise.all([left.return(), right.return()]);
  }
}
