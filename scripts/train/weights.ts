// Fits the weights of `combined` and of doubt: npm run train:weights -- CORPORA
// The network has seen all the training treebanks, so they are fitted on dev.
import { writeFileSync } from 'node:fs';
import { remember } from '../../src/base/tables.ts';
import { doubtCues } from '../../src/rerank/doubt.ts';
import generated from '../../src/rerank/weights.generated.json' with { type: 'json' };
import { corporaFolder, mixed } from '../corpora/treebanks.ts';
import { draftOf } from '../measure/doubt.ts';
import { listsOf, shippedJudge } from '../measure/lists.ts';
import { learnLinear, yesOrNo, type Lesson } from './linear.ts';
import { fitCombined, namesOf, tableOf } from './reranker/combined.ts';

const judge = await shippedJudge();
const lists = await listsOf(corporaFolder(), 'dev');
const named = (names: readonly string[], weights: Float64Array): Record<string, number> =>
  Object.fromEntries(names.map((name, i) => [name, Number(weights[i].toFixed(3))]));

const tables = lists.map((list) => tableOf(judge, list));
for (const setting of ['trees', 'structures', 'counts'] as const) {
  const names = namesOf(setting);
  // In place, as doubt is fitted to the winners under these weights.
  Object.assign(generated.combined, { [setting]: named(names, fitCombined(tables, names)) });
}

const settings = new Map<string, { names: string[]; lessons: Lesson[] }>();
for (const list of lists)
  for (const by of [judge, { ...judge, network: undefined }])
    for (const withRivals of [true, false]) {
      const { tds, candidates, wrong } = draftOf(by, list, withRivals);
      const { setting, cues } = doubtCues(by, tds, candidates);
      const names = Object.keys(cues[0]);
      const { lessons } = remember(settings, setting, () => ({ names, lessons: [] }));
      for (const [b, own] of cues.entries())
        lessons.push(
          yesOrNo({ features: [...names.keys()], values: Object.values(own) }, wrong[b]),
        );
    }
for (const [setting, { names, lessons }] of settings) {
  const weights = learnLinear(names.length, () => mixed(lessons), { epochs: 60, rate: 1 });
  Object.assign(generated.doubt, { [setting]: named(names, weights) });
}

writeFileSync('src/rerank/weights.generated.json', `${JSON.stringify(generated, null, 2)}\n`);
