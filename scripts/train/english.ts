// Rebuilds both English parsers, which share one network: npm run train:english -- CORPORA
import { writeFileSync } from 'node:fs';
import { seededRandom } from '../../src/base/random.ts';
import { convert } from '../../src/convert/penn/convert.ts';
import { inventoryOf } from '../../src/learn/network/inventory.ts';
import { trainNetwork } from '../../src/learn/network/train.ts';
import { parserFile } from '../../src/parse/languages.ts';
import { writeNucleusModel } from '../../src/parse/nucleus/file.ts';
import { trainNucleus } from '../../src/parse/nucleus/train.ts';
import { writeGrammar } from '../../src/parse/treegram/file.ts';
import { corpusOf, trainGrammar } from '../../src/parse/treegram/train.ts';
import { grammarCorpora } from '../corpora/grammar.ts';
import { countedStructures } from '../corpora/nucleus.ts';
import { CREDITS } from '../corpora/reranker.ts';
import { udCredits } from '../corpora/ud.ts';
import { englishCourse, MASC_CONTEXT, writtenTrees } from './parsers/english-course.ts';
import { epochOf, progressOf, variedEpoch } from './parsers/lessons.ts';
import { nativeKernel } from './parsers/native-kernel.ts';
import { stored } from './parsers/stored.ts';

const course = englishCourse(seededRandom(1959));
const network = stored('en', () =>
  trainNetwork({
    inventory: inventoryOf(epochOf(course.lessons, 0, 1), { ...course, context: MASC_CONTEXT }, 2),
    schedule: {
      sizes: { word: 96, state: 144, span: 160, layers: 3 },
      epochs: 26,
      batchWords: 450,
      dropout: 0.22,
      rate: 0.003,
    },
    examples: (epoch) => variedEpoch(course, epoch),
    kernel: nativeKernel(),
    onProgress: progressOf('English'),
  }),
);

const credits = [...CREDITS, ...udCredits('English'), ...course.credits];
const written = writtenTrees();
const grammar = trainGrammar([...grammarCorpora(), corpusOf(written)], {
  sources: credits,
  network,
});
writeFileSync(`public/${parserFile('treegram')}`, writeGrammar(grammar));
const structures = [
  ...countedStructures(),
  ...written.map((tree) => convert(tree, { traces: true })),
];
const model = trainNucleus(structures, { name: 'Stemma English', credits, network });
writeFileSync(`public/${parserFile('nucleus')}`, writeNucleusModel(model));
