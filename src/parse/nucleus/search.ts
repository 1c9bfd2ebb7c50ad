/** How the parser searches. Its score is log P(T) · P(S|T) plus the guides' weighted logarithms. */
export interface Search {
  /** The weights of the guides' probabilities. At 0 they only propose, and the model alone decides. */
  readonly links: number;
  readonly readings: number;
  /** Whether only the links of the guides' best tree are proposed. */
  readonly oneTree: boolean;
  /** The least probability of a link or a nucleus that is proposed, and of a reading. */
  readonly least: number;
  readonly leastReading: number;
  /** The least probability of a valency that the lexicon allows. */
  readonly leastValency: number;
  /** The most links that are proposed for a token, and the most sets of tokens around a head. */
  readonly proposals: number;
  /** How far the guides' logarithms may fall short of each token's best link, for ten tokens. */
  readonly guideBeam: number;
  /** A cell keeps its `width` best edges and nodes, within `beam` of the best. */
  readonly beam: number;
  readonly width: number;
  /** The cells of one length share this many edges a token, over the square root of the length. */
  readonly budget: number;
  /** Supply-and-demand pruning, which is switched off only to measure it. */
  readonly prune: boolean;
}

/** Tuned on the development set. */
export const DEFAULT_SEARCH: Search = {
  links: 6,
  readings: 1,
  oneTree: false,
  least: 1e-3,
  leastReading: 0.03,
  leastValency: 1e-4,
  proposals: 8,
  guideBeam: 7,
  beam: 22,
  width: 24,
  budget: 16,
  prune: true,
};

/** More candidates need more of the forest. A guide that learnt from few `words` counts for less. */
export function searchFor(k: number, words: number): Search {
  const { links, least, guideBeam, beam, width, budget } = DEFAULT_SEARCH;
  const more = Math.log(k);
  return {
    ...DEFAULT_SEARCH,
    links: Math.min(links, Math.max(1, 1.6 * Math.log10(words) - 2)),
    least: least / Math.sqrt(k),
    guideBeam: guideBeam + more,
    beam: beam + 4 * more,
    width: width + 4 * more,
    budget: budget + 4 * more,
  };
}

/** For a second try, when the guide was too sure to propose as many structures as are wanted. */
export function lessSure(search: Search): Search {
  const { guideBeam, beam } = search;
  return { ...search, least: 1e-12, leastReading: 1e-6, guideBeam: 3 * guideBeam, beam: 5 * beam };
}

/**
 * For a last try, when the beam has lost every complete analysis. The links of the guides' one
 * best tree make so small a chart that it needs no beam to speak of.
 */
export function alongOneTree(search: Search): Search {
  const unbounded = { guideBeam: Infinity, beam: Infinity, budget: Infinity };
  const width = 4 * search.width;
  return { ...search, ...unbounded, width, oneTree: true, least: 1e-9, leastValency: 0 };
}
