// Nondeterministic segmentation: the likely nuclei around each word that may be a content word.
import { bitsWhere, membersOf } from './bits.ts';
import { symbolOf } from '../../../base/symbols.ts';
import type { Posteriors } from '../guide/posteriors.ts';
import { FIRST_MEMBER, MEMBER_ROLES } from '../../../learn/network/targets.ts';
import { LANDED } from '../guide/relations.ts';
import { occurrencesOf, type Merger } from '../mergers.ts';
import type { Estimates } from '../process/estimates.ts';
import { labelOf, rootLabel, type Head, type Member } from '../process/label.ts';
import { logLabel, logValency } from '../process/tree.ts';
import {
  CONJUNCT,
  FIRST_ACTANT,
  FIRST_CONJUNCT,
  NOUN,
  ROLE_COUNT,
  SLOTS,
} from '../process/types.ts';
import type { Search } from '../search.ts';
import { type Lattice, type Nucleus } from './lattice.ts';

/** A member, with the probability of its link to the head and the guides' score for it. */
interface Option extends Member {
  readonly probability: number;
  readonly guide: number;
  readonly reading: number;
}

interface Proposal {
  readonly members: readonly Option[];
  readonly roles: number;
}

const IN_JUNCTION = (1 << CONJUNCT) | (1 << FIRST_CONJUNCT);

export function segment(
  posteriors: Posteriors,
  estimates: Estimates,
  mergers: readonly Merger[],
  search: Search,
): Lattice {
  const { string, guidance } = posteriors;
  const root = rootLabel(string);
  const links = posteriors.links.map((ofToken, t) =>
    ofToken.map(({ head, probabilities }) => {
      const scores = probabilities.map((p) =>
        p < search.least ? -Infinity : Math.log(p / posteriors.best[t]),
      );
      return { head, scores, best: Math.max(...scores) };
    }),
  );
  const mayBe = (t: number, relation: number, head?: number): boolean =>
    links[t].some((link) => link.scores[relation] > -Infinity && link.head === (head ?? link.head));

  let id = 0;
  const make = (
    members: readonly Member[],
    head: Head,
    roles: number,
    guide = 0,
    reading = 0,
  ): Nucleus => {
    const label = labelOf(members, head, string);
    const types = membersOf(roles).map((role) => (role === NOUN ? FIRST_ACTANT : role));
    const attested = (valency: number): boolean =>
      types.some(
        (type) =>
          Math.exp(logValency(estimates, valency, label, type, root)) >= search.leastValency,
      );
    const prior = logLabel(estimates, label, root, label.category);
    const valencies = bitsWhere(1 << SLOTS, attested);
    return { id: id++, members, head, label, guide, reading, prior, roles, valencies };
  };

  const nuclei = posteriors.readings.flatMap((readings, at) => {
    const joins = links.some((_, later) => later > at && mayBe(later, CONJUNCT, at));
    const roles = bitsWhere(ROLE_COUNT, (role) =>
      role === FIRST_CONJUNCT
        ? joins
        : mayBe(at, role) || (role < CONJUNCT && mayBe(at, LANDED + role)),
    );
    if (roles === 0) return [];
    const proposals = proposalsAt(posteriors, at, roles, joins, search);
    return readings.flatMap(({ tag, use, probability }) =>
      proposals.map(({ members, roles }) => {
        const own = members.some((member) => member.at === at);
        const ofHead = own ? Math.log(probability) : 0;
        const reading = members.reduce((sum, member) => sum + member.reading, ofHead);
        const sharing = ({ at: member, role }: Member): number =>
          role === 'functional'
            ? guidance.sharing(string.positions[member], string.positions[at], FIRST_MEMBER, !own)
            : 0;
        const guide = members.reduce((sum, member) => sum + member.guide + sharing(member), 0);
        return make(members, { at, tag: symbolOf(tag), category: use }, roles, guide, reading);
      }),
    );
  });
  const merging = occurrencesOf(mergers, string).flatMap(({ members, head }) => {
    const roles = bitsWhere(CONJUNCT, (role) => mayBe(head.at, role));
    return roles === 0 ? [] : make(members, head, roles);
  });
  return { string, links, nuclei, mergers: merging, guidance };
}

/** If a junction may start here, it may take any of the outer members for its own. */
function proposalsAt(
  posteriors: Posteriors,
  at: number,
  roles: number,
  joins: boolean,
  search: Search,
): Proposal[] {
  const found = new Map<string, Proposal>();
  const propose = (members: readonly Option[], allowed: number): void => {
    const name = members.map((member) => `${member.at}${member.role}`).join();
    const joined = members.some(({ role }) => role === 'conjunction');
    const all = (joined ? allowed & IN_JUNCTION : allowed) | (found.get(name)?.roles ?? 0);
    if (all !== 0) found.set(name, { members, roles: all });
  };
  for (const members of memberSets(posteriors, at, search)) {
    propose(members, roles);
    if (!joins) continue;
    const first = members.findIndex(({ role }) => role === 'content');
    const last = members.findLastIndex(({ role }) => role === 'content');
    for (let from = 0; from <= first; from++)
      for (let to = last + 1; to <= members.length; to++) {
        propose(members.slice(from, to), 1 << FIRST_CONJUNCT);
        propose([...members.slice(0, from), ...members.slice(to)], roles);
      }
  }
  return [...found.values()];
}

/** The likeliest sets of tokens around a head, each in order and with the head in it. */
function memberSets(posteriors: Posteriors, head: number, search: Search): Option[][] {
  let sets = [{ members: [] as Option[], probability: 1 }];
  for (let at = 0; at < posteriors.links.length; at++) {
    const options = optionsFor(posteriors, at, head, search);
    if (options.length === 0) continue;
    const absent = 1 - options.reduce((sum, { probability }) => sum + probability, 0);
    const longer = sets.flatMap(({ members, probability }) => [
      ...(at === head ? [] : [{ members, probability: probability * Math.max(0, absent) }]),
      ...options.map((option) => ({
        members: [...members, option],
        probability: probability * option.probability,
      })),
    ]);
    longer.sort((a, b) => b.probability - a.probability);
    const least = longer[0].probability * search.least;
    sets = longer.filter(({ probability }) => probability >= least).slice(0, search.proposals);
  }
  return sets.map(({ members }) => members);
}

function optionsFor(posteriors: Posteriors, at: number, head: number, search: Search): Option[] {
  if (at === head) return [{ at, role: 'content', probability: 1, guide: 0, reading: 0 }];
  const link = posteriors.links[at].find((candidate) => candidate.head === head);
  if (!link) return [];
  return MEMBER_ROLES.flatMap((role, r) => {
    const probability = link.probabilities[FIRST_MEMBER + r];
    // The head is the last content word, and a conjunction comes before its conjunct.
    if (probability < search.least || (at > head && role !== 'functional')) return [];
    const guide = Math.log(probability / posteriors.best[at]);
    return [{ at, role, probability, guide, reading: Math.log(posteriors.roles[at][r]) }];
  });
}
