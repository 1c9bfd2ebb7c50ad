import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { analysisOf, type Analysis, type Entry } from '../../src/document/entry.ts';
import { readSource } from '../../src/formats/read/read.ts';
import { View } from '../../src/rerank/events/view.ts';
import { pairsOf } from '../../src/document/pairs.ts';
import { KeyTable } from '../../src/learn/key-table.ts';
import { binarise, ORDERS } from '../../src/rerank/latent/binarise.ts';
import type { LatentGrammar } from '../../src/rerank/latent/grammar.ts';
import type { Model } from '../../src/rerank/model.ts';
import { mergeModels, Trainer, type SourceLabel } from '../../src/rerank/train.ts';
import { exampleOf, type Example } from '../train/reranker/examples.ts';
import { learnLatent } from '../train/reranker/latent.ts';

const MASC: SourceLabel = {
  name: 'MASC',
  credit: 'The American National Corpus project (Ide and others), CC BY 3.0',
};
const GUM: SourceLabel = {
  name: 'GUM',
  credit: 'Zeldes and the Georgetown annotators; annotations CC BY 4.0, texts CC BY or CC BY-SA',
};
/** It is large and narrow. The weight was chosen on dev. */
const CRAFT: SourceLabel = {
  name: 'CRAFT',
  weight: 0.1,
  credit: 'University of Colorado, CC BY 3.0',
};

export const CREDITS = [MASC, GUM, CRAFT].map(({ name, credit }) => `${name}: ${credit}`);

/** Together they are train-masc. Each has lists from a parser that had not seen it. */
const FOLDS = [0, 1, 2, 3, 4].map((fold) => `kbest/train-masc-fold${fold}`);

export function entriesOf(folder: string, name: string): AsyncGenerator<Entry> {
  return readSource({ name, chunks: createReadStream(join(folder, name)) });
}

export function goldOf(entry: Entry): Analysis {
  const gold = analysisOf(entry);
  if (!gold) throw new Error(`A gold tree cannot be read: ${entry.problem?.cause}`);
  return gold;
}

/** The counts of a treebank. `keep` is given each of its sentences. */
async function count(
  entries: AsyncIterable<Entry>,
  source: SourceLabel,
  keep?: Analysis[],
): Promise<Model> {
  const trainer = new Trainer();
  for await (const entry of entries) {
    const gold = goldOf(entry);
    trainer.add(gold, source);
    keep?.push(gold);
  }
  return trainer.finish(source.name);
}

/** The lists of a k-best file with their gold trees, scored by `model`. */
async function examplesOf(
  model: Model,
  golds: AsyncIterable<Entry>,
  lists: AsyncIterable<Entry>,
): Promise<Example[]> {
  const examples: Example[] = [];
  for await (const [gold, list] of pairsOf(golds, lists))
    if (list.parses.length > 0) examples.push(exampleOf(model, goldOf(gold), list));
  return examples;
}

/** The grammars of all the parts; or, given the index of one, as if they had not seen it. */
function learnGrammars(parts: readonly Analysis[][]): (leftOut?: number) => LatentGrammar[] {
  const learnt = ORDERS.map((order) => {
    const trees = parts.map((part) => part.map((gold) => binarise(new View(gold), order)));
    return { trees, without: learnLatent(trees.flat(), order) };
  });
  return (leftOut) =>
    learnt.map(({ trees, without }) => without(leftOut === undefined ? [] : trees[leftOut]));
}

function withGrammars(model: Model, grammars: LatentGrammar[]): Model {
  const factors = { scored: {}, unscored: {}, structures: {} };
  return { ...model, weights: { factors, features: new KeyTable(1), grammars } };
}

/** A model of all three treebanks, and each fold's lists as a model without that fold scores them. */
export async function countAndScore(
  folder: string,
  onStep: (step: string) => void,
): Promise<{ model: Model; examples: Example[] }> {
  const read = (name: string): AsyncGenerator<Entry> => entriesOf(folder, name);
  onStep('Counting the treebanks');
  const kept = Array.from({ length: FOLDS.length + 1 }, (): Analysis[] => []);
  const counted: Model[] = [];
  for (const [i, fold] of FOLDS.entries())
    counted.push(await count(read(`${fold}.mrg`), MASC, kept[i]));
  counted.push(await count(read('treebanks/train-gum.mrg'), GUM, kept[FOLDS.length]));
  counted.push(await count(read('treebanks/train-craft.mrg'), CRAFT));
  onStep('Learning the hidden states');
  const grammars = learnGrammars(kept.splice(0));
  const examples: Example[] = [];
  for (const [i, fold] of FOLDS.entries()) {
    onStep(`Scoring ${fold}`);
    const others = withGrammars(mergeModels(counted.toSpliced(i, 1), ''), grammars(i));
    examples.push(...(await examplesOf(others, read(`${fold}.mrg`), read(`${fold}.50best.gz`))));
  }
  return { model: withGrammars(mergeModels(counted, 'Stemma English'), grammars()), examples };
}
