import { PARSER_NAMES, type ParserName } from '../parse/parser.ts';
import { basename } from 'node:path';
import { Option, type Command } from 'commander';
import { analysisOf } from '../document/entry.ts';
import { writeModel } from '../rerank/file.ts';
import { totalOf } from '../rerank/model.ts';
import { MAX_WEIGHT, Trainer } from '../rerank/train.ts';
import { InputError } from '../base/input-error.ts';
import { displayName, documentNameOf, filesOf, readEntries, tolerantly } from './input.ts';
import { tell, UsageError } from './messages.ts';
import { readModelFile, readShippedModel } from './models.ts';
import { examples, numberFrom, wholeNumber } from './options.ts';
import { isStandardOutput, withOutput } from './output.ts';
import { showProgress } from './progress.ts';
import { trainGrammarFile } from './train-grammar.ts';
import { trainNucleusFile } from './train-nucleus.ts';

interface Options {
  readonly output: string;
  readonly merge?: string[];
  readonly shipped?: boolean;
  readonly weight: number;
  readonly name?: string;
  readonly parser?: ParserName;
  readonly epochs?: number;
}

export function addTrainCommand(program: Command): void {
  program
    .command('train')
    .description('count treebanks or TDS files into a model, or merge models')
    .argument('[treebank...]', 'trees, XML, JSON or CoNLL-U')
    .requiredOption('-o, --output <model>', 'the file to write')
    .option('--merge <model...>', 'add the counts of these models')
    .option('--shipped', 'add the counts of the shipped model')
    .option('--weight <n>', 'how much each sentence counts', numberFrom(0.1, MAX_WEIGHT), 1)
    .option('--name <text>', 'the model’s name (default: the first file’s)')
    .addOption(
      new Option('--parser <name>', 'train this parser, in any language, and not the reranker')
        .choices(PARSER_NAMES)
        .conflicts(['merge', 'shipped', 'weight']),
    )
    .option('--epochs <n>', 'with --parser treegram: how often to read the trees', wholeNumber(1))
    .addHelpText(
      'after',
      examples(
        'stemma train wsj/0[2-9] wsj/1? wsj/2[01] -o wsj.model',
        'stemma train corrected.json --shipped --weight 3 -o mine.model',
        'stemma train --merge part1.model part2.model -o whole.model',
        'stemma train wsj/0[2-9] --parser treegram -o wsj.grammar',
        'stemma train corrected.json --parser nucleus -o french.nucleus',
      ),
    )
    .action((treebanks: string[], options: Options) => {
      const inputs = [...treebanks, ...(options.merge ?? [])];
      if (inputs.length === 0) throw new UsageError('Name a treebank, or models to --merge.');
      if (isStandardOutput(options.output) && process.stdout.isTTY)
        throw new UsageError('A model is not text. Name a file for it.');
      if (options.epochs !== undefined && options.parser !== 'treegram')
        throw new UsageError('--epochs goes with --parser treegram.');
      const name = options.name ?? documentNameOf(inputs);
      const build = (): Promise<Uint8Array> => {
        if (options.parser === 'treegram') return trainGrammarFile(treebanks, options.epochs);
        return options.parser ? trainNucleusFile(treebanks, name) : train(treebanks, name, options);
      };
      return withOutput(options.output, filesOf(inputs), async (write) => write(await build()));
    });
}

async function train(
  treebanks: readonly string[],
  name: string,
  { merge = [], shipped, weight }: Options,
): Promise<Uint8Array> {
  const trainer = new Trainer();
  if (shipped) trainer.addModel(readShippedModel());
  for (const path of filesOf(merge)) trainer.addModel(readModelFile(path));
  let done = 0;
  for (const path of treebanks) {
    const source = { name: basename(displayName(path)), weight };
    const entries = readEntries([path], { repeats: 'sentences' });
    for await (const entry of treebanks.length > 1 ? tolerantly(entries) : entries) {
      const analysis = analysisOf(entry);
      if (analysis) trainer.add(analysis, source);
      if (analysis) showProgress('Sentences counted', ++done);
    }
  }
  if (treebanks.length > 0 && done === 0) throw new InputError('There is no sentence to train on.');
  const model = trainer.finish(name);
  const [sentences, words] = [totalOf(model.info, 'sentences'), totalOf(model.info, 'words')];
  tell(
    `Sentences in the model: ${sentences.toLocaleString('en')} (${words.toLocaleString('en')} words).`,
  );
  return writeModel(model);
}
