import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readBrackets } from '../src/tree/brackets.ts';
import type { Tree } from '../src/tree/tree.ts';

/** The trees of one treebank in the corpora's folder, which is the script's first argument. */
export function treebankTrees(name: string): Tree[] {
  const corpora = process.argv[2];
  if (corpora === undefined) throw new Error('Name the corpora’s folder.');
  const text = readFileSync(join(corpora, 'treebanks', `${name}.mrg`), 'utf8');
  return text.trim().split('\n').map(readBrackets);
}

/** The items in an order that mixes the treebanks, and does so alike on every run. */
export function mixed<T>(items: readonly T[]): T[] {
  const prime = 1_000_003;
  return items.map((_, i) => items[(i * prime) % items.length]);
}
