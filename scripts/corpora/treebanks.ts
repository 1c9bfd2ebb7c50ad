import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readBrackets } from '../../src/tree/brackets.ts';
import type { Tree } from '../../src/tree/tree.ts';

/** The corpora's folder, which is every script's first argument. */
export function corporaFolder(): string {
  const folder = process.argv.at(2);
  if (folder !== undefined && existsSync(join(folder, 'treebanks'))) return folder;
  console.error('After “--”, name the corpora’s folder, which holds treebanks/ and kbest/.');
  process.exit(2);
}

export function treebankTrees(name: string): Tree[] {
  const text = readFileSync(join(corporaFolder(), 'treebanks', `${name}.mrg`), 'utf8');
  return text.trim().split('\n').map(readBrackets);
}

/** The items in an order that mixes the treebanks, and does so alike on every run. */
export function mixed<T>(items: readonly T[]): T[] {
  const prime = 1_000_003;
  return items.map((_, i) => items[(i * prime) % items.length]);
}
