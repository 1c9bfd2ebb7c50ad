// Counts which child follows which under each phrase, for placing a missing bracket.
// Usage: npm run count:siblings -- CORPORA
import { writeFileSync } from 'node:fs';
import { EDGE, siblingClass } from '../../src/formats/read/brackets/plausibility.ts';
import { parseLabel } from '../../src/tree/label.ts';
import { isLeaf, type Tree } from '../../src/tree/tree.ts';
import { treebankTrees } from '../corpora/treebanks.ts';

const TREEBANKS = ['train-masc', 'train-gum'];
const MIN_COUNT = 3;
const OUTPUT = new URL('../../src/formats/read/brackets/siblings.json', import.meta.url);

const counts = new Map<string, Map<string, number>>();
const symbol = ({ label }: Tree): string => siblingClass(parseLabel(label).base) || 'TOP';

function count(tree: Tree): void {
  if (isLeaf(tree)) return;
  let previous = EDGE;
  for (const next of [...tree.children.map(symbol), EDGE]) {
    const context = `${symbol(tree)} ${previous}`;
    const followers = counts.get(context) ?? new Map<string, number>();
    counts.set(context, followers.set(next, (followers.get(next) ?? 0) + 1));
    previous = next;
  }
  tree.children.forEach(count);
}

/** The parent and the child before, then each follower with its cost in nats as one digit. */
function rowOf([context, followers]: [string, Map<string, number>]): string[] {
  const total = [...followers.values()].reduce((sum, n) => sum + n);
  const cells = [...followers]
    .filter(([, n]) => n >= MIN_COUNT)
    .map(([next, n]) => `${next}${Math.min(7, Math.round(Math.log(total / n)))}`);
  return cells.length > 0 ? [`${context} ${cells.sort().join(' ')}`] : [];
}

for (const name of TREEBANKS) treebankTrees(name).forEach(count);
writeFileSync(OUTPUT, `${JSON.stringify([...counts].flatMap(rowOf).sort(), null, 2)}\n`);
