import { InvalidArgumentError, type Command } from 'commander';
import { changesCsv, resultsCsv, resultsLatex, resultsText } from '../formats/results-table.ts';
import { runExperiment } from '../experiment/run.ts';
import type { ExperimentResult } from '../experiment/result.ts';
import { openAsset } from '../node/assets.ts';
import { eachWithLanguage } from '../parse/detect/entries.ts';
import { loadJudge } from '../parse/judges.ts';
import { SCORER_NAMES, type ScorerName } from '../rerank/scorer-names.ts';
import { filesOf, readEntries } from './input.ts';
import { tell } from './messages.ts';
import { scoringModel, modelOption } from './models.ts';
import { examples, formatOption, outputOption, wholeNumber } from './options.ts';
import { withOutput } from './output.ts';
import { showProgress } from './progress.ts';

const FORMATS = {
  text: resultsText,
  csv: resultsCsv,
  latex: resultsLatex,
  json: (result: ExperimentResult): string => `${JSON.stringify(result)}\n`,
  sentences: changesCsv,
};

interface Options {
  readonly k?: number[];
  readonly scorer?: ScorerName[];
  readonly model?: string;
  readonly to: keyof typeof FORMATS;
  readonly json?: boolean;
  readonly output?: string;
}

/** A parser for an option that takes values with commas between them, and may be repeated. */
function listOf<T>(parse: (text: string) => T): (text: string, earlier?: T[]) => T[] {
  return (text, earlier = []) => [...earlier, ...text.split(',').map((item) => parse(item.trim()))];
}

function scorerNamed(text: string): ScorerName {
  const scorer = SCORER_NAMES.find((name) => name === text);
  if (!scorer) throw new InvalidArgumentError(`The scorers are ${SCORER_NAMES.join(', ')}.`);
  return scorer;
}

export function addExperimentCommand(program: Command): void {
  program
    .command('experiment')
    .description('repeat the 2010 paper’s experiment: each scorer and oracle, for growing k')
    .argument('<gold>', 'gold trees or structures')
    .argument('<kbest>', 'k-best lists of the same sentences, in the same order')
    .option('--k <list>', 'the values of k (default: 2,5,10,20,50 and on)', listOf(wholeNumber(1)))
    .option('--scorer <list>', 'the scorers (default: all)', listOf(scorerNamed))
    .addOption(modelOption())
    .addOption(formatOption(Object.keys(FORMATS), 'text'))
    .option('--json', 'the same as --to json')
    .addOption(outputOption())
    .addHelpText(
      'after',
      '\n“--to sentences” lists the sentences most helped and most hurt, as CSV.\n' +
        examples(
          'stemma experiment dev.mrg dev.50best.gz',
          'stemma experiment dev.mrg dev.50best.gz --scorer paper,tds --k 5,50 --to latex',
          'stemma experiment wsj/22 wsj22.1000best --model wsj.model --to csv -o table2.csv',
        ),
    )
    .action((gold: string, kbest: string, options: Options) => {
      const inputs = filesOf([gold, kbest, options.model].filter((path) => path !== undefined));
      return withOutput(options.output, inputs, async (write) => {
        const model = scoringModel(options.model);
        const result = await runExperiment(
          (list, scorer) => loadJudge(openAsset, model, scorer, list.language),
          readEntries([gold], { repeats: 'sentences' }),
          eachWithLanguage(readEntries([kbest], { repeats: 'guess' })),
          {
            ks: options.k,
            scorers: options.scorer,
            onProgress: (done) => showProgress('Sentences scored', done),
          },
        );
        await write(FORMATS[options.json ? 'json' : options.to](result));
        const { failed, skipped } = result;
        if (failed > 0) tell(`Sentences counted as wrong for want of a candidate: ${failed}.`);
        if (skipped > 0) tell(`Sentences left out for want of a gold analysis: ${skipped}.`);
      });
    });
}
