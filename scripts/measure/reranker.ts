// Prints the figures of docs/model.md that `stemma experiment` does not give.
// npm run measure:model -- CORPORA [dev|test] [SECTION...]
import { readShippedModel } from '../../src/cli/models.ts';
import type { Analysis } from '../../src/document/entry.ts';
import type { PartName } from '../../src/rerank/factor.ts';
import { withWeights, type Model } from '../../src/rerank/model.ts';
import { ranking, scoreList } from '../../src/rerank/scorers.ts';
import { Trainer } from '../../src/rerank/train.ts';
import { draftsOf, fitDoubt, measureDoubt, measureGovernors } from './doubt.ts';
import { listsOf, scoresWith } from './lists.ts';
import { entriesOf, goldOf } from '../corpora/reranker.ts';
import { corporaFolder } from '../corpora/treebanks.ts';

const folder = corporaFolder();
const [split = 'dev', ...chosen] = process.argv.slice(3);
const shipped = readShippedModel();
const lists = await listsOf(folder, split);

function print(name: string, figures: Readonly<Record<string, number | null>>): void {
  const cells = Object.entries(figures).map(([key, value]) => `${key} ${value?.toFixed(2)}`);
  console.log(`${name.padEnd(44)}${cells.join('  ')}`);
}

function rerank(
  name: string,
  model: Model,
  change = (analysis: Analysis): Analysis => analysis,
): void {
  const winner = (analyses: readonly Analysis[]): number =>
    ranking(scoreList(model, 'combined', analyses.map(change)))[0];
  print(name, scoresWith(lists, winner));
}

async function trainedOn(name: string, sentences: number, trees: boolean): Promise<Model> {
  const trainer = new Trainer();
  let left = sentences;
  for await (const entry of entriesOf(folder, `treebanks/${name}.mrg`)) {
    if (left-- === 0) break;
    const gold = goldOf(entry);
    trainer.add(trees ? gold : { tds: gold.tds }, { name });
  }
  return trainer.finish(name);
}

const SECTIONS: Readonly<Record<string, () => void | Promise<void>>> = {
  ablation() {
    const scores = lists.map(({ analyses }) => scoreList(shipped, 'combined', analyses));
    const ablations: PartName[][] = [
      [],
      ['Parser'],
      ['BGM', 'BEM', 'WFM'],
      ['Tree model'],
      ['TDS features'],
      ['Tree features'],
      ['TDS features', 'Tree features'],
      ['BGM', 'BEM', 'WFM', 'Tree model'],
    ];
    for (const off of ablations) {
      const winner = (_: unknown, index: number): number =>
        ranking(
          scores[index].map(({ parts }) => ({
            total: parts.reduce(
              (sum, { name, value }) => sum + (off.includes(name) ? 0 : value),
              0,
            ),
          })),
        )[0];
      print(`without ${off.join(', ') || 'nothing'}`, scoresWith(lists, winner));
    }
  },
  inputs() {
    rerank('no scores', shipped, ({ tds, tree }) => ({ tds, tree }));
    rerank('no trees', shipped, ({ tds, score }) => ({ tds, score }));
  },
  async models() {
    const gum = await trainedOn('train-gum', Infinity, true);
    rerank('GUM, counts only', gum);
    rerank('GUM, shipped weights', withWeights(gum, shipped));
    const few = await trainedOn('train-gum', 100, false);
    rerank('100 structures, shipped weights', withWeights(few, shipped));
  },
  doubt() {
    print('doubt, with candidates', measureDoubt(shipped, draftsOf(shipped, lists, true)));
    print('doubt, one structure', measureDoubt(shipped, draftsOf(shipped, lists, false)));
  },
  'doubt-weights'() {
    print('with candidates', fitDoubt(shipped, draftsOf(shipped, lists, true)));
    print('one structure', fitDoubt(shipped, draftsOf(shipped, lists, false)));
  },
  governors() {
    const golds = lists.filter((_, index) => index % 4 === 0).map(({ gold }) => gold.tds);
    print('governors', measureGovernors(shipped, golds));
  },
};

for (const [name, measure] of Object.entries(SECTIONS))
  if (chosen.length === 0 || chosen.includes(name)) await measure();
