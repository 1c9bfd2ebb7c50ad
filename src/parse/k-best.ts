// Lazy k-best extraction from any hypergraph: Algorithm 3 of Huang and Chiang (2005).
import { remember } from '../base/tables.ts';

/** It has no cycles, and a hyperedge has at most two tails. */
export interface Hypergraph<V, E> {
  /** Of two that tie, the earlier is taken first. */
  incoming(vertex: V): readonly E[];
  left(hyperedge: E): V | null;
  right(hyperedge: E): V | null;
  /** The score of the vertex's best derivation. */
  inside(vertex: V): number;
  /** The hyperedge's weight with its tails' scores, which are 0 where it has none. */
  score(hyperedge: E, left: number, right: number): number;
  /** A hash of what is built, given the tails' hashes. A vertex then lists only the best of each. */
  hash?(vertex: V, left: number, right: number): number;
}

export interface Derivation<V, E> {
  readonly vertex: V;
  readonly hyperedge: E;
  readonly left: Derivation<V, E> | null;
  readonly right: Derivation<V, E> | null;
  readonly score: number;
  readonly hash: number;
}

/** A hyperedge, with the ranks of the derivations that it takes from its tails. */
type Candidate<E> = readonly [score: number, hyperedge: E, left: number, right: number];

export function* derivations<V, E>(graph: Hypergraph<V, E>, goal: V): Generator<Derivation<V, E>> {
  type Found = Derivation<V, E> | null;
  const lists = new Map<V, { found: Found[]; rest: Generator<Derivation<V, E>> }>();
  const inside = (tail: V | null): number => (tail === null ? 0 : graph.inside(tail));

  function nth(vertex: V | null, rank: number): Found {
    if (vertex === null) return null;
    const { found, rest } = remember(lists, vertex, () => ({ found: [], rest: bestFirst(vertex) }));
    while (found.length <= rank) found.push(rest.next().value ?? null);
    return found[rank];
  }

  function* bestFirst(vertex: V): Generator<Derivation<V, E>> {
    const seen = new Set<number>();
    // The best is last. Pruning keeps these queues too short for a heap to pay.
    const queue = graph
      .incoming(vertex)
      .map((e): Candidate<E> => [
        graph.score(e, inside(graph.left(e)), inside(graph.right(e))),
        e,
        0,
        0,
      ])
      .sort((a, b) => b[0] - a[0])
      .reverse();
    for (let next = queue.pop(); next; next = queue.pop()) {
      const [score, hyperedge, i, j] = next;
      const [left, right] = [nth(graph.left(hyperedge), i), nth(graph.right(hyperedge), j)];
      const hash = graph.hash?.(vertex, left?.hash ?? 0, right?.hash ?? 0) ?? seen.size;
      if (!seen.has(hash)) yield { vertex, hyperedge, left, right, score, hash };
      seen.add(hash);
      offer(queue, hyperedge, i, j + 1);
      // Only while the right rank is 0, so that each pair is reached once.
      if (j === 0) offer(queue, hyperedge, i + 1, 0);
    }
  }

  function offer(queue: Candidate<E>[], hyperedge: E, i: number, j: number): void {
    const [left, right] = [nth(graph.left(hyperedge), i), nth(graph.right(hyperedge), j)];
    if ((i > 0 && !left) || (j > 0 && !right)) return;
    const score = graph.score(hyperedge, left?.score ?? 0, right?.score ?? 0);
    queue.splice(queue.findLastIndex(([other]) => other < score) + 1, 0, [score, hyperedge, i, j]);
  }

  yield* bestFirst(goal);
}
