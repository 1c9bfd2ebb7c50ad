// Rebuilds the shipped nucleus model, byte for byte: npm run train:nucleus -- CORPORA
import { parserFile } from '../../src/parse/languages.ts';
import { writeFileSync } from 'node:fs';
import { showProgress } from '../../src/cli/progress.ts';
import { writeNucleusModel } from '../../src/parse/nucleus/file.ts';
import { trainShipped } from '../corpora/nucleus.ts';

const model = trainShipped((done, total) => showProgress('Training', done, total));
writeFileSync(`public/${parserFile('nucleus')}`, writeNucleusModel(model));
