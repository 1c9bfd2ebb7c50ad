import { LANDED } from '../guide/relations.ts';
import type { Direction } from '../../direction.ts';
import { CONJUNCT } from '../process/types.ts';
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

/** Edges, and the nodes on one side of them by their head. */
export type Neighbours = [readonly Edge[], ReadonlyMap<number, ChartNode[]>, Direction];

/** The best of the pairs that could make one cell's edges, so that only those are built. */
export function bestAntecedents(
  neighbours: readonly Neighbours[],
  { links }: Lattice,
  beam: Beam,
  outside: OutsideEstimates,
): Antecedents[] {
  const { search } = beam;
  const found: Antecedents[] = [];
  let bar = -Infinity;
  function offer(
    edge: Edge,
    node: ChartNode,
    side: Direction,
    lands: boolean,
    guide: number,
    estimate: number,
  ): void {
    if (edge.guide + node.guide + guide + estimate <= beam.least) return;
    const labels = edge.nucleus.prior + node.nucleus.prior;
    const merit = edge.score + node.score + labels + search.links * (guide + estimate);
    if (merit < bar) return;
    found.push({ edge, node, side, lands, guide, merit });
    // A pair with a string in transit may yet be refused, so it must not shut others out.
    if (!lands && !node.gap && !edge.moving) bar = Math.max(bar, merit - search.beam);
  }
  for (const [edges, nodes, side] of neighbours)
    for (const [head, dependents] of nodes)
      for (const { head: regent, scores } of links[head])
        for (const edge of edges) {
          if (edge.nucleus.head.at !== regent || (edge.turned && side === 'right')) continue;
          const estimate = beam.bound(outside.ofEdge(regent));
          if (estimate === -Infinity) break;
          for (const node of dependents) {
            if (!fits(edge, node, side)) continue;
            offer(edge, node, side, false, scores[node.role], estimate);
            if (node.role < CONJUNCT && !node.gap)
              offer(edge, node, side, true, scores[LANDED + node.role], estimate);
          }
        }
  const most = PAIRS_PER_EDGE * search.width;
  const pairs = found.filter(({ merit }) => merit >= bar);
  return pairs.length > most ? pairs.sort((a, b) => b.merit - a.merit).slice(0, most) : pairs;
}

/** Their indices must not overlap, and an edge turns left only when nothing is left to its right. */
function fits({ islands, nucleus }: Edge, node: ChartNode, side: Direction): boolean {
  if (node.role === CONJUNCT && (side === 'left' || !nucleus.label.junction)) return false;
  for (const { at } of islands)
    if (at >= node.from && (side === 'left' || at < node.to)) return false;
  return true;
}
