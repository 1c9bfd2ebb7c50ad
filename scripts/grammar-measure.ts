// The shipped parser's and the tokenizer's figures: npm run measure:treegram -- CORPORA [dev|test]
import { readFileSync } from 'node:fs';
import { analyse, type Parse } from '../src/document/entry.ts';
import { METRICS, scoresOf, sumTallies, tally, type Tally } from '../src/metrics/scores.ts';
import { readModel } from '../src/model/file.ts';
import { DEFAULT_MODEL_PATH, DEFAULT_SCORER } from '../src/model/scorer-names.ts';
import { GRAMMAR_PATH, readGrammar } from '../src/parse/treegram/file.ts';
import { parseSentence, parseTrees } from '../src/parse/treegram/pipeline.ts';
import { leavesOf, type Tree } from '../src/tree/tree.ts';
import { measureTokenizer } from './grammar-tokenizer.ts';
import { treebankTrees } from './treebank-trees.ts';

const part = process.argv[3] ?? 'test';
const grammar = readGrammar(readFileSync(`public/${GRAMMAR_PATH}`));
const model = readModel(readFileSync(`public/${DEFAULT_MODEL_PATH}`));
const golds = treebankTrees(part);
const wordsOf = (tree: Tree): string[] => leavesOf(tree).map(({ word }) => word);
const cpuMs = (): number => (process.cpuUsage().user + process.cpuUsage().system) / 1000;

function timed(trees: readonly Tree[], parse: (words: string[]) => Parse[]): [Parse[][], string] {
  parse(['Warm', 'up']);
  const start = cpuMs();
  const lists = trees.map((tree) => parse(wordsOf(tree)));
  return [lists, `${((cpuMs() - start) / trees.length).toFixed(0)} ms`];
}

function report(name: string, tallies: readonly Tally[], time: string): void {
  const scores = scoresOf(sumTallies(tallies));
  const figures = METRICS.map((metric) => `${metric} ${scores[metric]?.toFixed(2)}`);
  console.log(`${name}: ${figures.join(', ')}; ${time} a sentence`);
}

const tallyOf = (parse: Parse, i: number): Tally =>
  tally(analyse({ tree: golds[i] }), analyse(parse));
const f = (counts: Tally): number => scoresOf(counts).F ?? 0;

const [lists, listTime] = timed(golds, (words) => parseTrees(grammar, words, 50));
const tallies = lists.map((list, i) => list.map((parse) => tallyOf(parse, i)));
report(
  'The first of the parser’s 50',
  tallies.map(([first]) => first),
  listTime,
);
report(
  'The best of them',
  tallies.map((list) => list.reduce((a, b) => (f(b) > f(a) ? b : a))),
  listTime,
);

const [ranked, time] = timed(golds, (words) => parseSentence(grammar, model, words, 1));
report(
  `Ranked by ${DEFAULT_SCORER}`,
  ranked.map(([best], i) => tallyOf(best, i)),
  time,
);
console.log(`Fallbacks: ${ranked.filter(([best]) => best.parser === 'fallback').length}`);

const of25 = golds.filter((tree) => Math.abs(leavesOf(tree).length - 25) <= 1);
const [, time25] = timed(of25, (words) => parseSentence(grammar, model, words, 50));
console.log(`The 50 best of 24 to 26 words, ranked: ${time25} a sentence`);

for (const name of [part, 'train-gum', 'train-craft']) {
  const figures = Object.entries(measureTokenizer(treebankTrees(name)));
  console.log(
    `Tokenizer on ${name}: ${figures.map(([key, x]) => `${key} ${x.toFixed(2)}`).join(', ')}`,
  );
}
