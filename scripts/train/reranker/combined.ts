// Fits the weights of `combined`: a softmax over each list, towards its least costly candidates.
import { argmax, softmax } from '../../../src/base/arrays.ts';
import { useOf } from '../../../src/learn/network/targets.ts';
import { prepareGold, tally, type Tally } from '../../../src/metrics/scores.ts';
import type { Matches } from '../../../src/metrics/structure.ts';
import { rankCues, SETTINGS, type Setting } from '../../../src/rerank/combined.ts';
import { View } from '../../../src/rerank/events/view.ts';
import { networkFor, type Judge } from '../../../src/rerank/judge.ts';
import { mixed } from '../../corpora/treebanks.ts';
import type { List } from '../../measure/lists.ts';
import { learnLinear, scoreOf, type Lesson } from '../linear.ts';

/** What a wrong governor, junction and use of a word cost, where a wrong bracket costs 1. */
const COSTS = { governor: 0.5, junction: 1, use: 0.5 };
/** How sharply the target prefers the candidates of least cost. */
const SHARPNESS = 1.5;
const METHOD = { epochs: 30, rate: 0.1 };
const FOLDS = 4;
/** Neighbouring sentences are alike, so a fold takes them in runs. */
const RUN = 20;

/** A list as numbers, by candidate. */
interface Table {
  /** By the name of a factor, or `rank`. */
  readonly columns: Readonly<Record<string, readonly number[]>>;
  readonly tallies: readonly Tally[];
  readonly costs: readonly number[];
}

export function namesOf(setting: Setting): string[] {
  return ['rank', ...SETTINGS[setting].map(({ name }) => name)];
}

export function tableOf(judge: Judge, { gold, analyses }: List): Table {
  const views = analyses.map((analysis) => new View(analysis));
  const fitting = { ...judge, network: networkFor(judge, gold.tds.words) };
  const columns: Record<string, number[]> = { rank: rankCues(analyses) };
  for (const factor of new Set(Object.values(SETTINGS).flat()))
    columns[factor.name] = views.map((view) => factor.total(fitting, view));
  const prepared = prepareGold(gold);
  const tallies = analyses.map((analysis) => tally(prepared, analysis));
  const uses = gold.tds.words.map((word) => useOf(gold.tds, word));
  const costs = analyses.map(({ tds }, c) => {
    const misread = tds.words.filter((word, w) => useOf(tds, word) !== uses[w]).length;
    return costOf(tallies[c]) + COSTS.use * misread;
  });
  return { columns, tallies, costs };
}

const errors = ({ matched, gold, test }: Matches): number => gold + test - 2 * matched;

function costOf({ brackets, words, junctions }: Tally): number {
  const governors = COSTS.governor * (words.gold - words.governors);
  return errors(brackets) + governors + COSTS.junction * errors(junctions);
}

function lessonOf({ columns, costs }: Table, names: readonly string[]): Lesson {
  const features = [...names.keys()];
  return {
    choices: costs.map((_, c) => ({ features, values: names.map((name) => columns[name][c]) })),
    target: softmax(costs.map((cost) => -SHARPNESS * cost)),
  };
}

export function fitCombined(tables: readonly Table[], names: readonly string[]): Float64Array {
  const lessons = mixed(tables).map((table) => lessonOf(table, names));
  // A weight below zero is noise, and would reward what is unlikely.
  return learnLinear(names.length, () => lessons, METHOD).map((weight) => Math.max(0, weight));
}

/** The tally of each list's winner, under weights that were fitted without the list's fold. */
export function crossValidate(tables: readonly Table[], names: readonly string[]): Tally[] {
  const foldOf = (index: number): number => Math.floor(index / RUN) % FOLDS;
  const weights = Array.from({ length: FOLDS }, (_, fold) =>
    fitCombined(
      tables.filter((_, index) => foldOf(index) !== fold),
      names,
    ),
  );
  return tables.map((table, index) => {
    const { choices } = lessonOf(table, names);
    return table.tallies[argmax(choices.map((choice) => scoreOf(weights[foldOf(index)], choice)))];
  });
}
