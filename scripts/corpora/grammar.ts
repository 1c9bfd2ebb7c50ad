import { usableTrees } from '../../src/parse/treegram/train.ts';
import type { Tree } from '../../src/tree/tree.ts';
import { sample } from './sample.ts';
import { treebankTrees } from './treebanks.ts';

/** What the T-grams are counted in. CRAFT is large, narrow and long-winded. */
export function grammarTrees(): Tree[] {
  return [
    ...usableTrees(treebankTrees('train-masc')),
    ...usableTrees(treebankTrees('train-gum')),
    ...sample(usableTrees(treebankTrees('train-craft'), 50), 0.125),
  ];
}
