import type { Analysis } from '../../document/entry.ts';
import { structureKey } from '../../tds/canonical.ts';
import { flatStructure } from '../../tds/flat.ts';
import type { Token } from '../../tds/tds.ts';
import { InputError } from '../../base/input-error.ts';
import { parseLattice } from './chart/chart.ts';
import { derivations } from './chart/k-best.ts';
import { prune } from './chart/pruning.ts';
import { segment } from './chart/segmentation.ts';
import { derivedStructure } from './chart/structure.ts';
import { posteriorsOf } from './guide/posteriors.ts';
import type { NucleusModel } from './model.ts';
import { cutIntoPieces, joinPieces } from './pieces.ts';
import { estimatesFrom } from './process/estimates.ts';
import { alongOneTree, searchFor, type Search } from './search.ts';
import { tagTokens } from './tagging.ts';

export interface ParseOptions {
  /** The most candidates. The default is 1. */
  readonly k?: number;
  readonly search?: Partial<Search>;
  /** Told how many edges each chart had. */
  readonly onChart?: (edges: number) => void;
}

/** Derivations may differ in tags alone, so more are read than structures are wanted. */
const DERIVATIONS_PER_STRUCTURE = 20;

/**
 * The best structures, best first: always at least one. A sentence that was parsed in pieces has
 * just one, with no score. If any part of it had to be left flat, its `parser` is `fallback`.
 */
export function parseNucleus(
  model: NucleusModel,
  tokens: readonly Token[],
  options: ParseOptions = {},
): Analysis[] {
  if (tokens.length === 0) throw new InputError('A sentence needs at least one word.');
  const pieces = cutIntoPieces(tokens);
  if (pieces.length === 1) return parsePiece(model, tokens, options);
  const parts = pieces.map((piece) => parsePiece(model, piece, { ...options, k: 1 })[0]);
  const parser = parts.some((part) => part.parser === 'fallback') ? 'fallback' : 'nucleus';
  return [{ tds: joinPieces(parts.map(({ tds }) => tds)), parser }];
}

function parsePiece(
  model: NucleusModel,
  tokens: readonly Token[],
  options: ParseOptions,
): Analysis[] {
  const { k = 1, onChart } = options;
  const estimates = estimatesFrom(model.counts);
  const tagging = tagTokens(model.guides.tagger, tokens);
  const first = { ...searchFor(k), ...options.search };
  for (const search of [first, alongOneTree(first)]) {
    const posteriors = posteriorsOf(model.guides, tagging.words, tagging.probabilities, search);
    const lattice = segment(posteriors, estimates, model.mergers, search);
    const forest = parseLattice(search.prune ? prune(lattice) : lattice, estimates, search);
    onChart?.(forest.edges);

    const found = new Map<string, Analysis>();
    let read = 0;
    for (const derivation of derivations(forest.incoming)) {
      const tds = derivedStructure(derivation, tokens, posteriors.string, estimates, tagging.tagOf);
      const name = structureKey(tds);
      if (!found.has(name)) found.set(name, { tds, score: derivation.score, parser: 'nucleus' });
      if (found.size >= k || ++read >= k * DERIVATIONS_PER_STRUCTURE) break;
    }
    if (found.size > 0) return [...found.values()];
  }
  return [{ tds: flatStructure(tokens), parser: 'fallback' }];
}
