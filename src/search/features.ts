// What both the search and the statistics read off a structure, so that their counts agree.
import { withFunctions } from '../convert/functions/functions.ts';
import { transferrersOf } from '../tagsets/tagsets.ts';
import type { Block, Tds, Word } from '../tds/tds.ts';

export function isTransferred({ original, derived }: Block): boolean {
  return original !== derived;
}

export function transfers(word: Word, tds: Tds): boolean {
  return transferrersOf(tds)[word.block].some((w) => tds.words[w] === word);
}

/** Each block's transferring words together, in lower case: `because of`. Empty if it has none. */
export function transferrers(tds: Tds): string[] {
  const lower = (w: number): string => tds.words[w].form.toLowerCase();
  return transferrersOf(tds).map((words) => words.map(lower).join(' '));
}

/** A conjunct answers to its junction's function, as it does to its governor. */
export function blockFunctions(tds: Tds): (string | undefined)[] {
  const names: (string | undefined)[] = [];
  for (const block of withFunctions(tds).blocks)
    names.push(block.conjunct ? names[block.parent] : block.function);
  return names;
}

/** Each block's number of conjuncts. */
export function junctionSizes({ blocks }: Tds): number[] {
  const sizes = new Array<number>(blocks.length).fill(0);
  for (const { conjunct, parent } of blocks) if (conjunct) sizes[parent]++;
  return sizes;
}
