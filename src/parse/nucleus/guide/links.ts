// From scores of single links to their probabilities over all projective trees.
import { MAIN } from '../process/types.ts';
import type { Search } from '../search.ts';
import { bestTree } from './best-tree.ts';
import { linkMarginals } from './marginals.ts';
import { FIRST_MEMBER, ROOT } from '../../../learn/network/targets.ts';
import { LANDED, RELATION_COUNT } from './relations.ts';

/** Both take a dependent token and its head. */
export interface LinkScorer {
  /** A logarithm. */
  score(d: number, head: number): number;
  /** The probability of each relation, if there is such a link. */
  relations(d: number, head: number): Float64Array;
}

export interface Link {
  readonly head: number;
  /** The probability of the link with each relation. */
  readonly probabilities: Float64Array;
}

/** For each token, its likeliest links. */
export function likelyLinks(
  scorer: LinkScorer,
  mayGovern: readonly boolean[],
  { least, proposals, oneTree }: Search,
): Link[][] {
  const n = mayGovern.length;
  const marginals = linkMarginals(linkWeights(scorer, mayGovern), n);
  const marginal = (head: number, d: number): number => marginals[(head + 1) * n + d];
  const relationsOf = (d: number, head: number): Float64Array =>
    head === ROOT
      ? new Float64Array(RELATION_COUNT).fill(1, MAIN, MAIN + 1)
      : scorer.relations(d, head);

  // In the one best tree nothing is moved, and only a leaf may be a member of a nucleus.
  if (oneTree)
    return bestTree(n, marginal).map((head, d, heads) => {
      const ruledOut = heads.includes(d) ? FIRST_MEMBER : LANDED;
      return [{ head, probabilities: relationsOf(d, head).fill(0, ruledOut) }];
    });
  return mayGovern.map((_, d) =>
    [ROOT, ...mayGovern.keys()]
      .filter((head) => marginal(head, d) >= least)
      .sort((a, b) => marginal(b, d) - marginal(a, d))
      .slice(0, proposals)
      .map((head) => ({
        head,
        probabilities: relationsOf(d, head).map((p) => p * marginal(head, d)),
      })),
  );
}

function linkWeights(scorer: LinkScorer, mayGovern: readonly boolean[]): Float64Array {
  const n = mayGovern.length;
  const scores = new Float64Array((n + 1) * n).fill(-Infinity);
  const best = new Float64Array(n).fill(-Infinity);
  for (let head = ROOT, at = 0; head < n; head++)
    for (let d = 0; d < n; d++, at++)
      if (head !== d && mayGovern[head === ROOT ? d : head])
        best[d] = Math.max(best[d], (scores[at] = scorer.score(d, head)));
  return scores.map((score, at) => Math.exp(score - best[at % n]));
}
