// Rebuilds the shipped model, byte for byte: npm run train:model -- CORPORA [OUTPUT]
import { writeFileSync } from 'node:fs';
import { writeModel } from '../src/model/file.ts';
import { DEFAULT_MODEL_PATH } from '../src/model/scorer-names.ts';
import { countAndScore } from './train-model/corpora.ts';
import { learn, TUNING } from './train-model/learn.ts';
import { selectFeatures } from './train-model/select.ts';
import { corporaFolder } from './treebank-trees.ts';

const path = process.argv[3] ?? `public/${DEFAULT_MODEL_PATH}`;
const { model, examples } = await countAndScore(corporaFolder(), console.error);
console.error('Learning the weights');
const learnt = learn(selectFeatures(examples, TUNING.minLists));
const grammars = model.weights?.grammars ?? [];
const bytes = writeModel({ ...model, weights: { ...learnt, grammars } });
writeFileSync(path, bytes);
console.error(`Wrote ${path}: ${bytes.length.toLocaleString('en')} bytes`);
