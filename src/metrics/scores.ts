import type { Analysis } from '../document/entry.ts';
import { countBrackets, prepareBrackets, type GoldBrackets } from './brackets.ts';
import {
  countStructure,
  prepareStructure,
  type GoldStructure,
  type Matches,
  type StructureCounts,
} from './structure.ts';

export const METRICS = ['F', 'UAS', 'BDS', 'BAS', 'JDS'] as const;
export type Metric = (typeof METRICS)[number];

/** In percent. Null where there is nothing to count: F without trees, JDS without junctions. */
export type Scores = Readonly<Record<Metric, number | null>>;

/** The counts of one sentence, or of many. Metrics are summed over a corpus, never averaged. */
export interface Tally extends StructureCounts {
  readonly sentences: {
    readonly all: number;
    /** The test is missing or has another number of words, so all of the gold is missed. */
    readonly missed: number;
    /** One side has a structure but no tree. */
    readonly treeless: number;
  };
  readonly brackets: Matches;
}

/** A gold analysis, ready to be compared with any number of candidates. */
interface Gold {
  readonly structure: GoldStructure;
  readonly brackets: GoldBrackets | null;
}

export const EMPTY_TALLY: Tally = {
  sentences: { all: 0, missed: 0, treeless: 0 },
  brackets: { matched: 0, gold: 0, test: 0 },
  words: { gold: 0, heads: 0, governors: 0 },
  blocks: { matched: 0, gold: 0, test: 0 },
  junctions: { matched: 0, gold: 0, test: 0 },
};

export function prepareGold({ tds, tree }: Analysis): Gold {
  return { structure: prepareStructure(tds), brackets: tree ? prepareBrackets(tree) : null };
}

/** Compares one sentence. `test` is null where the parser failed. */
export function tally(gold: Analysis | Gold, test: Analysis | null): Tally {
  const { structure, brackets } = 'structure' in gold ? gold : prepareGold(gold);
  const counts = countStructure(structure, test?.tds ?? null);
  const treeless = brackets === null || (test !== null && !test.tree);
  return {
    sentences: { all: 1, missed: Number(counts === structure.missed), treeless: Number(treeless) },
    brackets: brackets ? countBrackets(brackets, test?.tree ?? null) : EMPTY_TALLY.brackets,
    ...counts,
  };
}

export function addTallies(a: Tally, b: Tally): Tally {
  return {
    sentences: add(a.sentences, b.sentences),
    brackets: add(a.brackets, b.brackets),
    words: add(a.words, b.words),
    blocks: add(a.blocks, b.blocks),
    junctions: add(a.junctions, b.junctions),
  };
}

export function sumTallies(tallies: Iterable<Tally>): Tally {
  let sum = EMPTY_TALLY;
  for (const next of tallies) sum = addTallies(sum, next);
  return sum;
}

/** A numerator and a denominator for each metric, in the order of `METRICS`. */
export type Fractions = readonly number[];

export function fractionsOf({ brackets, words, blocks, junctions }: Tally): Fractions {
  return [
    [2 * brackets.matched, brackets.gold + brackets.test],
    [words.heads, words.gold],
    [2 * blocks.matched, blocks.gold + blocks.test],
    [words.governors, words.gold],
    [2 * junctions.matched, junctions.gold + junctions.test],
  ].flat();
}

export function scoresOf(counts: Tally): Scores {
  const parts = fractionsOf(counts);
  const [F, UAS, BDS, BAS, JDS] = METRICS.map((_, m) => percent(parts[2 * m], parts[2 * m + 1]));
  return { F: counts.sentences.treeless > 0 ? null : F, UAS, BDS, BAS, JDS };
}

export function fScore({ matched, gold, test }: Matches): number | null {
  return percent(2 * matched, gold + test);
}

function percent(part: number, whole: number): number | null {
  return whole === 0 ? null : (100 * part) / whole;
}

function add<K extends string>(a: Record<K, number>, b: Record<K, number>): Record<K, number> {
  const sum = { ...a };
  for (const key in sum) sum[key] += b[key];
  return sum;
}
