// Corrections to what the tags say of a transference. Only what differs from that is stored.
import { classicalOf } from '../convert/classical/classical.ts';
import { quoteBlock, quoteWord } from '../tds/quote.ts';
import type { Degree, Tds } from '../tds/tds.ts';
import { Refusal, type Edit } from './draft.ts';

export const DEGREE_NAMES = { 1: 'first', 2: 'second' } as const;

function isTransferrer(tds: Tds, word: number): boolean {
  return classicalOf(tds).transferences.some((found) => found?.transferrers.includes(word));
}

export function setTransferrer(draft: Edit, position: number, wanted: boolean): number {
  const word = draft.words[position];
  const name = quoteWord(draft.before, position);
  const holds = (): boolean => isTransferrer(draft, position) === wanted;
  if (holds()) throw new Refusal(`${name} is already ${wanted ? 'a' : 'no'} transferrer.`);
  delete word.transferrer;
  if (!holds()) word.transferrer = wanted;
  if (holds()) return word.block;
  if (word.role !== 'functional') throw new Refusal(`Make ${name} a functional word first.`);
  const block = quoteBlock(draft.before, word.block);
  throw new Refusal(`${block} is not transferred. Change its derived category first.`);
}

export function setDegree(draft: Edit, b: number, wanted: Degree): number {
  const name = quoteBlock(draft.before, b);
  const degree = (): Degree | undefined => classicalOf(draft).transferences[b]?.degree;
  const old = degree();
  if (old === undefined) throw new Refusal(`${name} has no transference of its own.`);
  if (old === wanted)
    throw new Refusal(`The transference of ${name} is already of the ${DEGREE_NAMES[old]} degree.`);
  if (draft.blocks[b].original !== 'V')
    throw new Refusal(`${name} is no verb, and only a clause is transferred in the second degree.`);
  delete draft.blocks[b].degree;
  if (degree() !== wanted) draft.blocks[b].degree = wanted;
  return b;
}
