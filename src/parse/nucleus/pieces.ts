// A long sentence is parsed in pieces, which bounds the time that a word can cost.
import { canonical } from '../../tds/canonical.ts';
import { NO_BLOCK, type Block, type Tds, type Token, type Word } from '../../tds/tds.ts';

export const LONGEST_PIECE = 70;

export function needsPieces(tokens: readonly unknown[]): boolean {
  return tokens.length > LONGEST_PIECE;
}

/** Cuts after the strongest mark in the second half of each stretch, or else at its end. */
export function cutIntoPieces(tokens: readonly Token[]): Token[][] {
  const pieces: Token[][] = [];
  let from = 0;
  while (tokens.length - from > LONGEST_PIECE) {
    let last = from + LONGEST_PIECE / 2;
    for (let w = last; w < Math.min(from + LONGEST_PIECE, tokens.length - 5); w++)
      if (strengthOf(tokens[w]) >= strengthOf(tokens[last])) last = w;
    pieces.push(tokens.slice(from, last + 1));
    from = last + 1;
  }
  return [...pieces, tokens.slice(from)];
}

function strengthOf({ form }: Token): number {
  if (/^[\p{Sentence_Terminal};]+$/u.test(form)) return 2;
  return Number(/^\p{Term}+$/u.test(form));
}

/** Hangs the root of each later piece from the first's. */
export function joinPieces(pieces: readonly Tds[]): Tds {
  const words: Word[] = [];
  const blocks: Block[] = [];
  for (const piece of pieces) {
    const offset = blocks.length;
    for (const word of piece.words) words.push({ ...word, block: word.block + offset });
    for (const block of piece.blocks) {
      const above = offset === 0 ? NO_BLOCK : 0;
      blocks.push({ ...block, parent: block.parent === NO_BLOCK ? above : block.parent + offset });
    }
  }
  return canonical({ words, blocks }, 0).tds;
}
