import { Option, type Command } from 'commander';
import { analysisOf, type Entry } from '../document/entry.ts';
import { cell } from '../formats/columns.ts';
import { TEXT_FORMATS, type TextFormat } from '../formats/writers.ts';
import { withLabels } from '../search/labels.ts';
import { compileQuery, type Match } from '../search/match.ts';
import { parseQuery, QueryError } from '../search/parse.ts';
import type { Query } from '../search/query.ts';
import type { FunctionLabels } from '../tds/labels.ts';
import { blockText } from '../tds/outline.ts';
import { sentenceText, type Tds } from '../tds/tds.ts';
import { readDocument } from './input.ts';
import { UsageError } from './messages.ts';
import { examples, outputOption, tracesOption } from './options.ts';
import { withOutput } from './output.ts';
import { writeEntries } from './write-entries.ts';

interface Options {
  readonly count?: boolean;
  readonly json?: boolean;
  readonly to?: TextFormat;
  readonly traces?: boolean;
  readonly output?: string;
}

interface Found {
  /** Counts all the input's sentences from 1. */
  readonly number: number;
  readonly entry: Entry;
  readonly match: Match;
}

const SYNTAX = `
A query is conditions that one block must meet. A bare word finds that word.
  word:song  tag:VB*  functional:of  conjunction:or   * is a wildcard, | means or
  original:V  derived:J  category:N  V>J              categories and transference
  function:second  verb:give  frame:1+2+3             functions and valency
  junction:3+  is:root
  governor:(word:see)  dependent:(V>N)
  status:flagged  id:news-12*  comment:check          the sentence itself
  -tag:NN   negates; put -- before a query that starts with -
  a & b     finds sentences with a block for each`;

export function addSearchCommand(program: Command): void {
  program
    .command('search')
    .description('find sentences by their words, categories, junctions, links, ids and comments')
    .argument('<query>', 'what to find')
    .argument('<file...>', 'trees or structures')
    .addOption(
      new Option('--count', 'print only the number of sentences').conflicts(['json', 'to']),
    )
    .addOption(new Option('--json', 'print a JSON list of the hits').conflicts('to'))
    .addOption(
      new Option('--to <format>', 'write the sentences as a document').choices(TEXT_FORMATS),
    )
    .addOption(tracesOption())
    .addOption(outputOption())
    .addHelpText('after', SYNTAX)
    .addHelpText(
      'after',
      examples(
        "stemma search 'V>J functional:that' dev.mrg",
        "stemma search 'junction:3+' treebank/ --count",
        "stemma search 'status:flagged' corrected.json --to json -o flagged.json",
      ),
    )
    .action(search);
}

function search(text: string, files: string[], options: Options): Promise<void> {
  const { entries, name, labels } = readDocument(files, 'Sentences searched');
  const hits = find(entries, queryOf(text), labels, options);
  return withOutput(options.output, files, async (write) => {
    if (options.to)
      return writeEntries(entriesOf(hits), write, { format: options.to, name, labels });
    let count = 0;
    for await (const hit of hits) {
      if (options.json) await write(`${count === 0 ? '[' : ','}\n${JSON.stringify(describe(hit))}`);
      else if (!options.count) await write(lineOf(hit));
      count++;
    }
    if (options.count) await write(`${count}\n`);
    if (options.json) await write(count === 0 ? '[]\n' : '\n]\n');
  });
}

function queryOf(text: string): Query {
  try {
    return parseQuery(text);
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    const marks = ' '.repeat(error.start) + '^'.repeat(Math.max(1, error.end - error.start));
    throw new UsageError(`${error.message}\n  ${text}\n  ${marks}`);
  }
}

async function* find(
  entries: AsyncIterable<Entry>,
  query: Query,
  labels: FunctionLabels,
  { traces }: Options,
): AsyncGenerator<Found> {
  let matchOf: ReturnType<typeof compileQuery> | undefined;
  let number = 0;
  for await (const entry of entries) {
    number++;
    // A file's labels are known only once it has given a sentence.
    matchOf ??= compileQuery(withLabels(query, labels));
    const tds = analysisOf(entry, { traces })?.tds;
    const match = matchOf({ ...entry, tds: tds ?? null, status: entry.status ?? 'untouched' });
    if (match) yield { number, entry: { ...entry, tds }, match };
  }
}

async function* entriesOf(hits: AsyncIterable<Found>): AsyncGenerator<Entry> {
  for await (const { entry } of hits) yield entry;
}

function describe({ number, entry: { id, tds }, match }: Found): object {
  return {
    sentence: number,
    id,
    text: tds ? sentenceText(tds) : '',
    blocks: tds ? match.blocks.map((block) => ({ block, text: blockText(tds, block) })) : [],
  };
}

function lineOf({ number, entry: { id, tds }, match }: Found): string {
  const columns = [String(number), id ?? '', tds ? marked(tds, match.blocks) : ''];
  return `${columns.map(cell).join('\t')}\n`;
}

/** The sentence, with brackets around the words of the blocks and of their conjuncts. */
function marked({ words, blocks }: Tds, found: readonly number[]): string {
  const owners: (number | undefined)[] = [];
  for (const b of found) owners[b] = b;
  for (const [b, { parent, conjunct }] of blocks.entries())
    if (conjunct) owners[b] = owners[parent] ?? owners[b];
  const ownerOf = (w: number): number | undefined =>
    w in words && words[w].role !== 'punctuation' ? owners[words[w].block] : undefined;
  const pieces = words.map(({ form }, w) => {
    const owner = ownerOf(w);
    if (owner === undefined) return form;
    return `${ownerOf(w - 1) === owner ? '' : '['}${form}${ownerOf(w + 1) === owner ? '' : ']'}`;
  });
  return pieces.join(' ');
}
