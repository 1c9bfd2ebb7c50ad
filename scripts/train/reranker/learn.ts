// Learns the weights of `combined`: a softmax over each list, by AdaGrad. The features' weights are
// shared by the three settings, each of which has its own weights for the other factors.
import { shuffled } from '../../../src/base/random.ts';
import { softmax } from '../../../src/base/arrays.ts';
import type { Tally } from '../../../src/metrics/scores.ts';
import type { Matches } from '../../../src/metrics/structure.ts';
import { GENERATIVE_FACTORS, LEARNT_FACTORS } from '../../../src/rerank/combined.ts';
import { KeyTable } from '../../../src/learn/key-table.ts';
import { PARSER_CUES, parserCues, usableScores } from '../../../src/rerank/parser-cues.ts';
import { join } from '../../../src/base/symbols.ts';
import {
  FEATURE_STEP,
  LIST_KINDS,
  type ListKind,
  type LearntWeights,
} from '../../../src/rerank/weights.ts';
import type { Example, Lists } from './examples.ts';
import { Parameters } from './parameters.ts';
import type { selectFeatures } from './select.ts';

/** Chosen on dev. */
export const TUNING = {
  epochs: 4,
  /** A feature must tell candidates apart in so many lists. */
  minLists: 3,
  featureRate: 0.005,
  factorRate: 0.05,
  /** Added to AdaGrad's sums, so that rare features do not leap. */
  damping: 0.1,
  /** What a wrong governor and a wrong junction cost, where a wrong bracket costs 1. */
  governorCost: 0.3,
  junctionCost: 0.5,
  /** How far a candidate must stay behind for each unit of cost. */
  margin: 0.7,
  /** How sharply the target prefers the candidates of least cost. */
  sharpness: 3,
  shares: { scored: 1, unscored: 0.5, structures: 0.3 },
  /**
   * These replace what is learnt for the parser, which is about a third as much. On the lists that
   * they were fitted to, the features look surer than they are, and crowd the parser out.
   */
  parser: { scored: { rank: 0.3, gap: 0.4 }, unscored: { rank: 0.6 } },
};

/** One number for each candidate that has a weight in a setting: a parser cue or a factor's total. */
interface Column {
  readonly name: string;
  readonly values: readonly number[];
}

interface Prepared extends Example {
  readonly costs: readonly number[];
  readonly target: readonly number[];
  readonly columns: Readonly<Record<ListKind, readonly Column[]>>;
}

const READS_TREE = LEARNT_FACTORS.map(({ kind }) => Number(kind.needsTree ?? false));

function errors({ matched, gold, test }: Matches): number {
  return gold + test - 2 * matched;
}

function costOf({ brackets, words, junctions }: Tally): number {
  const governors = TUNING.governorCost * (words.gold - words.governors);
  return errors(brackets) + governors + TUNING.junctionCost * errors(junctions);
}

function columnsOf({ scores, generative }: Example): Prepared['columns'] {
  const cues = parserCues(usableScores(scores), scores.length);
  const factors = GENERATIVE_FACTORS.map(({ name }, f) => ({ name, values: generative[f] }));
  const rank = { name: 'rank', values: cues.rank };
  return {
    scored: [...PARSER_CUES.map((name) => ({ name, values: cues[name] })), ...factors],
    unscored: [rank, ...factors],
    structures: factors.filter((_, f) => !GENERATIVE_FACTORS[f].kind.needsTree),
  };
}

/** For each candidate, what its features are worth: those of the structure, and of the tree. */
function featureScores(example: Example, weightOf: ArrayLike<number>): number[][] {
  const { features, factors, gained, lost, scores } = example;
  const events = new Float64Array(factors.length);
  for (let e = 0; e < events.length; e++)
    for (let i = features.starts[e]; i < features.starts[e + 1]; i++)
      events[e] += weightOf[features.items[i]];
  const sums = [scores.map(() => 0), scores.map(() => 0)];
  forEachChange(
    gained,
    lost,
    (c, e, sign) => (sums[READS_TREE[factors[e]]][c] += sign * events[e]),
  );
  return sums;
}

function forEachChange(
  gained: Lists,
  lost: Lists,
  visit: (candidate: number, event: number, sign: number) => void,
): void {
  for (let c = 0; c + 1 < gained.starts.length; c++) {
    for (let i = gained.starts[c]; i < gained.starts[c + 1]; i++) visit(c, gained.items[i], 1);
    for (let i = lost.starts[c]; i < lost.starts[c + 1]; i++) visit(c, lost.items[i], -1);
  }
}

class Learner {
  readonly features: Parameters;
  readonly factors: Record<ListKind, Parameters>;
  steps = 0;
  private readonly gradient: Float64Array;

  constructor(featureCount: number) {
    const columns = PARSER_CUES.length + GENERATIVE_FACTORS.length;
    const factors = (): Parameters => new Parameters(columns, TUNING.factorRate, 1);
    this.features = new Parameters(featureCount, TUNING.featureRate, TUNING.damping);
    this.factors = { scored: factors(), unscored: factors(), structures: factors() };
    this.gradient = new Float64Array(featureCount);
  }

  step(example: Prepared): void {
    const { margin, shares } = TUNING;
    const [ofStructure, ofTree] = featureScores(example, this.features.values);
    const residuals = [ofStructure.map(() => 0), ofTree.map(() => 0)];
    for (const setting of LIST_KINDS) {
      const trees = Number(setting !== 'structures');
      const columns = example.columns[setting];
      const weights = this.factors[setting];
      const scores = example.costs.map(
        (cost, c) => margin * cost + ofStructure[c] + trees * ofTree[c],
      );
      for (const [i, { values }] of columns.entries())
        for (let c = 0; c < scores.length; c++) scores[c] += weights.values[i] * values[c];
      const excess = softmax([...scores]).map((chance, c) => chance - example.target[c]);
      for (const [i, { values }] of columns.entries()) {
        const gradient = excess.reduce((sum, share, c) => sum + share * (values[c] - values[0]), 0);
        weights.descend(i, gradient, this.steps);
      }
      for (let c = 0; c < excess.length; c++) {
        residuals[0][c] += shares[setting] * excess[c];
        residuals[1][c] += shares[setting] * excess[c] * trees;
      }
    }
    this.descendFeatures(example, residuals);
    this.steps++;
  }

  private descendFeatures(
    { features, factors, gained, lost }: Example,
    residuals: number[][],
  ): void {
    const { gradient } = this;
    const { starts, items } = features;
    const events = new Float64Array(factors.length);
    forEachChange(gained, lost, (c, e, sign) => {
      events[e] += sign * residuals[READS_TREE[factors[e]]][c];
    });
    for (let e = 0; e < events.length; e++)
      for (let i = starts[e]; i < starts[e + 1]; i++) gradient[items[i]] += events[e];
    for (let i = 0; i < items.length; i++) {
      if (gradient[items[i]] === 0) continue;
      this.features.descend(items[i], gradient[items[i]], this.steps);
      gradient[items[i]] = 0;
    }
  }
}

function prepare(example: Example): Prepared {
  const costs = example.tallies.map((tally) => costOf(tally));
  const target = softmax(costs.map((cost) => -TUNING.sharpness * cost));
  return { ...example, costs, target, columns: columnsOf(example) };
}

/** The examples must come from {@link selectFeatures}. */
export function learn({
  keys,
  examples,
}: ReturnType<typeof selectFeatures>): Omit<LearntWeights, 'grammars'> {
  const prepared = examples.map(prepare);
  const learner = new Learner(keys.length);
  for (let epoch = 0; epoch < TUNING.epochs; epoch++) {
    for (const list of shuffled(prepared, (_, i) => join(epoch, i))) learner.step(list);
  }
  const features = new KeyTable(1);
  for (const [index, key] of keys.entries()) {
    const steps = Math.round(learner.features.average(index, learner.steps) / FEATURE_STEP);
    if (steps !== 0) features.set(key, steps);
  }
  const factorsOf = (setting: ListKind): Record<string, number> =>
    Object.fromEntries(
      prepared[0].columns[setting].map(({ name }, i) => [
        name,
        Number(learner.factors[setting].average(i, learner.steps).toFixed(4)),
      ]),
    );
  return {
    factors: {
      scored: { ...factorsOf('scored'), ...TUNING.parser.scored },
      unscored: { ...factorsOf('unscored'), ...TUNING.parser.unscored },
      structures: factorsOf('structures'),
    },
    features,
  };
}
