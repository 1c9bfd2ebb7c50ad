// The shipped parser's and the tokenizer's figures: npm run measure:treegram -- CORPORA [dev|test]
import { parserFile } from '../../src/parse/languages.ts';
import { readAsset } from '../../src/node/assets.ts';
import { readShippedModel } from '../../src/cli/models.ts';
import { analyse, type Parse } from '../../src/document/entry.ts';
import { METRICS, scoresOf, sumTallies, tally, type Tally } from '../../src/metrics/scores.ts';
import { DEFAULT_SCORER } from '../../src/rerank/scorer-names.ts';
import { readGrammar } from '../../src/parse/treegram/file.ts';
import { parseSentence, parseTrees } from '../../src/parse/treegram/pipeline.ts';
import { leavesOf, type Tree } from '../../src/tree/tree.ts';
import { measureTokenizer } from './tokenizer.ts';
import { timed } from './timed.ts';
import { treebankTrees } from '../corpora/treebanks.ts';

const part = process.argv[3] ?? 'dev';
const grammar = readGrammar(readAsset(parserFile('treegram')));
const model = readShippedModel();
const golds = treebankTrees(part);
const wordsOf = (tree: Tree): string[] => leavesOf(tree).map(({ word }) => word);

function parseAll(
  trees: readonly Tree[],
  parse: (words: string[]) => Parse[],
): [Parse[][], string] {
  parse(['Warm', 'up']);
  const [lists, ms] = timed(() => trees.map((tree) => parse(wordsOf(tree))));
  return [lists, `${(ms / trees.length).toFixed(0)} ms`];
}

function report(name: string, tallies: readonly Tally[], time: string): void {
  const scores = scoresOf(sumTallies(tallies));
  const figures = METRICS.map((metric) => `${metric} ${scores[metric]?.toFixed(2)}`);
  console.log(`${name}: ${figures.join(', ')}; ${time} a sentence`);
}

const tallyOf = (parse: Parse, i: number): Tally =>
  tally(analyse({ tree: golds[i] }), analyse(parse));
const f = (counts: Tally): number => scoresOf(counts).F ?? 0;

const [lists, listTime] = parseAll(golds, (words) => parseTrees(grammar, words, 50));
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

// The T-grams still say which trees can be built, but weigh next to nothing.
const light = { ...grammar, balance: { ...grammar.balance, tgrams: 0.01 } };
const [alone, aloneTime] = parseAll(golds, (words) => parseTrees(light, words, 1));
report(
  'The network alone',
  alone.map(([best], i) => tallyOf(best, i)),
  aloneTime,
);

const [ranked, time] = parseAll(golds, (words) => parseSentence(grammar, model, words, 1));
report(
  `Ranked by ${DEFAULT_SCORER}`,
  ranked.map(([best], i) => tallyOf(best, i)),
  time,
);
console.log(`Fallbacks: ${ranked.filter(([best]) => best.parser === 'fallback').length}`);

const of25 = golds.filter((tree) => Math.abs(leavesOf(tree).length - 25) <= 1);
const [, time25] = parseAll(of25, (words) => parseSentence(grammar, model, words, 50));
console.log(`The 50 best of 24 to 26 words, ranked: ${time25} a sentence`);

for (const name of [part, 'train-gum', 'train-craft']) {
  const figures = Object.entries(measureTokenizer(treebankTrees(name)));
  console.log(
    `Tokenizer on ${name}: ${figures.map(([key, x]) => `${key} ${x.toFixed(2)}`).join(', ')}`,
  );
}
