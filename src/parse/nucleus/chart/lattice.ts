// The initial chart: every nucleus that the sentence may hold, and the links that may tie them.
import type { Guidance } from '../guide/guide.ts';
import type { Head, NucleusLabel, Member } from '../process/label.ts';
import type { TokenString } from '../spelling.ts';

export interface Nucleus {
  readonly id: number;
  readonly members: readonly Member[];
  readonly head: Head;
  readonly label: NucleusLabel;
  /** The guides' scores for the links of its members, and the tagger's for their readings. */
  readonly guide: number;
  readonly reading: number;
  /** The logarithm of its label's probability under no regent in particular, for the beam. */
  readonly prior: number;
  /** The roles and the valencies that it may have, as sets of bits. These are hard constraints. */
  readonly roles: number;
  readonly valencies: number;
}

export interface ScoredLink {
  readonly head: number;
  /** By relation: its log probability less that of the token's best link. -Infinity rules it out. */
  readonly scores: Float64Array;
  readonly best: number;
}

export interface Lattice {
  readonly string: TokenString;
  readonly nuclei: readonly Nucleus[];
  /** Nuclei of the listed class, whose strings are merged with their regents'. */
  readonly mergers: readonly Nucleus[];
  /** For each token, the tokens that it may hang from. */
  readonly links: readonly (readonly ScoredLink[])[];
  readonly guidance: Guidance;
}

export function linkScore(lattice: Lattice, d: number, head: number, relation: number): number {
  for (const link of lattice.links[d]) if (link.head === head) return link.scores[relation];
  return -Infinity;
}

export function groupByHead(nuclei: readonly Nucleus[], tokens: number): Nucleus[][] {
  const groups = Array.from({ length: tokens }, (): Nucleus[] => []);
  for (const nucleus of nuclei) groups[nucleus.head.at].push(nucleus);
  return groups;
}
