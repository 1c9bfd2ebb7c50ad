// The listed class of nuclei whose strings merge with their regents', as "ne … pas" does. Training
// makes the list: it holds each nucleus without dependents that was seen around its regent's head.
import type { Role } from '../../tds/tds.ts';
import type { Description } from './process/description.ts';
import type { Head, Member } from './process/label.ts';
import { CONJUNCT, roleOf } from './process/types.ts';
import type { TokenString } from './spelling.ts';

export interface Merger {
  /** The words are symbols. */
  readonly members: readonly { readonly word: number; readonly role: Role }[];
  readonly tag: number;
  readonly category: number;
}

/** The most tokens from one member to the next. */
const REACH = 8;

export function listMergers(
  descriptions: readonly Description[],
  earlier: readonly Merger[] = [],
): Merger[] {
  const list = new Map(earlier.map((merger) => [JSON.stringify(merger), merger]));
  for (const { nodes, string } of descriptions)
    for (const { members, head, type, regent, dependents, landed } of nodes) {
      if (roleOf(type) >= CONJUNCT || dependents.length + landed.length > 0) continue;
      const around = nodes[regent].head.at;
      if (members[0].at > around || members[members.length - 1].at < around) continue;
      const words = members.map(({ at, role }) => ({ word: string.spellings[at].word, role }));
      const merger = { members: words, tag: head.tag, category: head.category };
      list.set(JSON.stringify(merger), merger);
    }
  return [...list.values()];
}

/** Where the listed nuclei stand in the string with something between their tokens. */
export function occurrencesOf(
  list: readonly Merger[],
  { spellings }: TokenString,
): { members: Member[]; head: Head }[] {
  return list.flatMap(({ members: wanted, tag, category }) => {
    let matches: Member[][] = [[]];
    for (const { word, role } of wanted)
      matches = matches.flatMap((match) => {
        const last = match.at(-1)?.at;
        const follows = (at: number): boolean =>
          last === undefined || (at > last && at <= last + REACH);
        return spellings.flatMap((token, at) =>
          token.word === word && follows(at) ? [[...match, { at, role }]] : [],
        );
      });
    const head = wanted.findLastIndex(({ role }) => role === 'content');
    return matches
      .filter((members) => members[members.length - 1].at - members[0].at >= members.length)
      .map((members) => ({ members, head: { at: members[head].at, tag, category } }));
  });
}
