// Which token hangs from which, as a conditional random field over trees, and by what relation.
import { CONJUNCT, FIRST_CONJUNCT, MAIN } from '../process/types.ts';
import type { Search } from '../search.ts';
import { bestTree } from './best-tree.ts';
import { LinkFeatures, ROOT } from './link-features.ts';
import { Features, type Learner, type LogLinear } from './log-linear.ts';
import { linkMarginals } from './marginals.ts';
import { FIRST_MEMBER, LANDED, RELATION_COUNT, type TokenTree } from './relations.ts';
import type { TaggedString } from './tagged-string.ts';

export interface LinkWeights<Weights = LogLinear> {
  readonly links: Weights;
  readonly relations: Weights;
}

export interface Link {
  readonly head: number;
  /** The probability of the link with each relation. */
  readonly probabilities: Float64Array;
}

/** Kept between sentences, as it grows to megabytes. */
const features = new Features();

/** For each token, its likeliest links. */
export function likelyLinks(
  view: TaggedString,
  weights: LinkWeights,
  { least, proposals, moves }: Search,
): Link[][] {
  const n = view.uses.length;
  const linkFeatures = new LinkFeatures(view);
  const { marginals } = scoreLinks(linkFeatures, view.mayGovern, weights.links);
  const heads = [ROOT, ...view.uses.keys()];
  return view.uses.map((_, d) => {
    const marginal = (head: number): number => marginals[(head + 1) * n + d];
    return heads
      .filter((head) => marginal(head) >= least)
      .sort((a, b) => marginal(b) - marginal(a))
      .slice(0, proposals)
      .map((head) => {
        const relations = relationsOf(linkFeatures, d, head, weights.relations);
        for (let role = 0; role < CONJUNCT; role++) {
          const landed = relations[LANDED + role];
          relations[LANDED + role] = Math.min(moves * landed, relations[role] + landed);
        }
        return { head, probabilities: relations.map((p) => p * marginal(head)) };
      });
  });
}

/** For each token, just its link in the best tree: not moved, and to a nucleus only from a leaf. */
export function linksOfBestTree(view: TaggedString, weights: LinkWeights): Link[][] {
  const n = view.uses.length;
  const linkFeatures = new LinkFeatures(view);
  const { marginals } = scoreLinks(linkFeatures, view.mayGovern, weights.links);
  const heads = bestTree(n, (head, d) => marginals[(head + 1) * n + d]);
  return heads.map((head, d) => {
    const relations = relationsOf(linkFeatures, d, head, weights.relations);
    return [{ head, probabilities: relations.fill(0, heads.includes(d) ? FIRST_MEMBER : LANDED) }];
  });
}

export function learnLinks(
  view: TaggedString,
  { heads, relations }: TokenTree,
  weight: number,
  weights: LinkWeights<Learner>,
): void {
  const n = heads.length;
  const linkFeatures = new LinkFeatures(view);
  const mayGovern = view.mayGovern.map((may, t) => may || heads.includes(t));
  const { marginals, starts } = scoreLinks(linkFeatures, mayGovern, weights.links);
  const isRight = (at: number): boolean => (heads[at % n] + 1) * n + (at % n) === at;
  const gradients = marginals.map((p, at) => weight * (Number(isRight(at)) - p));
  weights.links.learnEach(features, starts, gradients);
  for (const [d, head] of heads.entries()) {
    if (head === ROOT) continue;
    const probabilities = relationsOf(linkFeatures, d, head, weights.relations);
    weights.relations.learnClass(features, probabilities, relations[d], weight);
  }
}

/** Leaves every link's features in `features`, from its entry in `starts` to the next. */
function scoreLinks(
  linkFeatures: LinkFeatures,
  mayGovern: readonly boolean[],
  weights: LogLinear,
): { marginals: Float64Array; starts: Int32Array } {
  const n = mayGovern.length;
  const scores = new Float64Array((n + 1) * n).fill(-Infinity);
  const starts = new Int32Array(scores.length + 1);
  const best = new Float64Array(n).fill(-Infinity);
  features.length = 0;
  for (let head = ROOT, at = 0; head < n; head++)
    for (let d = 0; d < n; d++, at++) {
      if (head !== d && mayGovern[head === ROOT ? d : head]) {
        linkFeatures.add(features, d, head);
        scores[at] = weights.score(features, starts[at]);
        best[d] = Math.max(best[d], scores[at]);
      }
      starts[at + 1] = features.length;
    }
  for (let at = 0; at < scores.length; at++) scores[at] = Math.exp(scores[at] - best[at % n]);
  return { marginals: linkMarginals(scores, n), starts };
}

function relationsOf(
  linkFeatures: LinkFeatures,
  d: number,
  head: number,
  weights: LogLinear,
): Float64Array {
  const scores = new Float64Array(RELATION_COUNT);
  if (head === ROOT) return scores.fill(1, MAIN, MAIN + 1);
  features.length = 0;
  linkFeatures.add(features, d, head);
  return weights.classify(features, scores.fill(-Infinity, FIRST_CONJUNCT, MAIN + 1));
}
