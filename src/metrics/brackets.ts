// Labelled brackets, counted as EVALB counts them under COLLINS.prm, except that the gold tags
// decide what is punctuation on both sides, so that no sentence has to be skipped.
import { meaningsOf } from '../tagsets/tagsets.ts';
import { unwrap, WRAPPERS } from '../tree/clean.ts';
import { parseLabel } from '../tree/label.ts';
import { EMPTY_TAG, isLeaf, leavesOf, type Tree } from '../tree/tree.ts';
import type { Matches } from './structure.ts';

interface Bracket {
  readonly label: string;
  /** Boundaries between the words that count: the first word lies between 0 and 1. */
  readonly start: number;
  readonly end: number;
}

export interface GoldBrackets {
  /** For each word, whether it counts. */
  readonly counted: readonly boolean[];
  readonly brackets: readonly Bracket[];
  /** For each boundary, the indices of the brackets that start there. */
  readonly starting: readonly (readonly number[])[];
}

export function prepareBrackets(gold: Tree): GoldBrackets {
  const tokens = leavesOf(gold).map(({ word, label }) => ({ form: word, tag: label }));
  // COLLINS.prm keeps brackets, unlike the metrics of structures.
  const counted = meaningsOf(tokens).map(({ mark }) => mark === null || mark.endsWith('bracket'));
  const { brackets } = bracketsOf(gold, counted);
  const starting = Array.from({ length: counted.length + 1 }, (): number[] => []);
  for (const [i, { start }] of brackets.entries()) starting[start].push(i);
  return { counted, brackets, starting };
}

/** A test tree that is missing, or has another number of words, matches nothing. */
export function countBrackets(gold: GoldBrackets, test: Tree | null): Matches {
  const counts = { matched: 0, gold: gold.brackets.length, test: 0 };
  const found = test && bracketsOf(test, gold.counted);
  if (found?.words !== gold.counted.length) return counts;
  const used = new Array<boolean>(gold.brackets.length).fill(false);
  for (const { label, start, end } of found.brackets) {
    counts.test++;
    const twin = gold.starting[start].find(
      (i) => gold.brackets[i].end === end && !used[i] && gold.brackets[i].label === label,
    );
    if (twin === undefined) continue;
    used[twin] = true;
    counts.matched++;
  }
  return counts;
}

/** The brackets that hold a counted word, inner ones first, and the tree's number of words. */
export function bracketsOf(
  tree: Tree,
  counted: readonly boolean[],
): { brackets: Bracket[]; words: number } {
  const root = unwrap(tree);
  const brackets: Bracket[] = [];
  let words = 0;
  let boundary = 0;
  const tops = isLeaf(root) || !WRAPPERS.has(root.label) ? [root] : root.children;
  const open = [{ label: '', children: tops, next: 0, start: 0 }];
  for (;;) {
    const top = open[open.length - 1];
    if (top.next < top.children.length) {
      const { label, word, children } = top.children[top.next++];
      if (word === null) open.push({ label, children, next: 0, start: boundary });
      else if (label !== EMPTY_TAG && counted[words++]) boundary++;
      continue;
    }
    open.pop();
    if (open.length === 0) return { brackets, words };
    if (boundary === top.start) continue;
    const { base } = parseLabel(top.label);
    brackets.push({ label: base === 'PRT' ? 'ADVP' : base, start: top.start, end: boundary });
  }
}
