// Labelled brackets, counted as EVALB counts them under COLLINS.prm, except that the gold tags
// decide what is punctuation on both sides, so that no sentence has to be skipped.
import { meaningsOf } from '../tagsets/tagsets.ts';
import { unwrap, WRAPPERS } from '../tree/clean.ts';
import { parseLabel } from '../tree/label.ts';
import { EMPTY_TAG, isLeaf, leavesOf, type Tree } from '../tree/tree.ts';

export interface BracketCounts {
  readonly matched: number;
  readonly gold: number;
  readonly test: number;
  /** Test brackets that overlap a gold one, with neither inside the other. */
  readonly crossing: number;
}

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
  /** For each boundary, the smallest bracket that has it strictly inside. */
  readonly around: readonly (Bracket | undefined)[];
}

export function prepareBrackets(gold: Tree): GoldBrackets {
  const tokens = leavesOf(gold).map(({ word, label }) => ({ form: word, tag: label }));
  // COLLINS.prm keeps brackets, unlike the metrics of structures.
  const counted = meaningsOf(tokens).map(({ mark }) => mark === null || mark.endsWith('bracket'));
  const { brackets } = bracketsOf(gold, counted);
  const starting = Array.from({ length: counted.length + 1 }, (): number[] => []);
  const around = new Array<Bracket | undefined>(counted.length + 1).fill(undefined);
  for (const [i, bracket] of brackets.entries()) {
    starting[bracket.start].push(i);
    for (let p = bracket.start + 1; p < bracket.end; p++) around[p] ??= bracket;
  }
  return { counted, brackets, starting, around };
}

/** A test tree that is missing, or has another number of words, matches nothing. */
export function countBrackets(gold: GoldBrackets, test: Tree | null): BracketCounts {
  const counts = { matched: 0, gold: gold.brackets.length, test: 0, crossing: 0 };
  const found = test && bracketsOf(test, gold.counted);
  if (found?.words !== gold.counted.length) return counts;
  const used = new Array<boolean>(gold.brackets.length).fill(false);
  for (const { label, start, end } of found.brackets) {
    counts.test++;
    const twin = gold.starting[start].find(
      (i) => gold.brackets[i].end === end && !used[i] && gold.brackets[i].label === label,
    );
    if (twin !== undefined) {
      used[twin] = true;
      counts.matched++;
    } else if ((gold.around[start]?.end ?? end) < end || (gold.around[end]?.start ?? 0) > start)
      counts.crossing++;
  }
  return counts;
}

/** The brackets that hold a counted word, inner ones first, and the tree's number of words. */
function bracketsOf(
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
