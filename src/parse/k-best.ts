// Lazy k-best extraction from any hypergraph: Algorithm 3 of Huang and Chiang (2005).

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
interface Candidate<E> {
  readonly hyperedge: E;
  readonly i: number;
  readonly j: number;
  readonly score: number;
}

export function* derivations<V, E>(graph: Hypergraph<V, E>, goal: V): Generator<Derivation<V, E>> {
  const list = new List(graph, new Map(), goal);
  for (let rank = 0, next; (next = list.nth(rank)); rank++) yield next;
}

/** The derivations of one vertex, the best first. */
class List<V, E> {
  private readonly graph: Hypergraph<V, E>;
  private readonly lists: Map<V, List<V, E>>;
  private readonly vertex: V;
  private readonly found: Derivation<V, E>[] = [];
  private readonly seen = new Set<number>();
  /** The best is last. Pruning keeps these queues too short for a heap to pay. */
  private readonly queue: Candidate<E>[] = [];
  /** Its successors are offered only when the next derivation is wanted. */
  private taken: Candidate<E> | undefined;

  constructor(graph: Hypergraph<V, E>, lists: Map<V, List<V, E>>, vertex: V) {
    this.graph = graph;
    this.lists = lists;
    this.vertex = vertex;
    lists.set(vertex, this);
    for (const hyperedge of graph.incoming(vertex)) this.offer(hyperedge, 0, 0);
  }

  nth(rank: number): Derivation<V, E> | null {
    const { graph, vertex, found, seen } = this;
    while (found.length <= rank) {
      if (this.taken) this.offerSuccessors(this.taken);
      this.taken = this.queue.pop();
      if (!this.taken) return null;
      const { hyperedge, i, j, score } = this.taken;
      const left = this.ofTail(graph.left(hyperedge), i);
      const right = this.ofTail(graph.right(hyperedge), j);
      const hash = graph.hash?.(vertex, left?.hash ?? 0, right?.hash ?? 0) ?? seen.size;
      if (!seen.has(hash)) found.push({ vertex, hyperedge, left, right, score, hash });
      seen.add(hash);
    }
    return found[rank];
  }

  private offerSuccessors({ hyperedge, i, j }: Candidate<E>): void {
    if (this.ofTail(this.graph.right(hyperedge), j + 1)) this.offer(hyperedge, i, j + 1);
    // Only while the right rank is 0, so that each pair is reached once.
    if (j === 0 && this.ofTail(this.graph.left(hyperedge), i + 1)) this.offer(hyperedge, i + 1, 0);
  }

  private offer(hyperedge: E, i: number, j: number): void {
    const { graph, queue } = this;
    const left = this.scoreOf(graph.left(hyperedge), i);
    const score = graph.score(hyperedge, left, this.scoreOf(graph.right(hyperedge), j));
    let at = queue.length;
    for (; at > 0 && queue[at - 1].score >= score; at--) queue[at] = queue[at - 1];
    queue[at] = { hyperedge, i, j, score };
  }

  private scoreOf(tail: V | null, rank: number): number {
    if (tail === null) return 0;
    return rank === 0 ? this.graph.inside(tail) : (this.ofTail(tail, rank)?.score ?? -Infinity);
  }

  private ofTail(tail: V | null, rank: number): Derivation<V, E> | null {
    if (tail === null) return null;
    return (this.lists.get(tail) ?? new List(this.graph, this.lists, tail)).nth(rank);
  }
}
