// A structure as Tesnière would have read it. The papers make nouns and adverbs of all that depends
// on a verb, by its phrase; he goes by its function.
import { isActant } from '../../tds/labels.ts';
import type { Block, Category, Tds } from '../../tds/tds.ts';
import { withFunctions } from '../functions/functions.ts';
import { withPronounBlocks } from './relatives.ts';
import { transferencesOf, type Transference } from './transferences.ts';

/** Arrays are by block index. */
export interface Classical {
  /** It has the same words and blocks, and after them a block for each functional "which". */
  readonly tds: Tds;
  /** The block that holds its function: itself or, for a conjunct, its outermost junction. */
  readonly holders: readonly number[];
  readonly transferences: readonly (Transference | null)[];
}

/** The derived category that goes with a function. One that no converter gives was chosen, and stays. */
export function classicalCategory(
  { original, derived }: Block,
  name: string | undefined,
): Category {
  if (derived !== 'N' && derived !== 'A') return derived;
  if (isActant(name)) return 'N';
  if (name === 'predicative' && (original === 'J' || original === 'A')) return original;
  return name === 'circumstant' ? 'A' : derived;
}

export function classicalOf(given: Tds): Classical {
  const { words, blocks } = withFunctions(withPronounBlocks(given));
  const holders: number[] = [];
  const read = blocks.map((block, b) => {
    holders[b] = block.conjunct ? holders[block.parent] : b;
    return { ...block, derived: classicalCategory(block, blocks[holders[b]].function) };
  });
  const tds = { words, blocks: read };
  return { tds, holders, transferences: transferencesOf(tds) };
}
