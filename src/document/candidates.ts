// Several analyses of the same words, such as two parsers' outputs, as one sentence's candidates.
import { InputError } from '../base/input-error.ts';
import { LIMITS, REFUSALS } from '../base/limits.ts';
import { structureKey } from '../tds/canonical.ts';
import { analyse, type Entry, type Parse } from './entry.ts';
import { pairsOf, type Entries } from './pairs.ts';

/** A corrected structure, or one that came with no tree, is a candidate too. */
function parsesOf({ parses, tds, status }: Entry): readonly Parse[] {
  if (!tds || (parses.length > 0 && (status ?? 'untouched') === 'untouched')) return parses;
  const key = structureKey(tds);
  return parses.some((parse) => structureKey(analyse(parse).tds) === key)
    ? parses
    : [...parses, { tds }];
}

/**
 * One sentence with the candidates of all these entries, in order. The first that could be read
 * gives it its id, comments, structure and status. If none could, it is the first.
 */
export function asCandidates(entries: readonly Entry[]): Entry {
  const [first = entries[0], ...others] = entries.filter(({ problem }) => !problem);
  const further = others.flatMap((entry) => {
    const { id, comments } = entry;
    const named =
      id === undefined || id === first.id || comments.some((c) => c.includes('sent_id'));
    const own = named ? comments : [`sent_id = ${id}`, ...comments];
    return parsesOf(entry).map((parse, p) =>
      p === 0 && parse.dependencies && own.length > 0 ? { comments: own, ...parse } : parse,
    );
  });
  const own = first.parses.length > 0 ? first.parses : parsesOf(first);
  if (own.length + further.length > LIMITS.candidates) throw new InputError(REFUSALS.candidates);
  return { ...first, parses: [...own, ...further] };
}

interface NamedEntries {
  readonly name: string;
  readonly entries: Entries;
}

async function* fromFile({ name, entries }: NamedEntries): AsyncGenerator<Entry> {
  for await (const entry of entries)
    yield { ...entry, parses: parsesOf(entry).map((parse) => ({ file: name, ...parse })) };
}

/**
 * The sentences of several files, paired by their order, each with every file's candidates.
 * Throws at the first sentence whose words differ.
 */
export async function* mergeAsCandidates(files: readonly NamedEntries[]): AsyncGenerator<Entry> {
  const last = files[files.length - 1];
  if (files.length === 1) return yield* fromFile(last);
  const earlier = mergeAsCandidates(files.slice(0, -1));
  for await (const pair of pairsOf(earlier, fromFile(last), [files[0].name, last.name]))
    yield asCandidates(pair);
}
