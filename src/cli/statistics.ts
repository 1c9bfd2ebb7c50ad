import type { Command } from 'commander';
import { analysisOf } from '../document/entry.ts';
import { cell } from '../formats/columns.ts';
import { frameName } from '../search/frames.ts';
import { StatisticsCounter, type Bar, type Statistics } from '../search/statistics.ts';
import { isVerbNamed, type Piece, type VerbCount } from '../search/valency.ts';
import { actantNumber, functionName, type FunctionLabels } from '../tds/labels.ts';
import { readDocument } from './input.ts';
import { examples, outputOption, tracesOption, wholeNumber } from './options.ts';
import { withOutput } from './output.ts';

interface Options {
  readonly verb?: string;
  readonly top?: number;
  readonly json?: boolean;
  readonly traces?: boolean;
  readonly output?: string;
}

const USUAL_ROWS = 20;

export function addStatisticsCommand(program: Command): void {
  program
    .command('statistics')
    .description('count functions, transferences and junctions, and list each verb’s frames')
    .argument('<file...>', 'trees or structures')
    .option('--verb <verb>', 'list only the frames of this verb')
    .option('--top <n>', `rows in each table: ${USUAL_ROWS}, or all in JSON`, wholeNumber(1))
    .option('--json', 'print the counts as JSON')
    .addOption(tracesOption())
    .addOption(outputOption())
    .addHelpText(
      'after',
      examples('stemma statistics dev.mrg', 'stemma statistics treebank/ --verb give'),
    )
    .action(statistics);
}

function statistics(files: string[], options: Options): Promise<void> {
  const { verb, json, traces, top = json ? Infinity : USUAL_ROWS } = options;
  const { entries, labels } = readDocument(files, 'Sentences counted');
  return withOutput(options.output, files, async (write) => {
    const counter = new StatisticsCounter();
    for await (const entry of entries) counter.add(analysisOf(entry, { traces })?.tds ?? null);
    const all = counter.result();
    const verbs = all.verbs.filter((one) => verb === undefined || isVerbNamed(one, verb));
    const cut = (_: string, value: unknown): unknown =>
      Object.values(all).includes(value) && Array.isArray(value) ? value.slice(0, top) : value;
    if (json) return write(`${JSON.stringify({ ...all, verbs: verbs.slice(0, top) }, cut)}\n`);
    if (verb === undefined) await write(tablesOf(all, top, labels));
    else if (verbs.length === 0) await write(`No verb is “${verb}”.\n`);
    for (const one of verbs.slice(0, top)) await write(framesOf(one, labels));
  });
}

function row(count: number, text: string): string {
  return `${String(count).padStart(7)}  ${cell(text)}\n`;
}

function heading(title: string, length: number, top: number): string {
  return `\n${title}${length > top ? ` (the first ${top} of ${length})` : ''}\n`;
}

function tablesOf(all: Statistics, top: number, labels: FunctionLabels): string {
  const { sentences, words, blocks, transferred, junctions } = all;
  const totals = Object.entries({ sentences, words, blocks, transferred, junctions });
  const tables: Record<string, readonly Bar[]> = {
    Functions: all.functions.map((bar) => ({ ...bar, label: functionName(bar.label, labels) })),
    Transferences: all.transferences,
    Transferrers: all.transferrers,
    'Junctions by size': all.junctionSizes,
    'Junctions by category': all.junctionCategories,
    Conjunctions: all.conjunctions,
  };
  return [
    ...totals.map(([name, count]) => row(count, name)),
    ...Object.entries(tables).flatMap(([title, bars]) => [
      heading(title, bars.length, top),
      ...bars.slice(0, top).map(({ count, label }) => row(count, label)),
    ]),
    heading('Valency frames by verb', all.verbs.length, top),
  ].join('');
}

function framesOf({ verb, count, frames }: VerbCount, labels: FunctionLabels): string {
  const marked = ({ text, function: name }: Piece): string =>
    name === undefined ? text : `[${text}]${actantNumber(name) || functionName(name, labels)}`;
  const lines = frames.flatMap((frame) => [
    row(frame.count, frameName(frame.frame, labels)),
    ...frame.examples.map(
      ({ sentence, pieces }) =>
        `${' '.repeat(11)}${sentence + 1}: ${cell(pieces.map(marked).join(' '))}\n`,
    ),
  ]);
  return `${cell(verb)} (${count})\n${lines.join('')}`;
}
