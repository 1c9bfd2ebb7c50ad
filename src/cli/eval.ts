import type { Command } from 'commander';
import { analysisOf, type Entry } from '../document/entry.ts';
import {
  addTallies,
  EMPTY_TALLY,
  METRICS,
  scoresOf,
  tally,
  type Tally,
} from '../metrics/scores.ts';
import { writeBrackets } from '../tree/brackets.ts';
import { InputError } from '../tree/input-error.ts';
import { leavesOf } from '../tree/tree.ts';
import { displayName } from './input.ts';
import { tell } from './messages.ts';
import { examples, outputOption } from './options.ts';
import { withOutput } from './output.ts';
import { readPairs, type Pair } from './pairs.ts';
import { showProgress } from './progress.ts';
import { figureLines, rounded } from './report.ts';

interface Options {
  readonly json?: boolean;
  readonly output?: string;
}

export function addEvalCommand(program: Command): void {
  program
    .command('eval')
    .description('score analyses against gold ones: F, UAS, BDS, BAS and JDS, in percent')
    .argument('<gold>', 'trees, XML, JSON or CoNLL-U')
    .argument('<test>', 'the same sentences in the same order; of a k-best list, the first choices')
    .option('--json', 'print one JSON object')
    .addOption(outputOption())
    .addHelpText(
      'after',
      examples(
        'stemma eval dev.mrg dev.50best.gz',
        'stemma eval gold.xml corrected.json --json',
        'stemma rerank dev.50best.gz --to brackets | stemma eval dev.mrg -',
      ),
    )
    .action((gold: string, test: string, { json, output }: Options) =>
      withOutput(output, [gold, test], async (write) => {
        const total = await compare([gold, test]);
        const scores = scoresOf(total);
        const figures = METRICS.map((metric) => [metric, rounded(scores[metric])] as const);
        await write(
          json ? `${JSON.stringify(Object.fromEntries(figures))}\n` : figureLines(figures),
        );
        remarkOn(total);
      }),
    );
}

async function compare(paths: readonly [string, string]): Promise<Tally> {
  let total = EMPTY_TALLY;
  for await (const pair of readPairs(paths, isLaterCandidate)) {
    const gold = analysisOf(pair.first);
    const test = analysisOf(pair.second);
    if (gold && test && !sameWords(pair.first, pair.second)) throw misalignment(pair, paths);
    if (gold) total = addTallies(total, tally(gold, test));
    else tell(`Sentence ${pair.number} has no gold analysis, and is left out.`);
    showProgress('Sentences scored', pair.number);
  }
  if (total.sentences.all === 0)
    throw new InputError(`${displayName(paths[0])} has no sentence to score against.`);
  return total;
}

function remarkOn({ sentences: { all, missed, treeless } }: Tally): void {
  if (missed > 0) tell(`Counted as wrong for want of an analysis: ${missed} of ${all} sentences.`);
  if (treeless > 0) tell('F is not given, as it needs phrase-structure trees on both sides.');
}

/** In a k-best list without scores, only the gold shows that a repeat is no new sentence. */
function isLaterCandidate(test: Entry, gold: Entry | undefined, last: Pair): boolean {
  const [tree, lastTree] = [test, last.second].map(({ parses }) => parses.at(0)?.tree);
  if (!tree || !lastTree || (gold && sameWords(gold, test))) return false;
  return sameWords(last.second, test) && writeBrackets(tree) !== writeBrackets(lastTree);
}

function wordsOf({ tds, parses }: Entry): string[] {
  const tree = parses.at(0)?.tree;
  return tds?.words.map(({ form }) => form) ?? (tree ? leavesOf(tree).map(({ word }) => word) : []);
}

/** Parsers respell quotation marks, slashes and the like, so only letters and digits count. */
function sameWords(a: Entry, b: Entry): boolean {
  const [ours, theirs] = [wordsOf(a), wordsOf(b)];
  const bare = (word: string): string => word.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  return (
    ours.length === theirs.length &&
    ours.every((word, w) => word === theirs[w] || bare(word) === bare(theirs[w]))
  );
}

function misalignment({ number, first, second }: Pair, paths: readonly string[]): InputError {
  const sides = [first, second].map((entry, side) => {
    const place = displayName(paths[side]) + (entry.lines ? `:${entry.lines[0]}` : '');
    return `\n  ${place}: ${wordsOf(entry).join(' ')}`;
  });
  return new InputError(`Sentence ${number} does not line up: its words differ.${sides.join('')}`);
}
