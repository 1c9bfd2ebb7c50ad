// Rebuilds the shipped model, byte for byte: npm run train:model -- CORPORA
import { writeFileSync } from 'node:fs';
import { writeModel } from '../src/model/file.ts';
import { DEFAULT_MODEL_PATH } from '../src/model/scorer-names.ts';
import { countAndScore } from './train-model/corpora.ts';
import { learn, TUNING } from './train-model/learn.ts';
import { selectFeatures } from './train-model/select.ts';

const [folder, path = `public/${DEFAULT_MODEL_PATH}`] = process.argv.slice(2);
if (!folder) {
  console.error('Usage: npm run train:model -- CORPORA [OUTPUT]');
  process.exit(2);
}
const { model, examples } = await countAndScore(folder, console.error);
console.error('Learning the weights');
const learnt = learn(selectFeatures(examples, TUNING.minLists));
const grammars = model.weights?.grammars ?? [];
const bytes = writeModel({ ...model, weights: { ...learnt, grammars } });
writeFileSync(path, bytes);
console.error(`Wrote ${path}: ${bytes.length.toLocaleString('en')} bytes`);
