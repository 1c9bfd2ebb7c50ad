import type { Tree } from '../tree/tree.ts';

/** The label of a word that came without a tag. */
export const UNTAGGED = '?';

export interface Normalised {
  readonly tree: Tree;
  readonly mappedLabels: boolean;
  readonly guessedTags: boolean;
}

export function normalise(tree: Tree): Normalised {
  return { tree, mappedLabels: false, guessedTags: false };
}
