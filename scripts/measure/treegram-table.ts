// Table 2 of Sima'an (2000) on our data: npm run experiment:treegram -- CORPORA [dev|test] [STEP]
// With STEP, it takes only every so many sentences.
import { countBrackets, prepareBrackets } from '../../src/metrics/brackets.ts';
import { sample } from '../corpora/sample.ts';
import { extractTgrams } from '../../src/parse/treegram/extract.ts';
import { crossingBrackets } from './treegram/crossing.ts';
import { extractPcfg } from './treegram/pcfg.ts';
import { PAPER_SETTINGS, type Settings } from '../../src/parse/treegram/tgram.ts';
import { usableTrees } from '../../src/parse/treegram/train.ts';
import { firstPass, paperRules, secondPass } from './treegram/two-pass.ts';
import { leavesOf, type Tree } from '../../src/tree/tree.ts';
import { grammarTrees } from '../corpora/grammar.ts';
import { treebankTrees } from '../corpora/treebanks.ts';

const LONGEST = 40;
/** The first pass keeps what lies on a derivation within this log probability of its best. */
const MARGIN = 10;

/** Each system, with the paper's LR, LP and CB. The PCFG's are from its Table 1. */
const SYSTEMS: [name: string, settings: Partial<Settings>, published: string][] = [
  ['D1 (2PH)', { depth: 1 }, '80.03 | 80.99 | 1.70'],
  ['D4 (2PH)', { depth: 4 }, '82.42 | 85.23 | 1.32'],
  ['D5 (2PH)', {}, '82.57 | 85.02 | 1.44'],
  ['D5 (1PH)', { preHeads: 1 }, '82.85 | 85.06 | 1.43'],
  ['D5 (0PH)', { preHeads: 0 }, '81.35 | 84.59 | 1.48'],
  ['D5 (2PH) + Markov', { markov: true }, '82.93 | 85.13 | 1.30'],
];

const [, , , part = 'dev', step = '1'] = process.argv;
const training = grammarTrees();
const golds = sample(usableTrees(treebankTrees(part), LONGEST), 1 / Number(step));
const sentences = golds.map((gold) => leavesOf(gold).map(({ word }) => word));
const base = { ...PAPER_SETTINGS, markov: false };

function report(
  name: string,
  trees: readonly (Tree | undefined)[],
  failed: number,
  published: string,
): void {
  const counts = golds.map(prepareBrackets).map((gold, i) => ({
    ...countBrackets(gold, trees[i] ?? null),
    crossing: crossingBrackets(gold, trees[i] ?? null),
  }));
  const [matched, gold, test, crossing] = (['matched', 'gold', 'test', 'crossing'] as const).map(
    (key) => counts.reduce((sum, sentence) => sum + sentence[key], 0),
  );
  const figures = [(100 * matched) / gold, (100 * matched) / test, crossing / golds.length];
  console.log(`| ${[name, ...figures.map((x) => x.toFixed(2)), failed, published].join(' | ')} |`);
}

console.log(`${golds.length} sentences of ${part} with up to ${LONGEST} words\n`);
console.log('| System | LR | LP | CB | No parse | Paper’s LR | Paper’s LP | Paper’s CB |');
console.log(`|${' --- |'.repeat(8)}`);

const pcfg = paperRules(extractPcfg(training, base), training);
const plain = sentences.map((words) => secondPass(pcfg, words, 1).at(0)?.tree);
report('PCFG', plain, plain.filter((tree) => !tree).length, '71.7 | 75.8 | 2.03');

// One first pass serves all the systems. Where one of them finds no parse, the first pass's stands.
const coarse = paperRules(extractTgrams(training, { ...base, depth: 1, preHeads: 0 }), training);
const shortlists = sentences.map((words) => firstPass(coarse, words, MARGIN));
const backups = sentences.map(
  (words, i) => secondPass(coarse, words, 1, shortlists[i]).at(0)?.tree,
);
report('D1 (0PH)', backups, backups.filter((tree) => !tree).length, '– | – | –');

for (const [name, settings, published] of SYSTEMS) {
  const rules = paperRules(extractTgrams(training, { ...base, ...settings }), training);
  const found = sentences.map((words, i) => secondPass(rules, words, 1, shortlists[i]).at(0)?.tree);
  const trees = found.map((tree, i) => tree ?? backups[i]);
  report(name, trees, found.filter((tree) => !tree).length, published);
}
