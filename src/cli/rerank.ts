import { Option, type Command } from 'commander';
import { carriedOver } from '../document/carry.ts';
import { analyse, type Entry } from '../document/entry.ts';
import { TEXT_FORMATS, type TextFormat } from '../formats/writers.ts';
import { addCount } from '../base/tables.ts';
import { openAsset } from '../node/assets.ts';
import { eachWithLanguage } from '../parse/detect/entries.ts';
import { LANGUAGE_CODES } from '../parse/language-names.ts';
import { loadJudge } from '../parse/judges.ts';
import { misgivingOf } from '../rerank/familiarity.ts';
import { canJudge, type Judge } from '../rerank/judge.ts';
import { DEFAULT_SCORER, SCORER_NAMES } from '../rerank/scorer-names.ts';
import { ranking, scoreList } from '../rerank/scorers.ts';
import { SCORER_DESCRIPTIONS, type ScorerName } from '../rerank/scorer-names.ts';
import { filesOf, readEntries } from './input.ts';
import { tell } from './messages.ts';
import { scoringModel, modelOption } from './models.ts';
import { examples, formatOption, outputOption, wholeNumber } from './options.ts';
import { withOutput } from './output.ts';
import { showProgress } from './progress.ts';
import { writeEntries } from './write-entries.ts';

interface Options {
  readonly k?: number;
  readonly scorer: ScorerName;
  readonly model?: string;
  readonly language?: string;
  readonly to: TextFormat;
  readonly output?: string;
}

const SCORERS_HELP = SCORER_NAMES.map((name) => `  ${name.padEnd(10)}${SCORER_DESCRIPTIONS[name]}`);

export function addRerankCommand(program: Command): void {
  program
    .command('rerank')
    .description('choose the best of each sentence’s candidates')
    .argument('<file...>', 'k-best lists, or plain trees of the same words')
    .option('--k <n>', 'look only at each sentence’s first n candidates', wholeNumber(1))
    .addOption(
      new Option('--scorer <name>', 'how to score').choices(SCORER_NAMES).default(DEFAULT_SCORER),
    )
    .addOption(
      new Option(
        '--language <code>',
        'the sentences’ language, in place of the one detected',
      ).choices(LANGUAGE_CODES),
    )
    .addOption(modelOption())
    .addOption(formatOption(TEXT_FORMATS, 'brackets'))
    .addOption(outputOption())
    .addHelpText('after', `\nScorers:\n${SCORERS_HELP.join('\n')}`)
    .addHelpText(
      'after',
      examples(
        'stemma rerank dev.50best.gz --to brackets -o best.mrg',
        'stemma rerank dev.50best.gz --k 5 --scorer paper --to xml',
        'stemma rerank wsj22.1000best --model wsj.model --to json',
      ),
    )
    .action((files: string[], options: Options) => {
      const inputs = filesOf(options.model === undefined ? files : [...files, options.model]);
      return withOutput(options.output, inputs, (write) =>
        writeEntries(winners(files, scoringModel(options.model), options), write, {
          format: options.to,
          chosen: options.to !== 'json',
        }),
      );
    });
}

async function* winners(
  files: readonly string[],
  model: Judge,
  { k, scorer, language }: Options,
): AsyncGenerator<Entry> {
  let [done, ranked] = [0, 0];
  const [unjudged, unfamiliar] = [new Map<string, number>(), new Map<string, number>()];
  for await (const entry of eachWithLanguage(readEntries(files, { repeats: 'guess' }))) {
    showProgress('Sentences reranked', ++done);
    // What a person has worked on stands. A flagged sentence may hold corrections too.
    if (entry.parses.length < 2 || (entry.status ?? 'untouched') !== 'untouched') {
      yield entry;
      continue;
    }
    const analyses = entry.parses.slice(0, k).map((parse) => analyse(parse));
    const { words } = analyses[0].tds;
    const judge = await loadJudge(openAsset, model, scorer, language ?? entry.language);
    const misgiving = misgivingOf(judge, scorer, words);
    if (misgiving && !canJudge(judge, words)) {
      addCount(unjudged, misgiving);
      yield entry;
      continue;
    }
    if (misgiving) addCount(unfamiliar, misgiving);
    ranked++;
    const [chosen] = ranking(scoreList(judge, scorer, analyses));
    yield { ...entry, chosen, tds: carriedOver(entry, analyses[chosen].tds) };
  }
  for (const [cause, count] of unjudged) tell(`Sentences left as they were: ${count}. ${cause}`);
  for (const [warning, count] of unfamiliar) if (count > ranked / 2) tell(warning);
}
