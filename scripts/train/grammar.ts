// Rebuilds the shipped grammar, byte for byte: npm run train:grammar -- CORPORA
import { parserFile } from '../../src/parse/languages.ts';
import { writeFileSync } from 'node:fs';
import { writeGrammar } from '../../src/parse/treegram/file.ts';
import { trainGrammar } from '../../src/parse/treegram/train.ts';
import { GRAMMAR_SOURCES, grammarCorpora } from '../corpora/grammar.ts';

const grammar = trainGrammar(grammarCorpora(), {
  sources: GRAMMAR_SOURCES,
  schedule: { sizes: { word: 96, state: 136, span: 168 }, epochs: 18, batchWords: 320 },
  onProgress: (done, total) => console.error(`Epoch ${done} of ${total}`),
});
writeFileSync(`public/${parserFile('treegram')}`, writeGrammar(grammar));
