import type { Factor } from './factor.ts';

/** How one scorer scores one list. Scoring and explaining both follow it, so they agree. */
export interface Plan {
  readonly factors: readonly { readonly factor: Factor; readonly weight: number }[];
  /** What the parser's score or order adds to each analysis, if anything. */
  readonly parser?: readonly number[];
}
