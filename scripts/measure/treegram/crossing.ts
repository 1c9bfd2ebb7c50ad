import { bracketsOf, type GoldBrackets } from '../../../src/metrics/brackets.ts';
import type { Tree } from '../../../src/tree/tree.ts';

/** How many of the test's brackets overlap a gold one, with neither inside the other. */
export function crossingBrackets(gold: GoldBrackets, test: Tree | null): number {
  const found = test && bracketsOf(test, gold.counted);
  if (found?.words !== gold.counted.length) return 0;
  return found.brackets.filter(({ start, end }) =>
    gold.brackets.some((other) =>
      other.start < start
        ? start < other.end && other.end < end
        : start < other.start && other.start < end && end < other.end,
    ),
  ).length;
}
