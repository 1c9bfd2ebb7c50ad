// Which edges and nodes the chart keeps.
import { CONJUNCT, roleOf } from '../process/types.ts';
import type { Search } from '../search.ts';
import type { Edge, Item, Node } from './forest.ts';
import type { Prospects } from './prospects.ts';

/** An item with the best that the guides can still give it. */
interface Ranked<T> {
  readonly item: T;
  readonly ahead: number;
}

export interface Contenders {
  readonly edges: readonly Edge[];
  readonly prospects: Prospects;
}

/** No cell is emptied for the budget's sake, as the only complete analysis might need it. */
const ALWAYS_KEPT = 3;

export class Beam {
  /** An item whose guides' score cannot end above this is dropped. */
  readonly least: number;
  private readonly search: Search;
  private readonly tokens: number;

  constructor(search: Search, tokens: number) {
    this.search = search;
    this.tokens = tokens;
    this.least = -search.regret * Math.sqrt(Math.max(1, tokens / 10));
  }

  /** Without pruning, the search is blind to what is impossible outside an item. */
  hope(prospect: number): number {
    return prospect === -Infinity && !this.search.prune ? 0 : prospect;
  }

  /**
   * The edges to keep of each cell of one length. The cells share a budget, which bounds the time
   * when the guides are unsure. Only the guides' scores can be compared between cells.
   */
  edgesOfLength(cells: readonly Contenders[], length: number): Edge[][] {
    const ranked = cells.map((cell) => this.rankEdges(cell));
    const total = ({ item, ahead }: Ranked<Edge>): number => item.guide + ahead;
    const totals = Float64Array.from(ranked.flat(), total).sort();
    const budget = Math.ceil((this.search.budget * this.tokens) / Math.sqrt(length));
    const bar = totals[totals.length - budget] ?? -Infinity;
    return ranked.map((edges) =>
      edges
        .filter((edge, rank) => rank < ALWAYS_KEPT || total(edge) >= bar)
        .map(({ item }) => item),
    );
  }

  edges(cell: Contenders): Edge[] {
    return this.rankEdges(cell).map(({ item }) => item);
  }

  nodes(nodes: readonly Node[], prospects: Prospects, edges: number): Node[] {
    const ranked = nodes.map((item) => {
      const { nucleus, role, gap } = item;
      return {
        item,
        ahead: this.hope(prospects.ofNode(nucleus.head.at, role, gap && roleOf(gap.type))),
      };
    });
    const most = this.search.budget === Infinity ? Infinity : 2 * edges + ALWAYS_KEPT;
    return this.rank(ranked, ({ nucleus }) => nucleus.prior)
      .slice(0, most)
      .map(({ item }) => item);
  }

  private rankEdges({ edges, prospects }: Contenders): Ranked<Edge>[] {
    const ranked = edges.map((item) => ({ item, ahead: this.hope(prospectOf(item, prospects)) }));
    return this.rank(ranked, ({ nucleus, moving }) =>
      moving?.kind === 'stray' ? nucleus.prior + moving.node.nucleus.prior : nucleus.prior,
    );
  }

  /** A label is paid for only when its regent is known, so `prior` stands in for that. */
  private rank<T extends Item>(items: Ranked<T>[], prior: (item: T) => number): Ranked<T>[] {
    const { beam, width, links } = this.search;
    const merited = items
      .filter(({ item, ahead }) => item.guide + ahead > this.least)
      .map(({ item, ahead }) => ({ item, ahead, merit: item.score + prior(item) + links * ahead }))
      .sort((a, b) => b.merit - a.merit);
    return merited.filter(({ merit }, rank) => rank < width && merit >= merited[0].merit - beam);
  }
}

function prospectOf({ nucleus, pattern, moving }: Edge, prospects: Prospects): number {
  const { at } = nucleus.head;
  let prospect = prospects.ofEdge(at);
  if (nucleus.label.junction && pattern.adjuncts[CONJUNCT] === 0)
    prospect += prospects.nextConjunct(at);
  if (moving?.kind === 'gap') prospect += prospects.ofMoved(roleOf(moving.type));
  return prospect;
}
