// What an experiment finds. It is plain JSON, apart from the code that computes it.
import type { Metric, Scores } from '../metrics/scores.ts';
import type { ScorerName } from '../rerank/scorer-names.ts';

export const ORACLES = ['oracle best F', 'oracle worst F', 'oracle best JDS'] as const;
export type Oracle = (typeof ORACLES)[number];

/** Points above the parser's first choice, with a 95% paired-bootstrap interval. */
export interface Gain {
  readonly gain: number;
  readonly low: number;
  readonly high: number;
}

/** A line of the paper's Table 2, and a point of its Figure 2. */
export interface Row {
  readonly system: ScorerName | Oracle;
  readonly k: number;
  readonly scores: Scores;
  readonly gains: Readonly<Record<Metric, Gain | null>>;
}

/** A sentence in which a scorer, at the largest k, chose better or worse than the parser. */
export interface ChangedChoice {
  /** Counts from 0, in the order of the files. */
  readonly sentence: number;
  readonly text: string;
  /** The index of the scorer's choice in its list. */
  readonly chosen: number;
  /** The sentence's own score with the parser's choice, and with the scorer's. */
  readonly before: number;
  readonly after: number;
}

export interface Changes {
  readonly scorer: ScorerName;
  /** In how many sentences it did better, and worse. */
  readonly better: number;
  readonly worse: number;
  /** The most errors mended, and the most made, first. */
  readonly helped: readonly ChangedChoice[];
  readonly hurt: readonly ChangedChoice[];
}

export interface ExperimentResult {
  readonly sentences: number;
  /** Sentences with no candidate, which count as wrong; and with no gold, which are left out. */
  readonly failed: number;
  readonly skipped: number;
  /** Ascending from 1. None is past the longest list. */
  readonly ks: readonly number[];
  /** A row for each system and each k. The parser's are all alike, and come first. */
  readonly rows: readonly Row[];
  /** What `changes` goes by: F, or BAS where trees are lacking. */
  readonly changeMetric: 'F' | 'BAS';
  readonly changes: readonly Changes[];
}

export function isOracle(system: Row['system']): system is Oracle {
  return ORACLES.some((oracle) => oracle === system);
}

/** The rows that Table 2 prints: the parser once, the oracles at the largest k, then the scorers. */
export function tableRows({ rows, ks }: ExperimentResult): Row[] {
  const [parser] = rows;
  return [
    parser,
    ...rows.filter((row) => isOracle(row.system) && row.k === ks.at(-1)),
    ...rows.filter((row) => !isOracle(row.system) && row.system !== parser.system && row.k > 1),
  ];
}
