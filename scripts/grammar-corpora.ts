import type { Corpus } from '../src/parse/treegram/corpus.ts';
import { corpusOf } from '../src/parse/treegram/train.ts';
import { treebankTrees } from './treebank-trees.ts';

/** MASC comes first, as the parser follows its conventions. CRAFT is large, narrow and long-winded. */
export function grammarCorpora(): Corpus[] {
  return [
    corpusOf(treebankTrees('train-masc'), 1.25),
    corpusOf(treebankTrees('train-gum'), 0.875),
    corpusOf(treebankTrees('train-craft'), 0.125, 50),
  ];
}
