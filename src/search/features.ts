// What both the search and the statistics read off a structure, so that their counts agree.
import { kindOf } from '../convert/penn/kinds.ts';
import type { Block, Tds, Word } from '../tds/tds.ts';

const NEVER_TRANSFER = new Set(['DT', 'PDT', 'RP', 'EX', 'CC', 'HYPH', 'SYM', 'LS', '#']);

export function isTransferred({ original, derived }: Block): boolean {
  return original !== derived;
}

/** A functional word of a transferred block, unless it is a determiner, auxiliary or particle. */
export function transfers(word: Word, tds: Tds): boolean {
  if (word.role !== 'functional') return false;
  const block = tds.blocks[word.block];
  if (!isTransferred(block) || NEVER_TRANSFER.has(word.tag)) return false;
  return block.original !== 'V' || !kindOf(word.tag).verb;
}

/** Each block's transferring words together, in lower case: `because of`. Empty if it has none. */
export function transferrers(tds: Tds): string[] {
  const texts = new Array<string>(tds.blocks.length).fill('');
  for (const word of tds.words)
    if (transfers(word, tds))
      texts[word.block] += (texts[word.block] === '' ? '' : ' ') + word.form.toLowerCase();
  return texts;
}

/** Each block's number of conjuncts. */
export function junctionSizes({ blocks }: Tds): number[] {
  const sizes = new Array<number>(blocks.length).fill(0);
  for (const { conjunct, parent } of blocks) if (conjunct) sizes[parent]++;
  return sizes;
}
