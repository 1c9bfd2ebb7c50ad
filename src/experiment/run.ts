// The experiment of Sangati (2010), section 3.5: each scorer reranks the k best, for growing k.
import { analyse, analysisOf, type Analysis, type Entry } from '../document/entry.ts';
import {
  addTallies,
  EMPTY_TALLY,
  fractionsOf,
  fScore,
  METRICS,
  prepareGold,
  scoresOf,
  tally,
  type Fractions,
  type Metric,
  type Tally,
} from '../metrics/scores.ts';
import type { Matches } from '../metrics/structure.ts';
import { sentenceText } from '../tds/tds.ts';
import { InputError } from '../base/input-error.ts';
import { LIMITS } from '../base/limits.ts';
import { intervalOf, resample } from './bootstrap.ts';
import { pairsOf, type Entries } from '../document/pairs.ts';
import {
  isOracle,
  ORACLES,
  type Changes,
  type ExperimentResult,
  type Gain,
  type Oracle,
  type Row,
} from './result.ts';
import type { Judge } from '../rerank/judge.ts';
import { SCORER_NAMES, type ScorerName } from '../rerank/scorer-names.ts';
import { ranking, scoreList } from '../rerank/scorers.ts';

interface ExperimentOptions {
  /** All of them by default. The parser is always there, as the baseline. */
  readonly scorers?: readonly ScorerName[];
  readonly ks?: readonly number[];
  /** Called after each sentence. A promise is waited for, and a throw ends the experiment. */
  readonly onProgress?: (sentences: number) => unknown;
}

const KS = [2, 5, 10, 20, 50, 100, 200, 500, 1000, LIMITS.candidates];
const CHANGES_LISTED = 20;

/** Throws an InputError that names the first sentence at which gold and lists do not line up. */
export async function runExperiment(
  judgeFor: (list: Entry, scorer: ScorerName) => Judge | Promise<Judge>,
  golds: Entries,
  lists: Entries,
  options: ExperimentOptions = {},
): Promise<ExperimentResult> {
  const experiment = new Experiment(options);
  const neediest = (options.scorers ?? SCORER_NAMES).includes('combined') ? 'combined' : 'tds';
  let done = 0;
  for await (const [gold, list] of pairsOf(golds, lists)) {
    experiment.add(await judgeFor(list, neediest), gold, list, done++);
    await options.onProgress?.(done);
  }
  return experiment.result();
}

/** One system at one k, over the sentences so far. */
interface Run {
  readonly system: Row['system'];
  readonly k: number;
  total: Tally;
  readonly choices: number[];
  readonly fractions: Fractions[];
}

/** With nothing to find and nothing found, a sentence is perfect. */
function merit(matches: Matches): number {
  return fScore(matches) ?? 100;
}

const ORACLE_MERIT: Readonly<Record<Oracle, (counts: Tally) => number>> = {
  'oracle best F': ({ brackets }) => merit(brackets),
  'oracle worst F': ({ brackets }) => -merit(brackets),
  // Many lists have no right junction at all, and then the fewest wrong ones are best.
  'oracle best JDS': ({ junctions }) => merit(junctions) || -junctions.test,
};

class Experiment {
  private readonly scorers: readonly ScorerName[];
  /** For each system, a run for each k. */
  private readonly runs: Run[][];
  private readonly sentences: { index: number; text: string }[] = [];
  private longest = 1;
  private skipped = 0;

  constructor({ scorers = SCORER_NAMES, ks = KS }: ExperimentOptions) {
    const ascending = [...new Set([1, ...ks])].sort((a, b) => a - b);
    this.scorers = [...new Set(scorers)].filter((scorer) => scorer !== 'parser');
    this.runs = (['parser', ...ORACLES, ...this.scorers] as const).map((system) =>
      ascending.map((k) => ({ system, k, total: EMPTY_TALLY, choices: [], fractions: [] })),
    );
  }

  add(judge: Judge, goldEntry: Entry, list: Entry, index: number): void {
    const gold = analysisOf(goldEntry);
    if (!gold) return void this.skipped++;
    // A scorer that knows nothing would have the parser's figures under its own name.
    const counted = this.scorers.some((scorer) => scorer !== 'combined');
    if (judge.lack && (counted || (this.scorers.length > 0 && !judge.network)))
      throw new InputError(`Sentence ${index + 1}: ${judge.lack}`);
    const prepared = prepareGold(gold);
    const analyses = candidatesOf(list, this.runs[0].at(-1)?.k);
    const tallies = (analyses.length > 0 ? analyses : [null]).map((test) => tally(prepared, test));
    const fractions: Fractions[] = [];
    this.sentences.push({ index, text: sentenceText(gold.tds) });
    this.longest = Math.max(this.longest, analyses.length);
    for (const runs of this.runs) {
      const choose = this.chooser(judge, runs[0].system, analyses, tallies);
      let chosen = 0;
      for (const [i, run] of runs.entries()) {
        if (i > 0 && runs[i - 1].k < analyses.length) chosen = choose(run.k);
        run.total = addTallies(run.total, tallies[chosen]);
        run.choices.push(chosen);
        run.fractions.push((fractions[chosen] ??= fractionsOf(tallies[chosen])));
      }
    }
  }

  /** From k to the index of the system's choice among the first k. */
  private chooser(
    judge: Judge,
    system: Row['system'],
    analyses: readonly Analysis[],
    tallies: readonly Tally[],
  ): (k: number) => number {
    // Only `combined` scores a candidate with an eye on the rest of its list.
    if (system === 'combined')
      return (k) => ranking(scoreList(judge, system, analyses.slice(0, k)))[0];
    const scores = isOracle(system)
      ? tallies.map((counts) => ({ total: ORACLE_MERIT[system](counts) }))
      : scoreList(judge, system, analyses);
    return (k) => ranking(scores.slice(0, k))[0];
  }

  result(): ExperimentResult {
    if (this.sentences.length === 0) throw new InputError('The gold has no sentence to score.');
    const [[baseline]] = this.runs;
    const metric = scoresOf(baseline.total).F === null ? 'BAS' : 'F';
    const systems = this.runs
      .filter(([{ system }]) => metric === 'F' || !system.endsWith(' F'))
      .map((runs) => runs.filter((_, i) => i === 0 || runs[i - 1].k < this.longest));
    const rows = rowsOf(systems.flat()).map((row) => ({
      ...row,
      k: Math.min(row.k, this.longest),
    }));
    return {
      sentences: this.sentences.length,
      failed: baseline.total.sentences.missed,
      skipped: this.skipped,
      ks: rows.slice(0, systems[0].length).map(({ k }) => k),
      rows,
      changeMetric: metric,
      changes: this.scorers.map((scorer) => this.changesOf(scorer, METRICS.indexOf(metric))),
    };
  }

  private changesOf(scorer: ScorerName, metric: number): Changes {
    const [[baseline]] = this.runs;
    const run = this.runs.flat().findLast(({ system }) => system === scorer) ?? baseline;
    const measure = (fractions: Fractions): { score: number; errors: number } => {
      const [right, all] = fractions.slice(2 * metric);
      return { score: all > 0 ? (100 * right) / all : 100, errors: all - right };
    };
    const changes = this.sentences.map(({ index, text }, s) => {
      const [before, after] = [measure(baseline.fractions[s]), measure(run.fractions[s])];
      const chosen = run.choices[s];
      const change = { sentence: index, text, chosen, before: before.score, after: after.score };
      return { change, mended: before.errors - after.errors };
    });
    const [helped, hurt] = [1, -1].map((sign) =>
      changes
        .filter(({ change }) => sign * (change.after - change.before) > 0)
        .sort((a, b) => sign * (b.mended - a.mended))
        .map(({ change }) => change),
    );
    return {
      scorer,
      better: helped.length,
      worse: hurt.length,
      helped: helped.slice(0, CHANGES_LISTED),
      hurt: hurt.slice(0, CHANGES_LISTED),
    };
  }
}

/** A file of structures has no candidates, but each of its sentences is a list of one. */
function candidatesOf({ parses, tds }: Entry, k: number | undefined): Analysis[] {
  return parses.length === 0 && tds ? [{ tds }] : parses.slice(0, k).map((parse) => analyse(parse));
}

/** The first run is the baseline. */
function rowsOf(runs: readonly Run[]): Row[] {
  // The parser's runs, and every system's at k = 1, are the baseline again.
  const differing = runs.filter((run, i) => i === 0 || run.choices.some((chosen) => chosen > 0));
  const resampled = resample(differing.map(({ fractions }) => fractions));
  const base = scoresOf(runs[0].total);
  return runs.map((run) => {
    const scores = scoresOf(run.total);
    const samples = resampled[Math.max(0, differing.indexOf(run))];
    const gainIn = (metric: Metric): Gain | null => {
      const [own, other, m] = [scores[metric], base[metric], METRICS.indexOf(metric)];
      if (own === null || other === null) return null;
      return { gain: own - other, ...intervalOf(samples[m], resampled[0][m]) };
    };
    const [F, UAS, BDS, BAS, JDS] = METRICS.map(gainIn);
    return { system: run.system, k: run.k, scores, gains: { F, UAS, BDS, BAS, JDS } };
  });
}
