import { readFileSync } from 'node:fs';
import { analyse } from '../../src/document/entry.ts';
import { inventoryOf } from '../../src/learn/network/inventory.ts';
import { scheduleFor, trainNetwork } from '../../src/learn/network/train.ts';
import { structureExample } from '../../src/parse/nucleus/train.ts';
import { chainsOf } from '../../src/parse/treegram/chains.ts';
import { readModel } from '../../src/rerank/file.ts';
import { Trainer } from '../../src/rerank/train.ts';
import { readBrackets } from '../../src/tree/brackets.ts';
import { build } from '../support/notation.ts';

export const shipped = readModel(readFileSync('public/models/default.bin'));

export const parsed = (brackets: string, score?: number) =>
  analyse({ tree: readBrackets(brackets), ...(score !== undefined && { score }) });

export const structure = (sentence: string, notation: string) => ({
  tds: build(sentence, notation),
});

export function trained(analyses, source = { name: 'test' }) {
  const trainer = new Trainer();
  for (const analysis of analyses) trainer.add(analysis, source);
  return trainer.finish('test');
}

export const SONG = structure(
  'Mary/NNP is/AUX singing/VBG an/DT old/JJ and/CC beautiful/JJ song/NN',
  '[V ~is singing [N Mary] [N ~an song {J &and +[J old] +[J beautiful]}]]',
);

export const ON_VERB =
  '(S (NP (PRP She)) (VP (VBD watched) (NP (NNS birds)) (PP (IN with) (NP (NNS binoculars)))) (. .))';
export const ON_NOUN =
  '(S (NP (PRP She)) (VP (VBD watched) (NP (NP (NNS birds)) (PP (IN with) (NP (NNS binoculars))))) (. .))';
export const GARBLED =
  '(NP (NP (PRP She) (JJ watched)) (VP (VBZ birds) (ADVP (RB with)) (ADJP (JJ binoculars))) (. .))';

export const TREEBANK = [
  ON_VERB,
  '(S (NP (NNS Cats) (CC and) (NNS dogs)) (VP (VBP chase) (NP (JJ small) (NNS birds))) (. .))',
  '(S (NP (PRP He)) (VP (VBD sang) (CC and) (VBD danced) (ADVP (RB well))) (. .))',
  '(S (NP (DT The) (NN man) (PP (IN in) (NP (NNP Rome)))) (VP (VBZ has) (VP (VBN left))) (. .))',
].map((tree) => parsed(tree));

/** A small network that has learnt just these analyses, with their phrases if they have trees. */
export function networkOf(analyses) {
  const examples = analyses.map(({ tds, tree }) => ({
    ...structureExample(tds),
    chains: tree && chainsOf(tree),
  }));
  const sizes = { word: 16, state: 16, span: 16, layers: 1 };
  const schedule = scheduleFor(20, { sizes, epochs: 300, dropout: 0 });
  return trainNetwork({ inventory: inventoryOf(examples), schedule, examples: () => examples });
}
