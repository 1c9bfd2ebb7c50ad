// What can be told of a word from its letters, in any language.
import { letterPattern } from '../../base/spelling.ts';
import { join, NONE, symbolOf, wordSymbol } from '../../base/symbols.ts';

/** All but `short` are symbols. */
export interface Spelling {
  readonly word: number;
  /** The shape and the last two letters, which stand for a word that was never seen. */
  readonly ending: number;
  /** Short enough to be a clitic, whose place depends on the word and not only on its class. */
  readonly short: boolean;
}

export const shapeSymbol = (form: string): number => symbolOf(letterPattern(form).slice(0, 5));

export function spell(form: string): Spelling {
  const ending = join(shapeSymbol(form), wordSymbol(form.slice(-2)));
  return { word: wordSymbol(form), ending, short: form.length <= 4 };
}

/** A sentence as the model sees it: tokens, and marks in the gaps between them. */
export interface TokenString {
  /** Each token's position among the words. */
  readonly positions: readonly number[];
  readonly spellings: readonly Spelling[];
  /** The first mark before each token, or `NONE`. One more entry holds the mark that ends it all. */
  readonly marks: readonly number[];
}

export function tokenString(words: readonly Spelling[], marked: readonly boolean[]): TokenString {
  const positions: number[] = [];
  const marks = [NONE];
  for (let w = 0; w < words.length; w++) {
    if (marked[w]) marks[positions.length] ||= words[w].word;
    else marks[positions.push(w)] = NONE;
  }
  return { positions, spellings: positions.map((w) => words[w]), marks };
}
