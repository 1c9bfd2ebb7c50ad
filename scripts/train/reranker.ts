// Rebuilds the shipped model, byte for byte: npm run train:model -- CORPORA [OUTPUT]
import { writeFileSync } from 'node:fs';
import { writeModel } from '../../src/rerank/file.ts';
import { DEFAULT_MODEL_PATH } from '../../src/rerank/scorer-names.ts';
import { countAndScore } from '../corpora/reranker.ts';
import { learn, TUNING } from './reranker/learn.ts';
import { selectFeatures } from './reranker/select.ts';
import { corporaFolder } from '../corpora/treebanks.ts';

const path = process.argv[3] ?? `public/${DEFAULT_MODEL_PATH}`;
const { model, examples } = await countAndScore(corporaFolder(), console.error);
console.error('Learning the weights');
const learnt = learn(selectFeatures(examples, TUNING.minLists));
const grammars = model.weights?.grammars ?? [];
const bytes = writeModel({ ...model, weights: { ...learnt, grammars } });
writeFileSync(path, bytes);
console.error(`Wrote ${path}: ${bytes.length.toLocaleString('en')} bytes`);
