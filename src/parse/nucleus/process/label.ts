import { join, key, NONE, symbolOf } from '../../../base/symbols.ts';
import type { Role } from '../../../tds/tds.ts';
import type { Spelling, TokenString } from '../spelling.ts';

/** In a frame: the head's place, and each other content word. */
export const HEAD = symbolOf(' head');
const NAME = symbolOf(' name');

/** A token of a nucleus. A conjunction is one of the conjunct after it, though the TDS moves it up. */
export interface Member {
  readonly at: number;
  readonly role: Role;
}

/** The last content word of a nucleus. A junction has its first conjunct's. */
export interface Head {
  readonly at: number;
  readonly tag: number;
  /** The original category, as an index. */
  readonly category: number;
}

/** What the label L says of a nucleus, as symbols. */
export interface NucleusLabel {
  readonly junction: boolean;
  readonly category: number;
  readonly tag: number;
  /** Its word class: the three above. */
  readonly kind: number;
  readonly head: Spelling;
  /** Its content words other than the head. */
  readonly names: readonly Spelling[];
  /** Its tokens in order, with `HEAD` and `NAME` for the content words. */
  readonly frame: readonly number[];
  readonly frameKey: number;
  /** How many conjunctions open the frame. */
  readonly conjunctions: number;
  /** The first of the frame after those: mostly a preposition, an article or an auxiliary. */
  readonly marker: number;
  /** For a junction, its first conjunct's marker and valency, which the others tend to repeat. */
  readonly echo: { readonly marker: number; readonly valency: number };
}

const NO_ECHO = { marker: NONE, valency: -1 };

export function memberSymbol({ at, role }: Member, head: number, string: TokenString): number {
  if (role === 'content') return at === head ? HEAD : NAME;
  const { word } = string.spellings[at];
  return role === 'conjunction' ? join(word, 1) : word;
}

/** `members` are in order. They lack the head just when the nucleus is a junction's. */
export function labelOf(members: readonly Member[], head: Head, string: TokenString): NucleusLabel {
  const { at, tag, category } = head;
  const junction = !members.some((member) => member.at === at);
  const frame = members.map((member) => memberSymbol(member, at, string));
  if (junction) frame.splice(members.filter((member) => member.at < at).length, 0, HEAD);
  let conjunctions = 0;
  while (frame[conjunctions] !== HEAD && members[conjunctions].role === 'conjunction')
    conjunctions++;
  return {
    junction,
    category,
    tag,
    kind: key(tag, category, Number(junction)),
    head: string.spellings[at],
    names: members
      .filter((member) => member.role === 'content' && member.at !== at)
      .map((member) => string.spellings[member.at]),
    frame,
    frameKey: frame.slice(conjunctions).reduce(join, NONE),
    conjunctions,
    marker: frame[conjunctions],
    echo: NO_ECHO,
  };
}

export function withEcho(
  junction: NucleusLabel,
  first: NucleusLabel,
  valency: number,
): NucleusLabel {
  return { ...junction, echo: { marker: first.marker, valency } };
}

/** The label of the root node ε, which as in the paper is the mark that ends the sentence. */
export function rootLabel({ marks }: TokenString): NucleusLabel {
  const word = marks[marks.length - 1];
  return {
    junction: false,
    category: -1,
    tag: word,
    kind: word,
    head: { word, ending: NONE, short: true },
    names: [],
    frame: [HEAD],
    frameKey: NONE,
    conjunctions: 0,
    marker: HEAD,
    echo: NO_ECHO,
  };
}
