import { LANDED } from '../guide/relations.ts';
import { CONJUNCT, FIRST_CONJUNCT } from '../process/types.ts';
import { linkScore, type Lattice, type ScoredLink } from './lattice.ts';

/**
 * Supply and demand outside one run of tokens: the best that the guides can still give an edge or
 * a node over that run. -Infinity says that it can be part of no complete analysis.
 */
export class OutsideEstimates {
  private readonly lattice: Lattice;
  private readonly from: number;
  private readonly to: number;
  private readonly rests = new Map<number, number>();
  private readonly moved: (number | undefined)[] = [];

  constructor(lattice: Lattice, from: number, to: number) {
    this.lattice = lattice;
    this.from = from;
    this.to = to;
  }

  ofEdge(head: number): number {
    return this.rest(head) + this.bestLink(head, (link) => link.best);
  }

  /** `moved` is the role of a string that the node passes up. */
  ofNode(head: number, role: number, moved: number | null): number {
    if (moved !== null) return this.ofNode(head, role, null) + this.ofMoved(moved);
    if (role === FIRST_CONJUNCT) return this.ofEdge(head) + this.nextConjunct(head);
    const link = this.bestLink(head, ({ scores }) =>
      role < CONJUNCT ? Math.max(scores[role], scores[LANDED + role]) : scores[role],
    );
    return this.rest(head) + link;
  }

  /** The best score of a string outside that may have moved, with this role. */
  ofMoved(role: number): number {
    return (this.moved[role] ??= this.lattice.links.reduce(
      (best, links, t) =>
        this.isOutside(t)
          ? Math.max(best, ...links.map(({ scores }) => scores[LANDED + role]))
          : best,
      -Infinity,
    ));
  }

  nextConjunct(head: number): number {
    let best = -Infinity;
    for (let t = this.to; t < this.lattice.links.length; t++)
      best = Math.max(best, linkScore(this.lattice, t, head, CONJUNCT));
    return best;
  }

  /** Every token outside must hang from another outside, or from the head. */
  private rest(head: number): number {
    let sum = this.rests.get(head);
    if (sum !== undefined) return sum;
    sum = 0;
    const { links } = this.lattice;
    for (let t = 0; t < links.length; t++) {
      if (!this.isOutside(t)) continue;
      let best = -Infinity;
      for (const link of links[t])
        if (link.best > best && (link.head === head || this.isOutside(link.head))) best = link.best;
      sum += best;
    }
    this.rests.set(head, sum);
    return sum;
  }

  private bestLink(t: number, score: (link: ScoredLink) => number): number {
    let best = -Infinity;
    for (const link of this.lattice.links[t])
      if (this.isOutside(link.head)) best = Math.max(best, score(link));
    return best;
  }

  private isOutside(t: number): boolean {
    return t < this.from || t >= this.to;
  }
}
