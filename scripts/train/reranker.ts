// Rebuilds the shipped model, byte for byte: npm run train:model -- CORPORA [OUTPUT]
import { writeFileSync } from 'node:fs';
import { writeModel } from '../../src/rerank/file.ts';
import { DEFAULT_MODEL_PATH } from '../../src/rerank/scorer-names.ts';
import { Trainer } from '../../src/rerank/train.ts';
import { CRAFT, entriesOf, goldOf, GUM, MASC } from '../corpora/reranker.ts';
import { corporaFolder } from '../corpora/treebanks.ts';

const path = process.argv[3] ?? `public/${DEFAULT_MODEL_PATH}`;
const trainer = new Trainer();
for (const source of [MASC, GUM, CRAFT]) {
  const file = `treebanks/train-${source.name.toLowerCase()}.mrg`;
  for await (const entry of entriesOf(corporaFolder(), file)) trainer.add(goldOf(entry), source);
}
const bytes = writeModel(trainer.finish('Stemma English'));
writeFileSync(path, bytes);
console.error(`Wrote ${path}: ${bytes.length.toLocaleString('en')} bytes`);
