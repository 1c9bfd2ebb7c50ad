// Rebuilds both English parsers, which share one network: npm run train:english -- CORPORA
// The network learns from the treebanks, and then goes on with its own parses of everyday text too.
import { writeFileSync } from 'node:fs';
import { seededRandom } from '../../src/base/random.ts';
import { convert } from '../../src/convert/penn/convert.ts';
import { inventoryOf } from '../../src/learn/network/inventory.ts';
import type { Network } from '../../src/learn/network/network.ts';
import { trainNetwork, type Schedule } from '../../src/learn/network/train.ts';
import { parserFile } from '../../src/parse/languages.ts';
import { writeNucleusModel } from '../../src/parse/nucleus/file.ts';
import { structureExample, trainNucleus } from '../../src/parse/nucleus/train.ts';
import { chainsOf } from '../../src/parse/treegram/chains.ts';
import { writeGrammar } from '../../src/parse/treegram/file.ts';
import { trainGrammar, usableTrees } from '../../src/parse/treegram/train.ts';
import { grammarTrees } from '../corpora/grammar.ts';
import { countedStructures } from '../corpora/nucleus.ts';
import { CREDITS } from '../corpora/reranker.ts';
import { udCredits } from '../corpora/ud.ts';
import { englishLessons, lesson, MASC_CONTEXT, writtenTrees } from './parsers/english-course.ts';
import { courseOf, epochOf, progressOf, variedEpoch, type Course } from './parsers/lessons.ts';
import { muon } from './parsers/muon.ts';
import { nativeKernel } from './parsers/native-kernel.ts';
import { sureParses } from './parsers/self-training.ts';
import { stored } from './parsers/stored.ts';

const FIRST: Schedule = {
  sizes: { word: 96, state: 144, span: 160, layers: 3 },
  epochs: 26,
  batchWords: 450,
  dropout: 0.22,
  rate: 0.003,
};
const SECOND: Schedule = { ...FIRST, epochs: 24, batchWords: 1500, rate: 0.0027 };

function train(course: Course, schedule: Schedule, from?: Network): Network {
  const context = { lexicon: course.lexicon, context: MASC_CONTEXT };
  const inventory = inventoryOf(epochOf(course.lessons, 0, 1), context, 2);
  const { readings, chains } = from?.shape ?? inventory;
  return trainNetwork({
    inventory: { ...inventory, readings, chains },
    schedule,
    examples: (epoch) => variedEpoch(course, epoch),
    from,
    kernel: nativeKernel(),
    optimiser: from && muon,
    onProgress: progressOf('English'),
  });
}

const random = seededRandom(1959);
const lessons = englishLessons(random);
const written = writtenTrees();
const trees = [...grammarTrees(), ...usableTrees(written)];
const course = courseOf('en', lessons, random);
const network = stored('en-second', () => {
  const first = stored('en', () => train(course, FIRST));
  const examples = sureParses(trainGrammar(trees, { sources: [], network: first })).map(
    ({ tds, tree }) => ({ ...structureExample(tds), chains: tree && chainsOf(tree) }),
  );
  console.error(`Sure of ${examples.length} everyday sentences`);
  const all = [...lessons, lesson('masc', examples, 0.6, 0.15)];
  return train(courseOf('en', all, random), SECOND, first);
});

const credits = [...CREDITS, ...udCredits('English'), ...course.credits];
const grammar = trainGrammar(trees, { sources: credits, network });
writeFileSync(`public/${parserFile('treegram')}`, writeGrammar(grammar));
const structures = [
  ...countedStructures(),
  ...written.map((tree) => convert(tree, { traces: true })),
];
const model = trainNucleus(structures, { name: 'Stemma English', credits, network });
writeFileSync(`public/${parserFile('nucleus')}`, writeNucleusModel(model));
