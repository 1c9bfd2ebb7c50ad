import { outline } from '../../tds/outline.ts';
import type { Tds } from '../../tds/tds.ts';
import { BOX_PADDING, PUNCTUATION_SPACE, WORD_SPACE } from '../blocks/measures.ts';
import { neighboursOf } from '../punctuation.ts';
import { wordWidth } from '../shapes.ts';

/** Room for three dots, where other blocks' words come between two of a block's own. */
const LEADER_SPACE = 24;

/** Words that are set close in a line. Its measures are from its left end. */
export interface Run {
  readonly words: readonly { readonly word: number; readonly x: number; readonly width: number }[];
  readonly width: number;
  /** The edges of the box round it. Punctuation at either end hangs outside. */
  readonly left: number;
  readonly right: number;
}

/** What a junction shows, in the order of the sentence: a conjunct, or some words of its own. */
export type Member = number | Run;

/** For each block its run or, if it is a junction, its members. */
export function runsOf(
  tds: Tds,
  tags: boolean,
  leastWidths: readonly number[],
): (Run | Member[])[] {
  const neighbours = neighboursOf(tds.words);
  const hosted = tds.blocks.map((): number[] => []);
  for (const [w, neighbour] of neighbours.entries()) hosted[tds.words[neighbour].block].push(w);

  const spaceBetween = (before: number, after: number): number => {
    if (neighbours[before] === neighbours[after]) return PUNCTUATION_SPACE;
    return after - before > 1 ? LEADER_SPACE : WORD_SPACE;
  };
  const runOf = (positions: readonly number[], padding: number): Run => {
    const spoken = positions.filter((w) => tds.words[w].role !== 'punctuation');
    let [x, left, right] = [0, 0, 0];
    const words = positions.map((word, i) => {
      if (i > 0) x += spaceBetween(positions[i - 1], word);
      if (word === spoken[0]) [left, x] = [x, x + padding];
      const placed = { word, x, width: wordWidth(tds.words[word], tags) };
      x += placed.width;
      if (word === spoken.at(-1)) right = x += padding;
      return placed;
    });
    return { words, width: x, left, right };
  };

  const outlines = outline(tds);
  return tds.blocks.map(({ kind }, b) => {
    if (kind === 'standard') {
      const { left, right } = runOf(hosted[b], 0);
      return runOf(hosted[b], Math.max(BOX_PADDING.x, (leastWidths[b] - right + left) / 2));
    }
    const members: Member[] = [];
    let rest = hosted[b];
    for (const conjunct of [...outlines[b].conjuncts, null]) {
      const end = conjunct === null ? Infinity : outlines[conjunct].head;
      const before = rest.filter((w) => neighbours[w] < end);
      if (before.length > 0) members.push(runOf(before, 0));
      if (conjunct !== null) members.push(conjunct);
      rest = rest.slice(before.length);
    }
    return members;
  });
}
