// Edits of whole blocks. Like all edits, each changes a draft and returns the block to select.
import { NO_BLOCK } from '../tds/tds.ts';
import { derivedUnder } from './categories.ts';
import {
  newBlock,
  conjunctsOf,
  junctionsAround,
  meaningAt,
  Refusal,
  survivor,
  wordsIn,
  type Edit,
} from './draft.ts';
import { quoteBlock, quoteWord } from '../tds/quote.ts';
import { absorb, hang, moveUnder, putWord } from './surgery.ts';

export function reattach(draft: Edit, block: number, governor: number): number {
  const [name, target] = [block, governor].map((b) => quoteBlock(draft.before, b));
  const { parent, conjunct } = draft.blocks[block];
  if (block === governor) throw new Refusal(`${name} cannot depend on itself.`);
  if (parent === governor && !conjunct) throw new Refusal(`${name} already depends on ${target}.`);
  if (junctionsAround(draft, governor).includes(block))
    throw new Refusal(`The junction ${name} cannot depend on its own conjunct ${target}.`);
  moveUnder(draft, block, governor, false);
  // From verb to verb, an actant stays an actant and a circumstantial a circumstantial.
  const { original } = draft.blocks[survivor(draft, governor)];
  if (original !== 'V') draft.blocks[block].derived = derivedUnder(draft, block, original);
  return block;
}

export function makeRoot(draft: Edit, block: number): number {
  if (block === 0) throw new Refusal(`${quoteBlock(draft.before, block)} is already the root.`);
  draft.blocks[0].parent = block;
  hang(draft, block, NO_BLOCK, false);
  draft.blocks[block].derived = draft.blocks[block].original;
  return block;
}

export function splitBlock(draft: Edit, words: readonly number[]): number {
  if (words.length === 0) throw new Refusal('Choose the words that are to form the new block.');
  const { block } = draft.words[words[0]];
  const name = quoteBlock(draft.before, block);
  const stranger = words.find((w) => draft.words[w].block !== block);
  if (stranger !== undefined)
    throw new Refusal(`${quoteWord(draft.before, stranger)} is not a word of ${name}.`);
  const own = wordsIn(draft, block);
  const staying = own.filter((w) => !words.includes(w));
  const leaving = own.filter((w) => words.includes(w));

  if (draft.blocks[block].kind === 'standard') {
    if (staying.every((w) => draft.words[w].role === 'punctuation'))
      throw new Refusal(`${name} would have no word left to be its content word.`);
    if (!staying.some((w) => draft.words[w].role === 'content'))
      draft.blocks[block].original = meaningAt(draft, promoteHead(draft, staying)).category;
  }
  const { category } = meaningAt(draft, promoteHead(draft, leaving));
  const made = newBlock(draft, 'standard', block, category);
  for (const w of leaving) putWord(draft, w, made);
  return made;
}

/** The last content word among `words`. If they have none, the last real word becomes one. */
export function promoteHead(draft: Edit, words: readonly number[]): number {
  const head =
    words.findLast((w) => draft.words[w].role === 'content') ??
    words.findLast((w) => draft.words[w].role !== 'punctuation') ??
    words[words.length - 1];
  draft.words[head].role = 'content';
  return head;
}

export function mergeBlocks(draft: Edit, block: number, into: number): number {
  const [name, target] = [block, into].map((b) => quoteBlock(draft.before, b));
  if (block === into) throw new Refusal(`${name} cannot be merged with itself.`);
  if (draft.blocks[block].kind === 'junction' && draft.blocks[into].kind === 'standard')
    throw new Refusal(`The junction ${name} cannot be merged into ${target}. Dissolve it first.`);
  if (draft.blocks[block].kind === 'standard') keepTwoConjuncts(draft, block, into);
  absorb(draft, block, into);
  return into;
}

/** Refuses to turn one of a junction's two conjuncts into words of that junction. */
export function keepTwoConjuncts(draft: Edit, block: number, junction: number): void {
  const conjuncts = conjunctsOf(draft, junction);
  if (conjuncts.length > 2 || !conjuncts.includes(block)) return;
  const [name, whole] = [block, junction].map((b) => quoteBlock(draft.before, b));
  throw new Refusal(`The junction ${whole} needs two conjuncts, and ${name} is one of its two.`);
}
