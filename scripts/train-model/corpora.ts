import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { analysisOf, type Entry } from '../../src/document/entry.ts';
import { readSource } from '../../src/formats/read/read.ts';
import type { Model } from '../../src/model/model.ts';
import { mergeModels, Trainer, type SourceLabel } from '../../src/model/train.ts';
import { exampleOf, type Example } from './examples.ts';

export const MASC: SourceLabel = {
  name: 'MASC',
  weight: 1,
  credit: 'The American National Corpus project (Ide and others), CC BY 3.0',
};
export const GUM: SourceLabel = {
  name: 'GUM',
  weight: 1,
  credit: 'Zeldes and the Georgetown annotators; annotations CC BY 4.0, texts CC BY or CC BY-SA',
};
export const CRAFT: SourceLabel = {
  name: 'CRAFT',
  weight: 0.1,
  credit: 'University of Colorado, CC BY 3.0',
};

export function entriesOf(folder: string, name: string): AsyncGenerator<Entry> {
  return readSource({ name, chunks: createReadStream(join(folder, name)) });
}

export async function count(folder: string, name: string, source: SourceLabel): Promise<Model> {
  const trainer = new Trainer();
  for await (const entry of entriesOf(folder, name)) {
    const analysis = analysisOf(entry);
    if (!analysis) throw new Error(`${name} has a tree that cannot be read.`);
    trainer.add(analysis, source);
  }
  return trainer.finish(source.name);
}

/** The lists of a k-best file with their gold trees, scored with the counts of `model`. */
export async function examplesOf(
  model: Model,
  folder: string,
  goldName: string,
  listsName: string,
): Promise<Example[]> {
  const examples: Example[] = [];
  const golds = entriesOf(folder, goldName);
  for await (const list of entriesOf(folder, listsName)) {
    const next = await golds.next();
    const gold = next.done ? null : analysisOf(next.value);
    if (!gold) throw new Error(`${goldName} does not line up with ${listsName}.`);
    if (list.parses.length > 0) examples.push(exampleOf(model, gold, list));
  }
  return examples;
}

const FOLDS = [0, 1, 2, 3, 4].map((fold) => `kbest/train-masc-fold${fold}`);

/** The counts of all three treebanks, and each MASC fold's lists scored without that fold. */
export async function countAndScore(
  folder: string,
  onStep: (step: string) => void,
): Promise<{ model: Model; examples: Example[] }> {
  onStep('Counting the treebanks');
  const gum = await count(folder, 'treebanks/train-gum.mrg', GUM);
  const craft = await count(folder, 'treebanks/train-craft.mrg', CRAFT);
  const folds: Model[] = [];
  for (const fold of FOLDS) folds.push(await count(folder, `${fold}.mrg`, MASC));
  const examples: Example[] = [];
  for (const [index, fold] of FOLDS.entries()) {
    onStep(`Scoring ${fold}`);
    const others = mergeModels([...folds.toSpliced(index, 1), gum, craft], '');
    examples.push(...(await examplesOf(others, folder, `${fold}.mrg`, `${fold}.50best.gz`)));
  }
  const masc = await count(folder, 'treebanks/train-masc.mrg', MASC);
  return { model: mergeModels([masc, gum, craft], 'Stemma English'), examples };
}
