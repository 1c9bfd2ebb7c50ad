// Prints the figures of docs/model.md that `stemma experiment` does not give.
// npm run measure:model -- CORPORA [dev|test] [SECTION...]
import { convertDependencies } from '../../src/convert/ud/convert.ts';
import type { Analysis } from '../../src/document/entry.ts';
import { scoresOf, sumTallies } from '../../src/metrics/scores.ts';
import { openAsset } from '../../src/node/assets.ts';
import { LANGUAGE_CODES } from '../../src/parse/language-names.ts';
import { languageOf, parserFile } from '../../src/parse/languages.ts';
import { readNucleusModel } from '../../src/parse/nucleus/file.ts';
import { parseNucleus } from '../../src/parse/nucleus/parse.ts';
import { CANDIDATES_HEEDED } from '../../src/rerank/doubt.ts';
import { NO_COUNTS, type Judge } from '../../src/rerank/judge.ts';
import { ranking, scoreList } from '../../src/rerank/scorers.ts';
import { corporaFolder } from '../corpora/treebanks.ts';
import { udTrees } from '../corpora/ud.ts';
import { crossValidate, namesOf, tableOf } from '../train/reranker/combined.ts';
import { measureDoubt, measureGovernors } from './doubt.ts';
import { listsOf, scoresWith, shippedJudge, type List } from './lists.ts';

const [split = 'dev', ...chosen] = process.argv.slice(3);
const shipped = await shippedJudge();
const english = await listsOf(corporaFolder(), split);
/** So many sentences of each other language are parsed. */
const SAMPLE = 60;

function print(name: string, figures: Readonly<Record<string, number | null>>): void {
  const cells = Object.entries(figures).map(([key, value]) => `${key} ${value?.toFixed(2)}`);
  console.log(`${name.padEnd(32)}${cells.join('  ')}`);
}

function rerank(
  name: string,
  judge: Judge,
  lists: readonly List[],
  change = (analysis: Analysis): Analysis => analysis,
): void {
  const winner = (analyses: readonly Analysis[]): number =>
    ranking(scoreList(judge, 'combined', analyses.map(change)))[0];
  print(name, scoresWith(lists, winner));
}

function governors(name: string, judge: Judge, lists: readonly List[]): void {
  const golds = lists.filter((_, index) => index % 4 === 0).map(({ gold }) => gold.tds);
  print(name, measureGovernors(judge, golds));
}

const SECTIONS: Readonly<Record<string, () => void>> = {
  ablation() {
    const tables = english.map((list) => tableOf(shipped, list));
    const all = namesOf('trees');
    const without = (...names: string[]): string[] => all.filter((name) => !names.includes(name));
    const variants = {
      all,
      'without the parser': without('rank'),
      'without links and readings': without('links', 'uses'),
      'without phrases': without('phrases'),
      'with the counts too': [...new Set([...all, ...namesOf('counts')])],
      'the counts for the network': namesOf('counts'),
    };
    for (const [name, names] of Object.entries(variants))
      print(name, scoresOf(sumTallies(crossValidate(tables, names))));
  },
  inputs() {
    rerank('as they are', shipped, english);
    rerank('no scores', shipped, english, ({ tds, tree }) => ({ tds, tree }));
    rerank('no trees', shipped, english, ({ tds, score }) => ({ tds, score }));
    rerank('counts as the user’s own', { ...shipped, own: true }, english);
  },
  doubt() {
    print('doubt, with candidates', measureDoubt(shipped, english, true));
    print('doubt, one structure', measureDoubt(shipped, english, false));
  },
  governors: () => governors('governors', shipped, english),
  languages() {
    for (const code of LANGUAGE_CODES.filter((other) => other !== 'en')) {
      const model = openAsset(parserFile('nucleus', languageOf(code)), readNucleusModel);
      const judge = { ...NO_COUNTS, network: model.guide.network };
      const trees = udTrees(code, split);
      const sample = trees.filter((_, i) => i % Math.ceil(trees.length / SAMPLE) === 0);
      const lists = sample.map(convertDependencies).map((tds) => {
        const tokens = tds.words.map(({ form }) => ({ form, tag: 'X' }));
        return { gold: { tds }, analyses: parseNucleus(model, tokens, { k: CANDIDATES_HEEDED }) };
      });
      print(
        `${code} parser`,
        scoresWith(lists, () => 0),
      );
      rerank(`${code} combined`, judge, lists);
      print(`${code} doubt`, measureDoubt(judge, lists, true));
      governors(`${code} governors`, judge, lists);
    }
  },
};

for (const [name, measure] of Object.entries(SECTIONS))
  if (chosen.length === 0 || chosen.includes(name)) measure();
