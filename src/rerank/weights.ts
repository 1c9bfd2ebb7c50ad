import type { KeyTable } from '../learn/key-table.ts';
import type { LatentGrammar } from './latent/grammar.ts';

/** What a list offers: trees and parser scores, trees alone, or structures without trees. */
export const LIST_KINDS = ['scored', 'unscored', 'structures'] as const;
export type ListKind = (typeof LIST_KINDS)[number];

/** Feature weights are whole multiples of this, which keeps the file small. */
export const FEATURE_STEP = 1 / 512;

/** What `combined` has learnt. Unlike counts, it cannot be added to. */
export interface LearntWeights {
  /** For each setting, what each factor is multiplied by, by the factor's name. */
  readonly factors: Readonly<Record<ListKind, Readonly<Record<string, number>>>>;
  /** From a feature's key to its weight in steps. */
  readonly features: KeyTable;
  readonly grammars: readonly LatentGrammar[];
}
