/** The labels of the phrases over one span, lowest first and joined by spaces: `VP S`. */
export type Chain = string;

/** Spans are numbered so that a sentence of n words uses the first n(n + 1)/2 numbers. */
export function spanIndex(start: number, end: number): number {
  return ((end * (end - 1)) >> 1) + start;
}

export function spanCount(words: number): number {
  return spanIndex(0, words + 1);
}
