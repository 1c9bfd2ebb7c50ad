// Supply and demand, from section 4.3 of Samuelsson (2000). It removes only what can be part of no
// complete analysis, so it changes the work and never the result.
import { bitsWhere, has, membersOf } from './bits.ts';
import { ROOT } from '../../../learn/network/targets.ts';
import { LANDED } from '../guide/relations.ts';
import { CONJUNCT, FIRST_CONJUNCT, MAIN, NOUN, ROLE_COUNT, SLOTS } from '../process/types.ts';
import { groupByHead, linkScore, type Lattice, type Nucleus } from './lattice.ts';

const NO_ACTANTS = 1;

/** Each removal may leave others without supply or demand, so it goes on until none is left. */
export function prune(initial: Lattice): Lattice {
  for (let lattice = initial; ;) {
    const supply = new SupplyAndDemand(lattice);
    const nuclei = lattice.nuclei.flatMap((nucleus) => supply.narrow(nucleus) ?? []);
    const before = lattice.nuclei;
    if (nuclei.length === before.length && nuclei.every((x, i) => x === before[i])) return lattice;
    lattice = { ...lattice, nuclei };
  }
}

class SupplyAndDemand {
  private readonly lattice: Lattice;
  private readonly byHead: Nucleus[][];
  private readonly byMember: Nucleus[][];

  constructor(lattice: Lattice) {
    const all = [...lattice.nuclei, ...lattice.mergers];
    this.lattice = lattice;
    this.byHead = groupByHead(all, lattice.links.length);
    this.byMember = lattice.links.map(() => []);
    for (const nucleus of all)
      for (const { at } of nucleus.members) this.byMember[at].push(nucleus);
  }

  /** The nucleus with the roles that are sought and the valencies that can be filled, or null. */
  narrow(nucleus: Nucleus): Nucleus | null {
    const roles = bitsWhere(ROLE_COUNT, (r) => has(nucleus.roles, r) && this.sought(nucleus, r));
    const actants = this.supply(nucleus, NOUN) + Number(this.mayMove(NOUN));
    const valencies =
      nucleus.valencies & bitsWhere(1 << SLOTS, (v) => membersOf(v).length <= actants);
    if (roles === 0 || valencies === 0 || !this.leavesRoom(nucleus)) return null;
    if (nucleus.label.junction && !this.hasConjuncts(nucleus)) return null;
    const same = roles === nucleus.roles && valencies === nucleus.valencies;
    return same ? nucleus : { ...nucleus, roles, valencies };
  }

  private sought(nucleus: Nucleus, role: number): boolean {
    const { at } = nucleus.head;
    const some = (head: number, test: (regent: Nucleus) => boolean): boolean =>
      head !== ROOT && this.byHead[head].some((regent) => test(regent) && apart(regent, nucleus));
    if (role === MAIN) return linkScore(this.lattice, at, ROOT, MAIN) > -Infinity;
    if (role === FIRST_CONJUNCT) return some(at, ({ label }) => label.junction);
    const takes = ({ label, valencies }: Nucleus): boolean =>
      role === CONJUNCT ? label.junction : role !== NOUN || valencies !== NO_ACTANTS;
    return this.lattice.links[at].some(
      ({ head, scores }) =>
        (scores[role] > -Infinity && some(head, takes)) ||
        (role < CONJUNCT && scores[LANDED + role] > -Infinity && some(head, () => true)),
    );
  }

  /** How many different tokens head something that could have this role under the nucleus. */
  private supply(nucleus: Nucleus, role: number): number {
    return this.byHead.filter(
      (offers, d) =>
        linkScore(this.lattice, d, nucleus.head.at, role) > -Infinity &&
        offers.some((offer) => has(offer.roles, role) && apart(offer, nucleus)),
    ).length;
  }

  private mayMove(role: number): boolean {
    return this.lattice.links.some((links) =>
      links.some((l) => l.scores[LANDED + role] > -Infinity),
    );
  }

  private hasConjuncts(junction: Nucleus): boolean {
    const isFirst = (x: Nucleus): boolean => has(x.roles, FIRST_CONJUNCT) && apart(x, junction);
    return this.byHead[junction.head.at].some(isFirst) && this.supply(junction, CONJUNCT) > 0;
  }

  /** "If we select this nucleus, can we still span the entire input string?" */
  private leavesRoom(nucleus: Nucleus): boolean {
    return this.byMember.every(
      (holders, t) => holds(nucleus, t) || holders.some((holder) => apart(holder, nucleus)),
    );
  }
}

function holds({ members }: Nucleus, token: number): boolean {
  return members.some(({ at }) => at === token);
}

function apart(a: Nucleus, b: Nucleus): boolean {
  return !a.members.some(({ at }) => holds(b, at));
}
