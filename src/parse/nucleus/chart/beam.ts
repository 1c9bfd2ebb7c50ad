// Which edges and nodes the chart keeps.
import { CONJUNCT, roleOf } from '../process/types.ts';
import type { Search } from '../search.ts';
import type { Edge, ChartItem, ChartNode } from './forest.ts';
import type { OutsideEstimates } from './outside.ts';

/** An item with its outside estimate. */
interface Ranked<T> {
  readonly item: T;
  readonly estimate: number;
  /** Its score with that estimate, and with a prior for the labels that it has yet to pay for. */
  readonly merit: number;
}

export interface CellEdges {
  readonly edges: readonly Edge[];
  readonly outside: OutsideEstimates;
}

/** No cell is emptied for the budget's sake, as the only complete analysis might need it. */
const ALWAYS_KEPT = 3;

export class Beam {
  /** An item whose guides' score cannot end above this is dropped. */
  readonly least: number;
  readonly search: Search;
  private readonly tokens: number;

  constructor(search: Search, tokens: number) {
    this.search = search;
    this.tokens = tokens;
    this.least = -search.guideBeam * Math.sqrt(Math.max(1, tokens / 10));
  }

  /** Without pruning, the search is blind to what is impossible outside an item. */
  bound(estimate: number): number {
    return estimate === -Infinity && !this.search.prune ? 0 : estimate;
  }

  /**
   * The edges to keep of each cell of one length. The cells share a budget, which bounds the time
   * when the guides are unsure. Only the guides' scores can be compared between cells.
   */
  edgesOfLength(cells: readonly CellEdges[], length: number): Edge[][] {
    const ranked = cells.map((cell) => this.rankEdges(cell));
    const total = ({ item, estimate }: Ranked<Edge>): number => item.guide + estimate;
    const totals = Float64Array.from(ranked.flat(), total).sort();
    const budget = Math.ceil((this.search.budget * this.tokens) / Math.sqrt(length));
    const bar = totals[totals.length - budget] ?? -Infinity;
    return ranked.map((edges) =>
      edges
        .filter((edge, rank) => rank < ALWAYS_KEPT || total(edge) >= bar)
        .map(({ item }) => item),
    );
  }

  edges(cell: CellEdges): Edge[] {
    return this.rankEdges(cell).map(({ item }) => item);
  }

  nodes(nodes: readonly ChartNode[], outside: OutsideEstimates, edges: number): ChartNode[] {
    const ranked = nodes.map((node) => {
      const { nucleus, role, gap } = node;
      return this.ranked(
        node,
        outside.ofNode(nucleus.head.at, role, gap && roleOf(gap.type)),
        nucleus.prior,
      );
    });
    const most = this.search.budget === Infinity ? Infinity : 2 * edges + ALWAYS_KEPT;
    return this.best(ranked)
      .slice(0, most)
      .map(({ item }) => item);
  }

  private rankEdges({ edges, outside }: CellEdges): Ranked<Edge>[] {
    const ranked = edges.map((edge) => {
      const filler = edge.moving?.kind === 'filler' ? edge.moving.node.nucleus.prior : 0;
      return this.ranked(edge, outsideOf(edge, outside), edge.nucleus.prior + filler);
    });
    return this.best(ranked);
  }

  private ranked<T extends ChartItem>(item: T, outside: number, prior: number): Ranked<T> {
    const estimate = this.bound(outside);
    return { item, estimate, merit: item.score + prior + this.search.links * estimate };
  }

  private best<T extends ChartItem>(items: Ranked<T>[]): Ranked<T>[] {
    const { beam, width } = this.search;
    const sorted = items
      .filter(({ item, estimate }) => item.guide + estimate > this.least)
      .sort((a, b) => b.merit - a.merit);
    return sorted.filter(({ merit }, rank) => rank < width && merit >= sorted[0].merit - beam);
  }
}

function outsideOf({ nucleus, pattern, moving }: Edge, outside: OutsideEstimates): number {
  const { at } = nucleus.head;
  let estimate = outside.ofEdge(at);
  if (nucleus.label.junction && pattern.adjuncts[CONJUNCT] === 0)
    estimate += outside.nextConjunct(at);
  if (moving?.kind === 'gap') estimate += outside.ofMoved(roleOf(moving.type));
  return estimate;
}
