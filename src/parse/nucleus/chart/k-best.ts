// The derivations of a forest, best first and on demand: Algorithm 3 of Huang and Chiang (2005).
import type { ChartItem, Hyperedge } from './forest.ts';

export interface Derivation {
  readonly hyperedge: Hyperedge;
  readonly edge: Derivation | null;
  readonly node: Derivation | null;
  readonly score: number;
}

/** A hyperedge with the ranks of the derivations that it takes. */
interface Candidate {
  readonly hyperedge: Hyperedge;
  readonly edgeRank: number;
  readonly nodeRank: number;
  readonly score: number;
}

interface Ranking {
  readonly found: Derivation[];
  readonly candidates: Candidate[];
  /** The one last taken, whose successors are not yet among the candidates. */
  taken: Candidate | null;
}

export function* derivations(incoming: Hyperedge[]): Generator<Derivation> {
  const rankings = new Map<Hyperedge[], Ranking>();

  const of = (item: ChartItem | null, rank: number): Derivation | null =>
    item && nth(item.incoming, rank);

  function nth(incoming: Hyperedge[], rank: number): Derivation | null {
    const ranking = rankings.get(incoming) ?? {
      found: [],
      candidates: incoming.map(first),
      taken: null,
    };
    rankings.set(incoming, ranking);
    const { found, candidates } = ranking;
    while (found.length <= rank) {
      if (ranking.taken) candidates.push(...successors(ranking.taken));
      ranking.taken = takeBest(candidates);
      if (!ranking.taken) return null;
      const { hyperedge, edgeRank, nodeRank, score } = ranking.taken;
      found.push({
        hyperedge,
        edge: of(hyperedge.edge, edgeRank),
        node: of(hyperedge.node, nodeRank),
        score,
      });
    }
    return found[rank];
  }

  /** The edge's rank goes up only while the node's is 0, so that each pair is reached once. */
  function successors({ hyperedge, edgeRank, nodeRank }: Candidate): Candidate[] {
    const ranks = hyperedge.node ? [[edgeRank, nodeRank + 1]] : [];
    if (hyperedge.edge && nodeRank === 0) ranks.push([edgeRank + 1, 0]);
    return ranks.flatMap(([edgeRank, nodeRank]) => {
      const [edge, node] = [of(hyperedge.edge, edgeRank), of(hyperedge.node, nodeRank)];
      if ((hyperedge.edge && !edge) || (hyperedge.node && !node)) return [];
      return [
        {
          hyperedge,
          edgeRank,
          nodeRank,
          score: hyperedge.score + (edge?.score ?? 0) + (node?.score ?? 0),
        },
      ];
    });
  }

  for (let rank = 0; ; rank++) {
    const derivation = nth(incoming, rank);
    if (!derivation) return;
    yield derivation;
  }
}

function first(hyperedge: Hyperedge): Candidate {
  const score = hyperedge.score + (hyperedge.edge?.score ?? 0) + (hyperedge.node?.score ?? 0);
  return { hyperedge, edgeRank: 0, nodeRank: 0, score };
}

/** The beam keeps these lists too short for a heap to pay. */
function takeBest(candidates: Candidate[]): Candidate | null {
  let best = 0;
  for (let i = 1; i < candidates.length; i++)
    if (candidates[i].score > candidates[best].score) best = i;
  return candidates.splice(best, 1).at(0) ?? null;
}
