// How far two annotators agree on two versions of a document.
import { structureKey } from '../tds/canonical.ts';
import { CATEGORIES, type Tds } from '../tds/tds.ts';
import { overCommonTokens } from './common-tokens.ts';
import { difference } from './difference.ts';
import { counterparts, UNMATCHED } from './identity.ts';
import { lineUp, type Pair, type Versioned } from './line-up.ts';
import { addTallies, EMPTY_TALLY, scoresOf, tally, type Scores } from './scores.ts';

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

/** How often the first annotator chose the row's category and the second the column's. */
type Confusion = number[][];

export function agreementOf(
  a: readonly Versioned[],
  b: readonly Versioned[],
  onProgress?: (done: number, total: number) => void,
): Agreement {
  const confusion = (): Confusion => CATEGORIES.map(() => CATEGORIES.map(() => 0));
  const tables = { original: confusion(), derived: confusion() };
  let sum = EMPTY_TALLY;
  let identical = 0;
  const pairs = lineUp(a, b).map((pair, done, all): ComparedPair => {
    onProgress?.(done, all.length);
    if (pair.a === null || pair.b === null) return { ...pair, differences: ['sentence'] };
    const [first, second] = [a[pair.a].tds, b[pair.b].tds];
    if (!first || !second) return { ...pair, differences: first === second ? [] : ['sentence'] };
    const sameWords = haveSame('form', first, second);
    const [x, y] = sameWords ? [first, second] : overCommonTokens(first, second);
    sum = addTallies(sum, tally({ tds: x }, { tds: y }));
    countCategories(x, y, tables);
    const differences = structuralDifferences(x, y);
    if (!sameWords) differences.unshift('words');
    else if (!haveSame('tag', first, second)) differences.unshift('tags');
    if (differences.length === 0) identical++;
    return { ...pair, differences };
  });
  const { BDS, BAS, JDS } = scoresOf(sum);
  const kappa = {
    original: cohensKappa(tables.original),
    derived: cohensKappa(tables.derived),
    blocks: total(tables.original.flat()),
  };
  return { pairs, compared: sum.sentences.all, identical, BDS, BAS, JDS, kappa };
}

export function haveSame(field: 'form' | 'tag', a: Tds, b: Tds): boolean {
  return (
    a.words.length === b.words.length &&
    a.words.every((word, w) => word[field] === b.words[w][field])
  );
}

function structuralDifferences(a: Tds, b: Tds): Disagreement[] {
  if (structureKey(a) === structureKey(b)) return [];
  const both = [difference(a, b), difference(b, a)];
  const kinds = STRUCTURAL.filter((kind) => both.some((found) => found[kind].length > 0));
  return kinds.length > 0 ? kinds : ['punctuation'];
}

function countCategories(a: Tds, b: Tds, tables: Record<'original' | 'derived', Confusion>): void {
  for (const [block, twin] of counterparts(a, b).entries()) {
    if (twin === UNMATCHED) continue;
    for (const which of ['original', 'derived'] as const) {
      const row = tables[which][CATEGORIES.indexOf(a.blocks[block][which])];
      row[CATEGORIES.indexOf(b.blocks[twin][which])]++;
    }
  }
}

/** Null where chance alone gives full agreement: no blocks, or one category throughout. */
function cohensKappa(table: Confusion): number | null {
  const n = total(table.flat());
  const agreed = total(table.map((row, i) => row[i]));
  const chance = total(table.map((row, i) => total(row) * total(table.map((other) => other[i]))));
  return chance === n * n ? null : (n * agreed - chance) / (n * n - chance);
}

function total(numbers: readonly number[]): number {
  return numbers.reduce((sum, n) => sum + n, 0);
}
