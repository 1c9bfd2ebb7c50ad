import { availableParallelism } from 'node:os';
import { Readable } from 'node:stream';
import { Option, type Command } from 'commander';
import type { Entry } from '../document/entry.ts';
import { describeProblem, type Problem } from '../document/problem.ts';
import { TEXT_FORMATS, type TextFormat, type WriteOptions } from '../formats/writers.ts';
import { DEFAULT_SCORER, SCORER_NAMES } from '../rerank/scorer-names.ts';
import { LANGUAGE_CODES } from '../parse/language-names.ts';
import { languageOf } from '../parse/languages.ts';
import { MAX_K, PARSER_NAMES } from '../parse/parser.ts';
import { writeBrackets } from '../tree/brackets.ts';
import { LIMITS, REFUSALS } from '../base/limits.ts';
import { reportBadInput, tell, UsageError } from './messages.ts';
import { examples, formatOption, headsOption, outputOption, wholeNumber } from './options.ts';
import { withOutput, type Write } from './output.ts';
import { readSentences, type TextSentence } from './parse-input.ts';
import type { ParseJob } from './parse-job.ts';
import { createPool, type Pool } from './parse-pool.ts';
import { showProgress } from './progress.ts';
import { writeEntries } from './write-entries.ts';

interface Options extends Omit<ParseJob, 'k' | 'language'>, WriteOptions {
  readonly language?: string;
  readonly to: TextFormat;
  readonly output?: string;
  readonly k?: number;
  readonly tokenized?: true;
  readonly neutral?: true;
  readonly threads: number;
}

/** How many finished sentences may wait for a slow one before them. */
const BACKLOG = 256;

export function addParseCommand(program: Command): void {
  program
    .command('parse')
    .description('parse plain text')
    .argument('<file...>', 'text files or .conllu files, or - for standard input')
    .addOption(formatOption(TEXT_FORMATS))
    .addOption(outputOption())
    .addOption(headsOption('tds'))
    .addOption(
      new Option(
        '--language <code>',
        'the language of the text, or auto for each file’s own (default: en)',
      ).choices([...LANGUAGE_CODES, 'auto']),
    )
    .option('--tokenized', 'take one sentence a line, with spaces between its tokens')
    .addOption(
      new Option('--neutral', 'split the text by no language’s rules').conflicts('tokenized'),
    )
    .addOption(
      new Option('--parser <name>', 'the parser; the other languages have only nucleus')
        .choices(PARSER_NAMES)
        .default(languageOf().defaultParser),
    )
    .option(
      '--k <n>',
      'keep so many candidates; brackets then come as a scored list',
      wholeNumber(1, MAX_K),
    )
    .option('--grammar <file>', 'a grammar from “stemma train --parser treegram”')
    .option('--model <file>', 'the model that ranks the trees, or the nucleus parser’s own')
    .addOption(
      new Option('--scorer <name>', 'how the trees are ranked')
        .choices(SCORER_NAMES)
        .default(DEFAULT_SCORER),
    )
    .addOption(
      new Option('--threads <n>', 'parse so many sentences at once')
        .argParser(wholeNumber(1, 256))
        .default(availableParallelism(), 'all cores'),
    )
    .addHelpText(
      'after',
      examples(
        'echo "Mary is singing an old song." | stemma parse - --to brackets',
        'stemma parse story.txt --k 10 --to json -o story.json',
        'stemma parse tokens.txt --tokenized --k 50 --to brackets | stemma rerank - --to xml',
        'stemma parse conte.txt --language fr --to conllu',
        'stemma parse story.txt --parser nucleus --to conllu',
      ),
    )
    .action((files: string[], options: Options, command: Command) => {
      const named = command.getOptionValueSource('parser') !== 'default';
      return parseFiles(files, { ...options, parser: named ? options.parser : undefined });
    });
}

/** Refuses options that do not go with a language. */
function checkParser({ to, parser: asked, grammar }: Options, code: string): void {
  const language = languageOf(code);
  const parser = asked ?? language.defaultParser;
  if (!language.files[parser] && grammar === undefined)
    throw new UsageError(
      `Only the nucleus parser ships for ${language.name}. Leave out --parser, or name a --grammar.`,
    );
  if (parser === 'nucleus' && to === 'brackets')
    throw new UsageError(
      'The nucleus parser builds blocks and no trees. Choose json, xml or conllu.',
    );
}

async function parseFiles(files: string[], options: Options): Promise<void> {
  const { to, k, parser, scorer, grammar, model, threads, language = 'en' } = options;
  if (language !== 'auto') checkParser(options, language);
  if (grammar === '-' || model === '-')
    throw new UsageError('Name a file for --grammar and --model.');
  // The user's own model may be of any language. A reranker's does not change the parser's.
  const own = grammar ?? (parser === 'nucleus' ? model : undefined);
  const watch = !options.neutral && (own === undefined || options.language !== undefined);
  const inputs = [...files, grammar, model].filter((path) => path !== undefined);
  await withOutput(options.output, inputs, async (write) => {
    const job = { language, parser, k: k ?? 1, scorer, grammar, model };
    const pool = await createPool(job, threads > 1);
    try {
      const sentences = readSentences(files, { ...options, language, watch });
      const entries = parseAll(sentences, pool, options);
      if (to === 'brackets' && k !== undefined) await writeLists(entries, write);
      else await writeEntries(entries, write, { format: to, heads: options.heads });
    } finally {
      await pool.close();
    }
  });
}

/** The entries in the input's order, each as soon as all before it are done. */
async function* parseAll(
  sentences: AsyncIterable<TextSentence>,
  pool: Pool,
  options: Options,
): AsyncGenerator<Entry> {
  const pace = { concurrency: options.threads, highWaterMark: BACKLOG };
  const parsed: AsyncIterable<[TextSentence, Entry]> = Readable.from(sentences).map(
    async (sentence: TextSentence) => [sentence, await entryOf(sentence, pool, options)],
    pace,
  );
  let done = 0;
  for await (const [{ file, about, language }, entry] of parsed) {
    showProgress('Parsing', ++done);
    if (entry.problem) reportBadInput(describeProblem(entry.problem));
    for (const remark of entry.comments) tell(`${file}: sentence ${done}: ${remark}`);
    const comments = [...(about?.comments ?? []), ...entry.comments];
    yield { ...entry, ...about, comments, ...(options.language && { language }) };
  }
}

async function entryOf(
  { words, language, settled, file, line }: TextSentence,
  pool: Pool,
  options: Options,
): Promise<Entry> {
  checkParser(options, language);
  if (words.length === 0) return { comments: [], parses: [] };
  if (words.length <= LIMITS.words) return pool.parse({ words, language, settled });
  const place = { file, line, column: 1, text: words.map(({ form }) => form).join(' ') };
  const problem: Problem = { kind: 'malformed', cause: REFUSALS.words, ...place };
  return { comments: [], parses: [], problem };
}

/** BLLIP's layout, whose scores are logarithms to base 2. */
async function writeLists(entries: AsyncIterable<Entry>, write: Write): Promise<void> {
  let id = 0;
  for await (const { parses } of entries) {
    const lines = parses.flatMap(({ tree, score = 0 }) =>
      tree ? `${(score / Math.LN2).toFixed(4)}\n(S1 ${writeBrackets(tree)})\n` : [],
    );
    await write(`${lines.length}\t${++id}\n${lines.join('')}\n`);
  }
}
