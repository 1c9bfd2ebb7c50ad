import { sumOf } from '../base/arrays.ts';

/** How often the first annotator chose the row's category and the second the column's. */
export type Confusion = number[][];

/** Null where chance alone gives full agreement: no blocks, or one category throughout. */
export function cohensKappa(table: Confusion): number | null {
  const n = sumOf(table.flat());
  const agreed = sumOf(table.map((row, i) => row[i]));
  const chance = sumOf(table.map((row, i) => sumOf(row) * sumOf(table.map((other) => other[i]))));
  return chance === n * n ? null : (n * agreed - chance) / (n * n - chance);
}
