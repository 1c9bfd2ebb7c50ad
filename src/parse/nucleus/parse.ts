import type { Analysis } from '../../document/entry.ts';
import { canonical, structureKey } from '../../tds/canonical.ts';
import { flatStructure } from '../../tds/flat.ts';
import { NO_BLOCK, type Block, type Token, type Word } from '../../tds/tds.ts';
import { parseInPieces, type Cutting } from '../pieces.ts';
import { parseLattice } from './chart/chart.ts';
import { derivationsOf } from './chart/forest.ts';
import { prune } from './chart/pruning.ts';
import { segment } from './chart/segmentation.ts';
import { derivedStructure } from './chart/structure.ts';
import { withLikelyFunctions } from './guide/functions.ts';
import type { Settled } from './guide/guide.ts';
import { posteriorsOf } from './guide/posteriors.ts';
import type { NucleusModel } from './model.ts';
import { estimatesFrom } from './process/estimates.ts';
import { alongOneTree, lessSure, searchFor, type Search } from './search.ts';
import { tagTokens } from './guide/tagging.ts';

export interface NucleusOptions {
  /** The most candidates. The default is 1. */
  readonly k?: number;
  readonly search?: Partial<Search>;
  /** For each word. They do not steer a sentence that is parsed in pieces. */
  readonly settled?: readonly (Settled | null)[];
  /** Told how many edges each chart had. */
  readonly onChart?: (edges: number) => void;
}

export const NUCLEUS_CUTTING: Cutting<Analysis> = {
  longest: 70,
  piece: { least: 35, most: 70, last: 5 },
  places: [
    ['after', /^[\p{Sentence_Terminal};]+$/u],
    ['after', /^\p{Term}+$/u],
  ],
  join: underFirstRoot,
};

/** Derivations may differ in tags alone, so more are read than structures are wanted. */
const DERIVATIONS_PER_STRUCTURE = 20;
/** With so many candidates, the search is not widened for more. */
const ENOUGH = 10;

/**
 * The best structures, best first: always at least one. A sentence that was parsed in pieces has
 * just one, with no score. If any part of it had to be left flat, its `parser` is `fallback`.
 */
export function parseNucleus(
  model: NucleusModel,
  tokens: readonly Token[],
  options: NucleusOptions = {},
): Analysis[] {
  const forms = tokens.map(({ form }) => form);
  const settled = forms.length > NUCLEUS_CUTTING.longest ? [] : options.settled;
  return parseInPieces(forms, options.k ?? 1, NUCLEUS_CUTTING, (start, end, k) =>
    parsePiece(model, tokens.slice(start, end), { ...options, k, settled }),
  );
}

function parsePiece(
  model: NucleusModel,
  tokens: readonly Token[],
  options: NucleusOptions,
): Analysis[] {
  const { k = 1, onChart } = options;
  const estimates = estimatesFrom(model.counts);
  const tagging = tagTokens(model.guide, tokens, options.settled);
  const forms = tokens.map(({ form }) => form);
  const attempt = (search: Search): Analysis[] => {
    const posteriors = posteriorsOf(forms, model.guide.readings, tagging, search);
    const lattice = segment(posteriors, estimates, model.mergers, search);
    const forest = parseLattice(search.prune ? prune(lattice) : lattice, estimates, search);
    onChart?.(forest.edges);
    const found = new Map<string, Analysis>();
    let read = 0;
    for (const derivation of derivationsOf(forest.incoming)) {
      const tds = derivedStructure(derivation, tokens, posteriors.string, estimates, tagging.tagOf);
      const name = structureKey(tds);
      if (!found.has(name)) found.set(name, { tds, score: derivation.score, parser: 'nucleus' });
      if (found.size >= k || ++read >= k * DERIVATIONS_PER_STRUCTURE) break;
    }
    return [...found.values()].map((analysis) => ({
      ...analysis,
      tds: withLikelyFunctions(analysis.tds, tagging.functions),
    }));
  };
  const search = { ...searchFor(k, model.info.words), ...model.guide.weights, ...options.search };
  let found = attempt(search);
  if (found.length > 0 && found.length < Math.min(k, ENOUGH)) {
    const more = attempt({ ...lessSure(search), ...options.search });
    if (more.length > found.length) found = more;
  }
  if (found.length === 0) found = attempt(alongOneTree(search));
  return found.length > 0 ? found : [{ tds: flatStructure(tokens), parser: 'fallback' }];
}

function underFirstRoot(pieces: readonly Analysis[]): Analysis {
  const words: Word[] = [];
  const blocks: Block[] = [];
  for (const { tds } of pieces) {
    const offset = blocks.length;
    for (const word of tds.words) words.push({ ...word, block: word.block + offset });
    for (const block of tds.blocks) {
      const above = offset === 0 ? NO_BLOCK : 0;
      blocks.push({ ...block, parent: block.parent === NO_BLOCK ? above : block.parent + offset });
    }
  }
  return { tds: canonical({ words, blocks }, 0).tds };
}
