import { convert } from '../src/convert/convert.ts';
import type { NucleusModel } from '../src/parse/nucleus/model.ts';
import { trainNucleus, type TrainOptions } from '../src/parse/nucleus/train.ts';
import { sample } from '../src/parse/treegram/corpus.ts';
import type { Tds } from '../src/tds/tds.ts';
import { unwrap } from '../src/tree/clean.ts';
import { CRAFT, GUM, MASC } from './train-model/corpora.ts';
import { treebankTrees } from './treebank-trees.ts';

export function treebankStructures(name: string, traces: boolean, share = 1): Tds[] {
  return sample(treebankTrees(name), share).map((tree) => convert(unwrap(tree), { traces }));
}

/** GUM's trees are a parser's and have no traces. CRAFT is large and narrow, so a sixth is enough. */
const SOURCES = [
  { file: 'train-masc', share: 1, weight: 1, label: MASC },
  { file: 'train-gum', share: 1, weight: 0.7, label: GUM },
  { file: 'train-craft', share: 1 / 6, weight: 0.5, label: CRAFT },
];

export function trainShipped(onProgress: TrainOptions['onProgress']): NucleusModel {
  const corpora = SOURCES.map(({ file, share }) => treebankStructures(file, true, share));
  return trainNucleus(corpora.flat(), {
    name: 'Stemma English',
    credits: SOURCES.map(({ label }) => `${label.name}: ${label.credit}`),
    weights: corpora.flatMap((structures, i) => structures.map(() => SOURCES[i].weight)),
    onProgress,
  });
}
