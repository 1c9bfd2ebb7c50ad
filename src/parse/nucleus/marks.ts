// Marks belong to no nucleus, so they are given to blocks after parsing.
import { key, wordSymbol } from '../../base/symbols.ts';
import { dominates } from '../../tds/outline.ts';
import type { Tds, Word } from '../../tds/tds.ts';
import type { Estimates } from './process/estimates.ts';
import { countsAsMark } from '../../learn/network/targets.ts';

interface Place {
  readonly position: number;
  /** The lowest block above the words on both sides. */
  readonly block: number;
  /** Null unless it stands between two conjuncts; else the contexts for whether it joins them. */
  readonly contexts: number[] | null;
}

/** A mark between conjuncts is a conjunction if such marks mostly were in training. */
export function placeMarks(tds: Tds, estimates: Estimates): Tds {
  const words = [...tds.words];
  for (const { position, block, contexts } of placesOf(tds)) {
    const joined: Word = { ...words[position], role: 'conjunction', block };
    const joins = contexts && countsAsMark(joined) && estimates.rate(0, 0, contexts, 0.5) > 0.5;
    words[position] = joins ? joined : { ...joined, role: 'punctuation' };
  }
  return { words, blocks: tds.blocks };
}

export function countMarks(tds: Tds, counter: Estimates): void {
  for (const { position, contexts } of placesOf(tds)) {
    const joins = Number(tds.words[position].role === 'conjunction');
    if (contexts) counter.rate(joins, 1 - joins, contexts, 0.5);
  }
}

function placesOf(tds: Tds): Place[] {
  const { words, blocks } = tds;
  const conjunctAbove = (block: number, junction: number): boolean => {
    let b = block;
    while (b !== junction && blocks[b].parent !== junction) b = blocks[b].parent;
    return b !== junction && blocks[b].conjunct;
  };
  return words.flatMap((word, position) => {
    if (!countsAsMark(word)) return [];
    const before = words.findLast((other, w) => w < position && !countsAsMark(other));
    const after = words.find((other, w) => w > position && !countsAsMark(other));
    if (!before || !after) return [{ position, block: 0, contexts: null }];
    let block = before.block;
    while (!dominates(tds, block, after.block)) block = blocks[block].parent;
    const beforeConjunction = after.role === 'conjunction';
    const between =
      conjunctAbove(before.block, block) &&
      (beforeConjunction || conjunctAbove(after.block, block));
    const form = wordSymbol(word.form);
    const contexts = [key(50, form), key(51, form, Number(beforeConjunction))];
    return [{ position, block, contexts: between ? contexts : null }];
  });
}
