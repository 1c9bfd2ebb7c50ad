// The packed parse forest: edges, which may still take dependents, and nodes, which are complete.
import type { Unit } from '../process/string.ts';
import type { Nucleus } from './lattice.ts';

/** One way to derive an item: from an edge, a node, both or neither. */
export interface Way {
  /** `land` attaches a moved string; `leave` closes an edge, less a dependent that moves away. */
  readonly act: 'attach' | 'land' | 'close' | 'leave';
  readonly edge: Edge | null;
  readonly node: Node | null;
  /** What this step adds to their scores, and to their guides' scores. */
  readonly score: number;
  readonly guide: number;
}

export interface Item {
  readonly nucleus: Nucleus;
  readonly ways: Way[];
  /** The best of its derivations' scores, and of the link guides' unweighted shares of them. */
  score: number;
  guide: number;
}

/** All that the probabilities of F, M and S ask of an edge. Equal patterns are one object. */
export interface Pattern {
  readonly id: number;
  readonly nucleus: Nucleus;
  readonly units: readonly Unit[];
  readonly valency: number;
  readonly adjuncts: readonly number[];
  /** The roles of the moved strings that landed here. */
  readonly landed: readonly number[];
  readonly next: Map<number, Pattern>;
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
interface Stray {
  readonly kind: 'stray';
  readonly id: number;
  readonly node: Node;
}

interface Island {
  readonly at: number;
  readonly unit: Unit;
}

/**
 * An edge's index is a set of positions: the run of tokens around its head, and the islands, which
 * are tokens of its nucleus or of a merged string that the run has yet to reach.
 */
export interface Edge extends Item {
  readonly from: number;
  readonly to: number;
  readonly islands: readonly Island[];
  readonly pattern: Pattern;
  /** Dependents come on the right first, so that an analysis has one derivation. */
  readonly turned: boolean;
  readonly moving: Gap | Stray | null;
  /** The ends of the run at which the string that brought `moving` lies, as bits. */
  readonly touching: number;
}

export const LEFT_END = 1;
export const RIGHT_END = 2;

/** A node's index is a run, but for a merger's, which is its nucleus. */
export interface Node extends Item {
  readonly id: number;
  readonly from: number;
  readonly to: number;
  readonly role: number;
  readonly valency: number;
  readonly gap: Gap | null;
}

export function addWay(item: Item, way: Way): void {
  item.ways.push(way);
  item.score = Math.max(item.score, way.score + (way.edge?.score ?? 0) + (way.node?.score ?? 0));
  item.guide = Math.max(item.guide, way.guide + (way.edge?.guide ?? 0) + (way.node?.guide ?? 0));
}
