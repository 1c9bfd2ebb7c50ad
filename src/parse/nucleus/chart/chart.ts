// The chart parser of section 4.2 of Samuelsson (2000). Its agenda is ordered by the length of an
// edge's run, as in CKY, so that a cell is complete, and can be cut to the beam, before it is used.
import { ROOT } from '../../../learn/network/targets.ts';
import type { Estimates } from '../process/estimates.ts';
import { rootLabel } from '../process/label.ts';
import { ownUnit } from '../process/string.ts';
import { logRootLabel } from '../process/tree.ts';
import { FIRST_CONJUNCT, MAIN } from '../process/types.ts';
import type { Search } from '../search.ts';
import { Beam, type CellEdges } from './beam.ts';
import { close, type Allows } from './closing.ts';
import { Deduction, type EdgeState } from './deduction.ts';
import { addHyperedge, type Edge, type ChartNode, type Hyperedge } from './forest.ts';
import { groupByHead, linkScore, type Lattice, type Nucleus } from './lattice.ts';
import { bestAntecedents, type Neighbours } from './antecedents.ts';
import { OutsideEstimates } from './outside.ts';
import { MANY, Scoring } from './scoring.ts';

interface FilledChart {
  /** The hyperedges that end a derivation: each takes a node over the whole string. */
  readonly incoming: Hyperedge[];
  /** How many edges were built. */
  readonly edges: number;
}

interface Cell {
  readonly outside: OutsideEstimates;
  readonly packed: Map<number, Edge>;
  edges: Edge[];
  /** Those that can be a dependent, by their head. */
  nodes: Map<number, ChartNode[]>;
}

export function parseLattice(lattice: Lattice, estimates: Estimates, search: Search): FilledChart {
  return new Chart(lattice, estimates, search).fill();
}

class Chart {
  private readonly lattice: Lattice;

  private readonly n: number;
  private readonly scoring: Scoring;
  private readonly deduction: Deduction;
  private readonly cells: (Cell | undefined)[];
  private readonly junctions: Nucleus[][];
  private readonly mergers: ChartNode[];
  private readonly beam: Beam;
  private built = 0;

  constructor(lattice: Lattice, estimates: Estimates, search: Search) {
    this.lattice = lattice;
    this.n = lattice.links.length;
    this.beam = new Beam(search, this.n);
    this.scoring = new Scoring(estimates);
    this.deduction = new Deduction(lattice, this.scoring, search, this.add.bind(this));
    this.cells = new Array<undefined>((this.n + 1) ** 2).fill(undefined);
    const junctions = lattice.nuclei.filter(({ label }) => label.junction);
    this.junctions = groupByHead(junctions, this.n);
    this.mergers = lattice.mergers.flatMap((nucleus) => this.mergerNodes(nucleus));
  }

  fill(): FilledChart {
    const { n, lattice } = this;
    for (const nucleus of lattice.nuclei)
      if (!nucleus.label.junction) this.deduction.start(nucleus);
    for (let length = 1; length <= n; length++) this.fillLength(length);

    const root = { id: MANY - 1, label: rootLabel(lattice.string) };
    const incoming = [...this.cellAt(0, n).nodes.values()].flat().map((node): Hyperedge => {
      const guide = linkScore(lattice, node.nucleus.head.at, ROOT, MAIN);
      const score =
        logRootLabel(this.scoring.estimates, root.label) +
        this.scoring.link(node, root, MAIN, true) +
        this.beam.search.links * guide;
      return { act: 'attach', edge: null, node, score, guide };
    });
    return { incoming: incoming.filter(({ guide }) => guide > -Infinity), edges: this.built };
  }

  private fillLength(length: number): void {
    const cells: Cell[] = [];
    for (let from = 0, to = length; to <= this.n; from++, to++) {
      const cell = this.cellAt(from, to);
      const neighbours: Neighbours[] = [];
      for (let middle = from + 1; middle < to; middle++) {
        const left = this.cellAt(from, middle);
        const right = this.cellAt(middle, to);
        if (left.edges.length > 0) neighbours.push([left.edges, right.nodes, 'right']);
        if (right.edges.length > 0) neighbours.push([right.edges, left.nodes, 'left']);
      }
      for (const pair of bestAntecedents(neighbours, this.lattice, this.beam, cell.outside))
        this.deduction.combine(pair);
      if (cell.packed.size > 0) cells.push(cell);
    }
    const kept = this.beam.edgesOfLength(cells.map(takeEdges), length);
    for (const [i, cell] of cells.entries()) this.complete(cell, kept[i], length === this.n);
  }

  private cellAt(from: number, to: number): Cell {
    return (this.cells[from * (this.n + 1) + to] ??= {
      outside: new OutsideEstimates(this.lattice, from, to),
      packed: new Map(),
      edges: [],
      nodes: new Map(),
    });
  }

  private add(state: EdgeState, hyperedge: Hyperedge): void {
    const { nucleus, from, to, islands, pattern, turned, moving, touching } = state;
    const { packed } = this.cellAt(from, to);
    const name = (pattern.id * MANY + (moving?.id ?? 0)) * 4 + touching;
    let edge = packed.get(name);
    if (!edge) {
      edge = {
        nucleus,
        from,
        to,
        islands,
        pattern,
        turned,
        moving,
        touching,
        incoming: [],
        score: -Infinity,
        guide: -Infinity,
      };
      packed.set(name, edge);
      this.built++;
    }
    addHyperedge(edge, hyperedge);
  }

  private complete(cell: Cell, edges: Edge[], whole: boolean): void {
    const { beam } = this;
    const { outside } = cell;
    const allows: Allows = ({ nucleus, guide }, role, moved) =>
      whole === (role === MAIN) &&
      (moved === null || outside.ofMoved(moved) > -Infinity) &&
      guide + beam.bound(outside.ofNode(nucleus.head.at, role, moved)) > beam.least;
    const nodes = beam.nodes(close(edges, allows, this.scoring), outside, edges.length);
    for (const node of nodes) {
      const { at } = node.nucleus.head;
      if (node.role !== FIRST_CONJUNCT) cell.nodes.set(at, [...(cell.nodes.get(at) ?? []), node]);
      else for (const junction of this.junctions[at]) this.deduction.startJunction(junction, node);
    }
    // The junctions that have just started, and have no word of their own next to the run.
    cell.edges = [...edges, ...beam.edges(takeEdges(cell))];
    for (const edge of cell.edges) this.merge(edge);
  }

  private merge(edge: Edge): void {
    for (const node of this.mergers)
      for (const { at } of node.nucleus.members) {
        if (at === edge.to && !edge.turned) this.deduction.merge(edge, node, 'right');
        if (at === edge.from - 1) this.deduction.merge(edge, node, 'left');
      }
  }

  /** The one exception to the rule that only an edge with a continuous index makes a node. */
  private mergerNodes(nucleus: Nucleus): ChartNode[] {
    const { members, head } = nucleus;
    let pattern = this.scoring.emptyPattern(nucleus);
    for (const member of members) {
      const unit = ownUnit(member, head.at, this.lattice.string);
      pattern = this.scoring.grow(pattern, { side: 'right', unit });
    }
    const run = { from: head.at, to: head.at + 1, islands: [], turned: false, touching: 0 };
    const edge: Edge = { ...run, nucleus, pattern, moving: null, incoming: [], score: 0, guide: 0 };
    addHyperedge(edge, { act: 'attach', edge: null, node: null, score: 0, guide: 0 });
    return close([edge], (_edge, _role, moved) => moved === null, this.scoring);
  }
}

function takeEdges({ packed, outside }: Cell): CellEdges {
  const edges = [...packed.values()];
  packed.clear();
  return { edges, outside };
}
