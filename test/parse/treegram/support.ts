import { readFileSync } from 'node:fs';
import { trainGrammar } from '../../../src/parse/treegram/train.ts';
import { readBrackets } from '../../../src/tree/brackets.ts';

/** No limit binds, and every word is known. */
export const UNLIMITED = {
  depth: 9,
  branching: 9,
  openings: 99,
  words: 99,
  frequency: 1,
  knownWord: 1,
  preHeads: 0,
  markov: false,
} as const;

export const trees = (...texts: string[]) => texts.map(readBrackets);

export const TOY = trees(
  '(S (NP (NNS dogs)) (VP (VBP see) (NP (NNS cats))))',
  '(S (NP (NNS cats)) (VP (VBP see) (NP (NP (NNS dogs)) (PP (IN with) (NP (NNS fish))))))',
  '(S (NP (NNS dogs)) (VP (VBP fish) (PP (IN with) (NP (JJ big) (NNS cats)))))',
  '(S (NP (JJ big) (JJ big) (NNS fish)) (VP (VBP see) (NP (NNS dogs)) (PP (IN with) (NP (NNS cats)))))',
  '(S (VP (VBP fish) (NP (NNS fish) (NNS dogs))))',
  '(S (NP (NNS fish) (NNS cats)) (VP (VBP fish)))',
);

export function toyGrammar(treebank = TOY, epochs = 160) {
  const schedule = { sizes: { word: 16, state: 16, span: 24, layers: 2 }, epochs, batchWords: 16 };
  return trainGrammar(treebank, { sources: ['toy'], schedule });
}

export const shipped = (path: string) => readFileSync(`public/${path}`);
