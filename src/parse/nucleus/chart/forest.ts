// The packed parse forest: edges, which may still take dependents, and nodes, which are complete.
import { derivations, type Derivation, type Hypergraph } from '../../k-best.ts';
import type { Unit } from '../process/string.ts';
import type { Nucleus } from './lattice.ts';

/** A step that derives an item: from an edge, a node, both or neither. */
export interface Hyperedge {
  /** `land` attaches a moved string; `leave` closes an edge, less a dependent that moves away. */
  readonly act: 'attach' | 'land' | 'close' | 'leave';
  readonly edge: Edge | null;
  readonly node: ChartNode | null;
  /** What this step adds to their scores, and to their guides' scores. */
  readonly score: number;
  readonly guide: number;
}

export interface ChartItem {
  readonly nucleus: Nucleus;
  readonly incoming: Hyperedge[];
  /** The best of its derivations' scores, and of the link guides' unweighted shares of them. */
  score: number;
  guide: number;
}

/** All that the probabilities of F, M and S ask of an edge. Equal patterns are one object. */
export interface EdgePattern {
  readonly id: number;
  readonly nucleus: Nucleus;
  readonly units: readonly Unit[];
  readonly valency: number;
  readonly adjuncts: readonly number[];
  /** The roles of the moved strings that landed here. */
  readonly landed: readonly number[];
  readonly next: Map<number, EdgePattern>;
  /** For each role, once it is known, the score of closing with it. */
  readonly closings: (number | undefined)[];
}

/** A dependent whose string has left its regent. */
export interface Gap {
  readonly kind: 'gap';
  readonly id: number;
  readonly regent: Nucleus;
  readonly type: number;
}

/** A moved string that has landed before the node with its gap was attached. */
interface Filler {
  readonly kind: 'filler';
  readonly id: number;
  readonly node: ChartNode;
}

interface Island {
  readonly at: number;
  readonly unit: Unit;
}

/**
 * An edge's index is a set of positions: the run of tokens around its head, and the islands, which
 * are tokens of its nucleus or of a merged string that the run has yet to reach.
 */
export interface Edge extends ChartItem {
  readonly from: number;
  readonly to: number;
  readonly islands: readonly Island[];
  readonly pattern: EdgePattern;
  /** Dependents come on the right first, so that an analysis has one derivation. */
  readonly turned: boolean;
  readonly moving: Gap | Filler | null;
  /** The ends of the run at which the string that brought `moving` lies, as bits. */
  readonly touching: number;
}

/** A node's index is a run, but for a merger's, which is its nucleus. */
export interface ChartNode extends ChartItem {
  readonly id: number;
  readonly from: number;
  readonly to: number;
  readonly role: number;
  readonly valency: number;
  readonly gap: Gap | null;
}

export function addHyperedge(item: ChartItem, hyperedge: Hyperedge): void {
  const { edge, node, score, guide } = hyperedge;
  item.incoming.push(hyperedge);
  item.score = Math.max(item.score, score + (edge?.score ?? 0) + (node?.score ?? 0));
  item.guide = Math.max(item.guide, guide + (edge?.guide ?? 0) + (node?.guide ?? 0));
}

export type ChartDerivation = Derivation<Pick<ChartItem, 'incoming' | 'score'>, Hyperedge>;

/** The derivations that end in one of these hyperedges, best first. */
export function derivationsOf(incoming: Hyperedge[]): Generator<ChartDerivation> {
  const forest: Hypergraph<ChartDerivation['vertex'], Hyperedge> = {
    incoming: (item) => item.incoming,
    left: (hyperedge) => hyperedge.edge,
    right: (hyperedge) => hyperedge.node,
    inside: (item) => item.score,
    score: (hyperedge, edge, node) => hyperedge.score + edge + node,
  };
  return derivations(forest, { incoming, score: 0 });
}
