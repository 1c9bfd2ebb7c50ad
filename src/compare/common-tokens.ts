// Brings two versions of a sentence to the same tokens, so that their structures can be compared.
import { applyStep } from '../edit/apply.ts';
import type { Tds } from '../tds/tds.ts';

/** The number of words of each version that come before a boundary which both have. */
type Cut = readonly [a: number, b: number];

/** Where the versions split the text differently, the words between shared boundaries are joined. */
export function overCommonTokens(a: Tds, b: Tds): [Tds, Tds] {
  const [formsA, formsB] = [a, b].map((tds) => tds.words.map((word) => word.form));
  const cuts =
    formsA.join('') === formsB.join('') ? cutsByOffset(formsA, formsB) : cutsByForm(formsA, formsB);
  // A word that only one version has goes with the word after it, or else with the one before.
  const kept: Cut[] = [[0, 0]];
  for (const [i, j] of cuts) {
    const [lastI, lastJ] = kept[kept.length - 1];
    if (i > lastI && j > lastJ && i < formsA.length && j < formsB.length) kept.push([i, j]);
  }
  const [first, second] = [a, b].map((tds, side) =>
    joined(tds, new Set(kept.map((cut) => cut[side]))),
  );
  return [first, second];
}

function cutsByOffset(a: readonly string[], b: readonly string[]): Cut[] {
  const cuts: Cut[] = [];
  for (let i = 0, j = 0, lead = 0; i < a.length && j < b.length;) {
    if (lead === 0) cuts.push([i, j]);
    if (lead <= 0) lead += a[i++].length;
    else lead -= b[j++].length;
  }
  return cuts;
}

/** The boundaries around the words that an alignment with the fewest changes pairs. */
function cutsByForm(a: readonly string[], b: readonly string[]): Cut[] {
  const costs = Array.from({ length: a.length + 1 }, () => new Uint16Array(b.length + 1));
  const paired = (i: number, j: number): number => costs[i + 1][j + 1] + Number(a[i] !== b[j]);
  for (let i = a.length; i >= 0; i--)
    for (let j = b.length; j >= 0; j--)
      costs[i][j] =
        i === a.length || j === b.length
          ? a.length - i + b.length - j
          : Math.min(paired(i, j), costs[i + 1][j] + 1, costs[i][j + 1] + 1);
  const cuts: Cut[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    // Extra words come first, so that they are joined to the reworded word that follows.
    if (a[i] !== b[j] && costs[i][j] === costs[i + 1][j] + 1) i++;
    else if (a[i] !== b[j] && costs[i][j] === costs[i][j + 1] + 1) j++;
    else cuts.push([++i, ++j]);
  }
  return cuts;
}

/** Joins each word to the one before it, unless it is among the `starts`. */
function joined(tds: Tds, starts: ReadonlySet<number>): Tds {
  let current = tds;
  for (let w = tds.words.length - 1; w > 0; w--) {
    const result = starts.has(w) ? null : applyStep(current, { type: 'join-tokens', word: w - 1 });
    if (result?.ok) current = result.tds;
  }
  return current;
}
