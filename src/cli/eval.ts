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
import { pairsOf, sameWords, wordsOf, type Entries } from '../document/pairs.ts';
import { writeBrackets } from '../tree/brackets.ts';
import { InputError } from '../base/input-error.ts';
import { checkStandardInput, displayName, readEntries } from './input.ts';
import { tell } from './messages.ts';
import { examples, outputOption } from './options.ts';
import { withOutput } from './output.ts';
import { showProgress } from './progress.ts';
import { figureLines, toPlaces } from './report.ts';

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
        const total = await compare(gold, test);
        const scores = scoresOf(total);
        const figures = METRICS.map((metric) => [metric, toPlaces(scores[metric])] as const);
        await write(
          json ? `${JSON.stringify(Object.fromEntries(figures))}\n` : figureLines(figures),
        );
        remarkOn(total);
      }),
    );
}

async function compare(goldPath: string, testPath: string): Promise<Tally> {
  checkStandardInput([goldPath, testPath]);
  let total = EMPTY_TALLY;
  let number = 0;
  for await (const pair of pairsOf(...readBoth(goldPath, testPath))) {
    const [gold, test] = pair.map((entry) => analysisOf(entry));
    showProgress('Sentences scored', ++number);
    if (gold) total = addTallies(total, tally(gold, test));
    else tell(`Sentence ${number} has no gold analysis, and is left out.`);
  }
  if (total.sentences.all === 0)
    throw new InputError(`${displayName(goldPath)} has no sentence to score against.`);
  return total;
}

/** In a k-best list without scores, only the gold shows that a repeat is no new sentence. */
function readBoth(goldPath: string, testPath: string): [Entries, Entries] {
  // A gold sentence is always taken before its partner.
  let wanted: string[] = [];
  async function* golds(): AsyncGenerator<Entry> {
    for await (const gold of readEntries([goldPath], { repeats: 'sentences' })) {
      wanted = wordsOf(gold);
      yield gold;
    }
    wanted = [];
  }
  async function* firstChoices(): AsyncGenerator<Entry> {
    let last: Entry | undefined;
    // Parsers list a tree twice at times, so among lists a copy is no new sentence either.
    let hasLists = false;
    for await (const test of readEntries([testPath], { repeats: 'sentences' })) {
      const words = wordsOf(test);
      const isUnwanted = words.length > 0 && !sameWords(words, wanted);
      if (last && isUnwanted && sameWords(words, wordsOf(last))) {
        hasLists ||= haveOtherTrees(test, last);
        if (hasLists) continue;
      }
      yield (last = test);
    }
  }
  return [golds(), firstChoices()];
}

function haveOtherTrees(a: Entry, b: Entry): boolean {
  const [ours, theirs] = [a, b].map(({ parses }) => parses.at(0)?.tree);
  return (
    ours !== undefined && theirs !== undefined && writeBrackets(ours) !== writeBrackets(theirs)
  );
}

function remarkOn({ sentences: { all, missed, treeless } }: Tally): void {
  if (missed > 0) tell(`Counted as wrong for want of an analysis: ${missed} of ${all} sentences.`);
  if (treeless > 0) tell('F is not given, as it needs phrase-structure trees on both sides.');
}
