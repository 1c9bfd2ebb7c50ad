import type { KeyTable } from '../learn/key-table.ts';
import type { LatentGrammar } from './latent/grammar.ts';

/** What a list offers: trees and parser scores, trees alone, or structures without trees. */
export const SETTINGS = ['scored', 'unscored', 'structures'] as const;
export type Setting = (typeof SETTINGS)[number];

/** Feature weights are whole multiples of this, which keeps the file small. */
export const FEATURE_STEP = 1 / 512;

/** What `combined` has learnt. Unlike counts, it cannot be added to. */
export interface Weights {
  /** For each setting, what each factor is multiplied by, by the factor's name. */
  readonly factors: Readonly<Record<Setting, Readonly<Record<string, number>>>>;
  /** From a feature's key to its weight in steps. */
  readonly features: KeyTable;
  readonly grammars: readonly LatentGrammar[];
}
