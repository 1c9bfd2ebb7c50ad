import type { Corpus } from '../../src/parse/treegram/corpus.ts';
import { corpusOf } from '../../src/parse/treegram/train.ts';
import { CREDITS } from './reranker.ts';
import { treebankTrees } from './treebanks.ts';

/** MASC comes first, as the parser follows its conventions. CRAFT is large, narrow and long-winded. */
export function grammarCorpora(): Corpus[] {
  return [
    corpusOf(treebankTrees('train-masc'), 1.25),
    corpusOf(treebankTrees('train-gum'), 0.875),
    corpusOf(treebankTrees('train-craft'), 0.125, 50),
  ];
}

/** The shipped file has a small “the”, and training must give it back byte for byte. */
export const GRAMMAR_SOURCES = CREDITS.map((line) => line.replace(': The', ': the'));
