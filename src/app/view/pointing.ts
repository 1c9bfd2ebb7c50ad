import type { Tds } from '../../tds/tds.ts';
import { useSelection, type Spot } from '../state/selection.ts';

export function numberAt(
  target: EventTarget | null,
  name: 'block' | 'word' | 'fold',
): number | null {
  const value = target instanceof Element ? target.getAttribute(`data-${name}`) : null;
  return value === null ? null : Number(value);
}

/** The word or block that a shape of any figure stands for. */
export function spotAt(tds: Tds, target: EventTarget | null): Spot | null {
  const [word, block] = [numberAt(target, 'word'), numberAt(target, 'block')];
  const own = word === null ? undefined : tds.words.at(word);
  // In a folded junction, the conjuncts' words stand for the junction.
  const isMerged = block !== null && block !== own?.block && own?.role !== 'punctuation';
  if (own && !isMerged) return { block: own.block, word };
  return block !== null && tds.blocks[block] ? { block, word: null } : null;
}

/** The words of a block and of its conjuncts. */
export function wordsOf({ words, blocks }: Tds, block: number): number[] {
  const inside = blocks.map((_, b) => b === block);
  for (const [b, { conjunct, parent }] of blocks.entries())
    inside[b] ||= conjunct && inside[parent];
  return words.flatMap((word, w) => (inside[word.block] ? w : []));
}

/** Lights what the pointer is on, in every figure. */
export function hover(tds: Tds, target: EventTarget | null): void {
  const spot = spotAt(tds, target);
  const span = target instanceof Element ? target.getAttribute('data-span') : null;
  let hovered: number[] = [];
  if (spot) hovered = spot.word === null ? wordsOf(tds, spot.block) : [spot.word];
  else if (span) {
    const [first, last] = span.split(' ').map(Number);
    hovered = Array.from({ length: last - first + 1 }, (_, i) => first + i);
  }
  useSelection.setState({ hovered, hoveredBlock: spot?.block ?? null });
}
