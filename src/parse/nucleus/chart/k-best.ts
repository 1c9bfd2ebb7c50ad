// The derivations of a forest, best first and on demand: Algorithm 3 of Huang and Chiang (2005).
import type { Item, Way } from './forest.ts';

export interface Derivation {
  readonly way: Way;
  readonly edge: Derivation | null;
  readonly node: Derivation | null;
  readonly score: number;
}

/** A way with the ranks of the derivations that it takes. */
interface Candidate {
  readonly way: Way;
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

export function* derivations(ways: Way[]): Generator<Derivation> {
  const rankings = new Map<Way[], Ranking>();

  const of = (item: Item | null, rank: number): Derivation | null => item && nth(item.ways, rank);

  function nth(ways: Way[], rank: number): Derivation | null {
    const ranking = rankings.get(ways) ?? { found: [], candidates: ways.map(first), taken: null };
    rankings.set(ways, ranking);
    const { found, candidates } = ranking;
    while (found.length <= rank) {
      if (ranking.taken) candidates.push(...successors(ranking.taken));
      ranking.taken = takeBest(candidates);
      if (!ranking.taken) return null;
      const { way, edgeRank, nodeRank, score } = ranking.taken;
      found.push({ way, edge: of(way.edge, edgeRank), node: of(way.node, nodeRank), score });
    }
    return found[rank];
  }

  /** The edge's rank goes up only while the node's is 0, so that each pair is reached once. */
  function successors({ way, edgeRank, nodeRank }: Candidate): Candidate[] {
    const ranks = way.node ? [[edgeRank, nodeRank + 1]] : [];
    if (way.edge && nodeRank === 0) ranks.push([edgeRank + 1, 0]);
    return ranks.flatMap(([edgeRank, nodeRank]) => {
      const [edge, node] = [of(way.edge, edgeRank), of(way.node, nodeRank)];
      if ((way.edge && !edge) || (way.node && !node)) return [];
      return [
        { way, edgeRank, nodeRank, score: way.score + (edge?.score ?? 0) + (node?.score ?? 0) },
      ];
    });
  }

  for (let rank = 0; ; rank++) {
    const derivation = nth(ways, rank);
    if (!derivation) return;
    yield derivation;
  }
}

function first(way: Way): Candidate {
  const score = way.score + (way.edge?.score ?? 0) + (way.node?.score ?? 0);
  return { way, edgeRank: 0, nodeRank: 0, score };
}

/** The beam keeps these lists too short for a heap to pay. */
function takeBest(candidates: Candidate[]): Candidate | null {
  let best = 0;
  for (let i = 1; i < candidates.length; i++)
    if (candidates[i].score > candidates[best].score) best = i;
  return candidates.splice(best, 1).at(0) ?? null;
}
