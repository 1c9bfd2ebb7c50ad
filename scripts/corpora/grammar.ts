import type { Corpus } from '../../src/parse/treegram/corpus.ts';
import { corpusOf } from '../../src/parse/treegram/train.ts';
import { treebankTrees } from './treebanks.ts';

/** MASC comes first, as the parser follows its conventions. CRAFT is large, narrow and long-winded. */
export function grammarCorpora(): Corpus[] {
  return [
    corpusOf(treebankTrees('train-masc'), 1.25),
    corpusOf(treebankTrees('train-gum'), 0.875),
    corpusOf(treebankTrees('train-craft'), 0.125, 50),
  ];
}

export const GRAMMAR_SOURCES = [
  'MASC: the American National Corpus project (Ide and others), CC BY 3.0',
  'GUM: Zeldes and the Georgetown annotators; annotations CC BY 4.0, texts CC BY or CC BY-SA',
  'CRAFT: University of Colorado, CC BY 3.0',
];
