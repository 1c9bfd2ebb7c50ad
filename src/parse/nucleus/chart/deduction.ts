// The steps that make an edge: from a nucleus, or from an edge and a node beside it.
import { has } from './bits.ts';
import { MERGED } from '../guide/relations.ts';
import { dependentUnit, landedUnit, mergedUnit, ownUnit } from '../process/string.ts';
import type { Direction } from '../../direction.ts';
import { fill, FIRST_CONJUNCT, nextType, roleOf } from '../process/types.ts';
import type { ChartNode, Edge, Gap, Hyperedge } from './forest.ts';
import { linkScore, type Lattice, type Nucleus } from './lattice.ts';
import type { Search } from '../search.ts';
import type { Antecedents } from './antecedents.ts';
import type { Growth, Scoring } from './scoring.ts';

/** An edge as a step proposes it. The chart packs it with any that it has already. */
export type EdgeState = Omit<Edge, 'incoming' | 'score' | 'guide'>;

type AddEdge = (state: EdgeState, hyperedge: Hyperedge) => void;

/** The bits of an edge's `touching`. */
const LEFT_END = 1;
const RIGHT_END = 2;

export class Deduction {
  private readonly lattice: Lattice;
  private readonly scoring: Scoring;
  private readonly search: Search;
  private readonly add: AddEdge;

  constructor(lattice: Lattice, scoring: Scoring, search: Search, add: AddEdge) {
    this.lattice = lattice;
    this.scoring = scoring;
    this.search = search;
    this.add = add;
  }

  start(nucleus: Nucleus): void {
    const state = this.reach(this.bare(nucleus, nucleus.head.at));
    const score = this.search.readings * nucleus.reading;
    this.propose(state, { act: 'attach', edge: null, node: null, score, guide: nucleus.guide });
  }

  startJunction(junction: Nucleus, first: ChartNode): void {
    const { from, to, gap, nucleus } = first;
    if (junction.head.tag !== nucleus.head.tag || junction.head.category !== nucleus.head.category)
      return;
    if (junction.members.some(({ at }) => at >= from && at < to)) return;
    const joined = this.scoring.junctionOver(junction, first);
    const bare = this.bare(joined, from);
    const unit = dependentUnit(nucleus.label, FIRST_CONJUNCT, this.lattice.string.marks[from]);
    const pattern = this.scoring.grow(bare.pattern, { side: 'right', unit });
    const touching = gap ? LEFT_END | RIGHT_END : 0;
    const score =
      this.search.readings * junction.reading +
      this.scoring.link(first, joined, FIRST_CONJUNCT, true);
    const state = this.reach({ ...bare, to, pattern, moving: gap, touching });
    this.propose(state, { act: 'attach', edge: null, node: first, score, guide: junction.guide });
  }

  combine(pair: Antecedents): void {
    if (pair.lands) this.land(pair);
    else this.attach(pair);
  }

  /** String merging: the node's tokens become islands, of which the run reaches the first. */
  merge(edge: Edge, node: ChartNode, side: Direction): void {
    const { nucleus, role } = node;
    const { string } = this.lattice;
    const added = nucleus.members.map(({ at }) => ({ at, unit: mergedUnit(at, string) }));
    const taken = (at: number): boolean =>
      (at >= edge.from && at < edge.to) || edge.islands.some((island) => island.at === at);
    const islands = [...edge.islands, ...added];
    if (added.some(({ at }) => taken(at))) return;
    if (side === 'left' && islands.some(({ at }) => at >= edge.to)) return;

    const type = nextType(role, edge.pattern.valency, side);
    let guide = 0;
    const regent = edge.nucleus.head.at;
    for (const { at } of added)
      guide += linkScore(this.lattice, at, regent, at === nucleus.head.at ? role : MERGED);
    if (guide === -Infinity) return;
    const score = this.scoring.link(node, edge.nucleus, type, true);
    const pattern = this.scoring.grow(edge.pattern, { side, type, merger: nucleus });
    const state = this.reach({ ...edge, islands, pattern, turned: side === 'left' });
    this.propose(state, { act: 'attach', edge, node, score, guide });
  }

  private attach({ edge, node, side, guide }: Antecedents): void {
    const { nucleus, moving } = edge;
    const type = nextType(node.role, edge.pattern.valency, side);
    if (!mayGrowTo(nucleus, fill(edge.pattern.valency, type))) return;
    let score = 0;
    if (node.gap && moving) {
      if (moving.kind === 'gap') return;
      score += this.reunite(edge, side, node.gap, moving.node);
      if (score === -Infinity) return;
    }
    score += this.scoring.link(node, nucleus, type, true);
    const unit = dependentUnit(node.nucleus.label, type, this.lattice.string.marks[node.from]);
    const next = node.gap ? (moving ? null : node.gap) : moving;
    const state = this.extend(edge, node, { side, unit, type }, next);
    const { guidance, string } = this.lattice;
    const [word, head] = [
      string.positions[node.nucleus.head.at],
      string.positions[nucleus.head.at],
    ];
    const sharing = guidance.sharing(word, head, node.role, nucleus.label.junction);
    this.propose(state, { act: 'attach', edge, node, score, guide: guide + sharing });
  }

  private land({ edge, node, side, guide }: Antecedents): void {
    const { moving } = edge;
    if (moving?.kind === 'filler') return;
    const score = moving ? this.reunite(edge, side, moving, node) : 0;
    if (score === -Infinity) return;
    const unit = landedUnit(node.nucleus.label, node.role, this.lattice.string.marks[node.from]);
    const next = moving ? null : ({ kind: 'filler', id: node.id, node } as const);
    const state = this.extend(edge, node, { side, unit, landed: node.role }, next);
    this.propose(state, { act: 'land', edge, node, score, guide });
  }

  /** No string may land next to the string of a node that it was passed up through. */
  private reunite(edge: Edge, side: Direction, gap: Gap, moved: ChartNode): number {
    if (edge.touching & endOf(side) || roleOf(gap.type) !== moved.role) return -Infinity;
    const [word, site, regent] = [moved.nucleus, edge.nucleus, gap.regent].map(
      ({ head }) => this.lattice.string.positions[head.at],
    );
    const guide = this.lattice.guidance.regent(word, site, regent);
    return this.scoring.link(moved, gap.regent, gap.type, false) + this.search.links * guide;
  }

  private extend(edge: Edge, node: ChartNode, growth: Growth, moving: Edge['moving']): EdgeState {
    const end = endOf(growth.side);
    return this.reach({
      nucleus: edge.nucleus,
      from: Math.min(edge.from, node.from),
      to: Math.max(edge.to, node.to),
      islands: edge.islands,
      pattern: this.scoring.grow(edge.pattern, growth),
      turned: growth.side === 'left',
      moving,
      touching: moving === null ? 0 : moving === edge.moving ? edge.touching & ~end : end,
    });
  }

  private propose(state: EdgeState, { act, edge, node, score, guide }: Hyperedge): void {
    this.add(state, { act, edge, node, score: score + this.search.links * guide, guide });
  }

  /** An edge with an empty run, so that all its tokens are islands. */
  private bare(nucleus: Nucleus, at: number): EdgeState {
    const islands = nucleus.members.map((member) => ({
      at: member.at,
      unit: ownUnit(member, nucleus.head.at, this.lattice.string),
    }));
    const pattern = this.scoring.emptyPattern(nucleus);
    return {
      nucleus,
      from: at,
      to: at,
      islands,
      pattern,
      turned: false,
      moving: null,
      touching: 0,
    };
  }

  /** Lets the run take in the islands that it touches. */
  private reach(state: EdgeState): EdgeState {
    const { nucleus, from, to, islands, turned, moving } = state;
    const island = islands.find(({ at }) => at === to) ?? islands.find(({ at }) => at === from - 1);
    if (!island) return state;
    const side = island.at === to ? 'right' : 'left';
    return this.reach({
      nucleus,
      from: Math.min(from, island.at),
      to: Math.max(to, island.at + 1),
      islands: islands.filter((other) => other !== island),
      pattern: this.scoring.grow(state.pattern, { side, unit: island.unit }),
      turned,
      moving,
      touching: state.touching & ~endOf(side),
    });
  }
}

function endOf(side: Direction): number {
  return side === 'left' ? LEFT_END : RIGHT_END;
}

/** Whether one of the nucleus's valencies has all these slots. */
function mayGrowTo({ valencies }: Nucleus, filled: number): boolean {
  for (let valency = filled; valencies >> valency !== 0; valency++)
    if (has(valencies, valency) && (valency & filled) === filled) return true;
  return false;
}
