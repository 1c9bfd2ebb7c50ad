import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { analysisOf, type Analysis, type Entry } from '../../src/document/entry.ts';
import { readSource } from '../../src/formats/read/read.ts';
import type { SourceLabel } from '../../src/rerank/train.ts';

export const MASC: SourceLabel = {
  name: 'MASC',
  credit: 'The American National Corpus project (Ide and others), CC BY 3.0',
};
export const GUM: SourceLabel = {
  name: 'GUM',
  credit: 'Zeldes and the Georgetown annotators; annotations CC BY 4.0, texts CC BY or CC BY-SA',
};
/** It is large and narrow. The weight was chosen on dev. */
export const CRAFT: SourceLabel = {
  name: 'CRAFT',
  weight: 0.1,
  credit: 'University of Colorado, CC BY 3.0',
};

export const CREDITS = [MASC, GUM, CRAFT].map(({ name, credit }) => `${name}: ${credit}`);

export function entriesOf(folder: string, name: string): AsyncGenerator<Entry> {
  return readSource({ name, chunks: createReadStream(join(folder, name)) });
}

export function goldOf(entry: Entry): Analysis {
  const gold = analysisOf(entry);
  if (!gold) throw new Error(`A gold tree cannot be read: ${entry.problem?.cause}`);
  return gold;
}
