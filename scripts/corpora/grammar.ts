import type { Corpus } from '../../src/parse/treegram/corpus.ts';
import { corpusOf } from '../../src/parse/treegram/train.ts';
import { treebankTrees } from './treebanks.ts';

/** What the T-grams are counted in. CRAFT is large, narrow and long-winded. */
export function grammarCorpora(): Corpus[] {
  return [
    corpusOf(treebankTrees('train-masc')),
    corpusOf(treebankTrees('train-gum')),
    corpusOf(treebankTrees('train-craft'), 0.125, 50),
  ];
}
