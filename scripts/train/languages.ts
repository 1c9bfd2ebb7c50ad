// Rebuilds the parsers of the languages other than English: npm run train:languages -- CORPORA [CODE...]
// One network learns them all, and then goes on with each alone.
import { writeFileSync } from 'node:fs';
import { seededRandom } from '../../src/base/random.ts';
import { isWordFeature } from '../../src/learn/network/features.ts';
import { inventoryOf } from '../../src/learn/network/inventory.ts';
import { trainNetwork, type Schedule } from '../../src/learn/network/train.ts';
import { languageOf, parserFile } from '../../src/parse/languages.ts';
import { writeNucleusModel } from '../../src/parse/nucleus/file.ts';
import { trainNucleus } from '../../src/parse/nucleus/train.ts';
import { udCredits } from '../corpora/ud.ts';
import { epochOf, progressOf, variedEpoch } from './parsers/lessons.ts';
import { muon } from './parsers/muon.ts';
import { nativeKernel } from './parsers/native-kernel.ts';
import { stored } from './parsers/stored.ts';
import { UD_LANGUAGES, udCourse } from './parsers/ud-course.ts';

const TOGETHER: Schedule = {
  sizes: { word: 96, state: 192, span: 192, layers: 3 },
  epochs: 14,
  batchWords: 2000,
  dropout: 0.25,
  rate: 0.003,
};
const ALONE: Schedule = { ...TOGETHER, epochs: 6, batchWords: 1500, rate: 0.0013 };
/** It gains French 0.6 BAS on dev, in half an hour. The others have not been tried with it. */
const LONG_ALONE: Schedule = { ...ALONE, epochs: 20, rate: 0.002, dropout: 0.3 };

const kernel = nativeKernel();
const courses = UD_LANGUAGES.map((code) => udCourse(code, seededRandom(1959)));
const shared = stored('shared', () =>
  trainNetwork({
    inventory: inventoryOf(
      courses.flatMap(({ lessons }) => epochOf(lessons, 0, 1)),
      {},
      2,
    ),
    schedule: TOGETHER,
    examples: (epoch) => courses.flatMap((course) => variedEpoch(course, epoch)),
    kernel,
    optimiser: muon,
    onProgress: progressOf('All'),
  }),
);

// Each file holds what was learnt from all the languages.
const credits = UD_LANGUAGES.flatMap((code, i) => [
  ...udCredits(languageOf(code).name),
  ...courses[i].credits,
]);
for (const code of process.argv.length > 3 ? process.argv.slice(3) : UD_LANGUAGES) {
  const [course, language] = [courses[UD_LANGUAGES.indexOf(code)], languageOf(code)];
  const own = { lexicon: course.lexicon, context: [`language ${code}`] };
  const network = stored(code, () => {
    const all = course.lessons.flatMap(({ examples }, lesson) => (lesson === 1 ? [] : examples));
    const { counts, features, functions } = inventoryOf(all, own, 2);
    // A feature that is rare here may have been learnt from another language.
    const borrowed = shared.shape.features.filter(
      (name) => counts.has(name) && !isWordFeature(name),
    );
    return trainNetwork({
      inventory: {
        ...shared.shape,
        ...own,
        counts,
        functions,
        features: [...new Set([...features, ...borrowed])],
      },
      schedule: code === 'fr' ? LONG_ALONE : ALONE,
      examples: (epoch) => variedEpoch(course, epoch),
      from: shared,
      kernel,
      optimiser: muon,
      onProgress: progressOf(language.name),
    });
  });
  const name = `Stemma ${language.name}`;
  const model = trainNucleus(course.structures, { name, credits: [...new Set(credits)], network });
  writeFileSync(`public/${parserFile('nucleus', language)}`, writeNucleusModel(model));
}
