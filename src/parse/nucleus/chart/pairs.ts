import { LANDED } from '../guide/relations.ts';
import type { Direction } from '../../direction.ts';
import { CONJUNCT } from '../process/types.ts';
import type { Search } from '../search.ts';
import type { Beam } from './beam.ts';
import type { Edge, ChartNode } from './forest.ts';
import type { Lattice } from './lattice.ts';
import type { OutsideEstimates } from './outside.ts';

/** An edge and a node beside it, which is its dependent or else a moved string that `lands`. */
export interface Antecedents {
  readonly edge: Edge;
  readonly node: ChartNode;
  readonly side: Direction;
  readonly lands: boolean;
  /** The guides' score for the link. */
  readonly guide: number;
  /** A guess at the new edge's merit, which costs far less than building it. */
  readonly merit: number;
}

/** Several pairs may make one edge, and the guess is rough. */
const PAIRS_PER_EDGE = 3;

/** Gathers the pairs that could make one cell's edges, so that only the best are built. */
export class Pairs {
  private readonly lattice: Lattice;
  private readonly search: Search;
  private readonly beam: Beam;
  private readonly outside: OutsideEstimates;
  private readonly found: Antecedents[] = [];
  private bar = -Infinity;

  constructor(lattice: Lattice, search: Search, beam: Beam, outside: OutsideEstimates) {
    this.lattice = lattice;
    this.search = search;
    this.beam = beam;
    this.outside = outside;
  }

  /** `nodes` are by their head. */
  gather(edges: readonly Edge[], nodes: ReadonlyMap<number, ChartNode[]>, side: Direction): void {
    if (edges.length === 0) return;
    for (const [head, dependents] of nodes)
      for (const { head: regent, scores } of this.lattice.links[head])
        for (const edge of edges) {
          if (edge.nucleus.head.at !== regent || (edge.turned && side === 'right')) continue;
          const estimate = this.beam.bound(this.outside.ofEdge(regent));
          if (estimate === -Infinity) break;
          for (const node of dependents) {
            if (!fits(edge, node, side)) continue;
            this.offer(edge, node, side, false, scores[node.role], estimate);
            if (node.role < CONJUNCT && !node.gap)
              this.offer(edge, node, side, true, scores[LANDED + node.role], estimate);
          }
        }
  }

  best(): Antecedents[] {
    const most = PAIRS_PER_EDGE * this.search.width;
    const pairs = this.found.filter(({ merit }) => merit >= this.bar);
    return pairs.length > most ? pairs.sort((a, b) => b.merit - a.merit).slice(0, most) : pairs;
  }

  private offer(
    edge: Edge,
    node: ChartNode,
    side: Direction,
    lands: boolean,
    guide: number,
    estimate: number,
  ): void {
    if (edge.guide + node.guide + guide + estimate <= this.beam.least) return;
    const labels = edge.nucleus.prior + node.nucleus.prior;
    const merit = edge.score + node.score + labels + this.search.links * (guide + estimate);
    if (merit < this.bar) return;
    this.found.push({ edge, node, side, lands, guide, merit });
    // A pair with a string in transit may yet be refused, so it must not shut others out.
    if (!lands && !node.gap && !edge.moving)
      this.bar = Math.max(this.bar, merit - this.search.beam);
  }
}

/** Their indices must not overlap, and an edge turns left only when nothing is left to its right. */
function fits({ islands, nucleus }: Edge, node: ChartNode, side: Direction): boolean {
  if (node.role === CONJUNCT && (side === 'left' || !nucleus.label.junction)) return false;
  for (const { at } of islands)
    if (at >= node.from && (side === 'left' || at < node.to)) return false;
  return true;
}
