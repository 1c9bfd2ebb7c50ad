// How far two annotators agree on two versions of a document.
import { sumOf } from '../base/arrays.ts';
import { cohensKappa, type Confusion } from '../metrics/kappa.ts';
import { structureKey } from '../tds/canonical.ts';
import { CATEGORIES, sameForms, type Tds } from '../tds/tds.ts';
import { overCommonTokens } from './common-tokens.ts';
import { difference } from './difference.ts';
import { counterparts, UNMATCHED } from '../tds/identity.ts';
import { lineUp, type Pair, type Versioned } from './line-up.ts';
import {
  addTallies,
  EMPTY_TALLY,
  scoresOf,
  tally,
  type Scores,
  type Tally,
} from '../metrics/scores.ts';

const STRUCTURAL = ['blocks', 'links', 'junctions', 'categories'] as const;

/** `sentence`: only one version has it, or can read it. */
export type Disagreement =
  'sentence' | 'words' | 'tags' | (typeof STRUCTURAL)[number] | 'punctuation';

export interface ComparedPair extends Pair {
  /** What the versions differ in. Empty if they agree. */
  readonly differences: readonly Disagreement[];
}

export interface Agreement extends Pick<Scores, 'BDS' | 'BAS' | 'JDS'> {
  /** Every sentence of either version. The figures count those that both have. */
  readonly pairs: readonly ComparedPair[];
  readonly compared: number;
  readonly identical: number;
  /** Cohen's kappa on each category of the blocks that both versions have, and their number. */
  readonly kappa: { original: number | null; derived: number | null; blocks: number };
}

interface Counts {
  sum: Tally;
  identical: number;
  readonly original: Confusion;
  readonly derived: Confusion;
}

export function agreementOf(
  a: readonly Versioned[],
  b: readonly Versioned[],
  onProgress?: (done: number, total: number) => void,
): Agreement {
  const steps = comparing(a, b);
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    onProgress?.(step.value.done, step.value.total);
  }
}

/** The same, a sentence at a time, for a caller that has other things to do in between. */
export function* comparing(
  a: readonly Versioned[],
  b: readonly Versioned[],
): Generator<{ done: number; total: number }, Agreement> {
  const confusion = (): Confusion => CATEGORIES.map(() => CATEGORIES.map(() => 0));
  const counts = { sum: EMPTY_TALLY, identical: 0, original: confusion(), derived: confusion() };
  const linedUp = lineUp(a, b);
  const pairs: ComparedPair[] = [];
  for (const pair of linedUp) {
    yield { done: pairs.length, total: linedUp.length };
    const differences: Disagreement[] =
      pair.a === null || pair.b === null
        ? ['sentence']
        : compare(a[pair.a].tds, b[pair.b].tds, counts);
    pairs.push({ ...pair, differences });
  }
  const { sum, identical, original, derived } = counts;
  const { BDS, BAS, JDS } = scoresOf(sum);
  const kappa = {
    original: cohensKappa(original),
    derived: cohensKappa(derived),
    blocks: sumOf(original.flat()),
  };
  return { pairs, compared: sum.sentences.all, identical, BDS, BAS, JDS, kappa };
}

/** Adds a pair of sentences to the counts, and says what they differ in. */
function compare(first: Tds | null, second: Tds | null, counts: Counts): Disagreement[] {
  if (!first || !second) return first === second ? [] : ['sentence'];
  const sameWords = sameForms(first.words, second.words);
  const [a, b] = sameWords ? [first, second] : overCommonTokens(first, second);
  counts.sum = addTallies(counts.sum, tally({ tds: a }, { tds: b }));
  countCategories(a, b, counts);
  const differences = structuralDifferences(a, b);
  if (!sameWords) differences.unshift('words');
  else if (a.words.some(({ tag }, w) => tag !== b.words[w].tag)) differences.unshift('tags');
  if (differences.length === 0) counts.identical++;
  return differences;
}

function structuralDifferences(a: Tds, b: Tds): Disagreement[] {
  if (structureKey(a) === structureKey(b)) return [];
  const both = [difference(a, b), difference(b, a)];
  const kinds = STRUCTURAL.filter((kind) => both.some((found) => found[kind].length > 0));
  return kinds.length > 0 ? kinds : ['punctuation'];
}

function countCategories(a: Tds, b: Tds, counts: Counts): void {
  for (const [block, twin] of counterparts(a, b).entries()) {
    if (twin === UNMATCHED) continue;
    for (const which of ['original', 'derived'] as const) {
      const row = counts[which][CATEGORIES.indexOf(a.blocks[block][which])];
      row[CATEGORIES.indexOf(b.blocks[twin][which])]++;
    }
  }
}
