/** How the parser searches. Its score is log P(T) · P(S|T) plus the guides' weighted logarithms. */
export interface Search {
  /** The weights of the guides' probabilities. At 0 they only propose, and the model alone decides. */
  readonly links: number;
  readonly readings: number;
  /** The least probability of a link or a nucleus that is proposed, and of a reading. */
  readonly least: number;
  readonly leastReading: number;
  /** The least probability of a valency that the lexicon allows. */
  readonly leastValency: number;
  /** The most sets of tokens that are proposed around one head. */
  readonly nuclei: number;
  /** How far the guides' logarithms may fall short of each token's best link, for ten tokens. */
  readonly regret: number;
  /** A cell keeps its `width` best edges and nodes, within `beam` of the best. */
  readonly beam: number;
  readonly width: number;
  /** Supply-and-demand pruning, which is switched off only to measure it. */
  readonly prune: boolean;
}

/** Tuned on the development set. */
export const DEFAULT_SEARCH: Search = {
  links: 2,
  readings: 1,
  least: 1e-3,
  leastReading: 0.03,
  leastValency: 1e-4,
  nuclei: 8,
  regret: 6,
  beam: 14,
  width: 24,
  prune: true,
};

/** For a second try, when the first proposals hold no complete analysis. */
export function widened(search: Search): Search {
  return {
    ...search,
    least: 1e-7,
    leastValency: 0,
    nuclei: 2 * search.nuclei,
    regret: 3 * search.regret,
    beam: 2 * search.beam,
  };
}
