import type { Size } from '../figure.ts';

export const PAGE_NAMES = ['a4', 'letter', 'slide'] as const;
export type PageName = (typeof PAGE_NAMES)[number];

/** In points. */
interface Paper extends Size {
  readonly margin: number;
  /** Of the words, where there is room and no other size is asked for. */
  readonly fontSize: number;
}

export const PAPERS: Readonly<Record<PageName, Paper>> = {
  a4: { width: 595.28, height: 841.89, margin: 50, fontSize: 12 },
  letter: { width: 612, height: 792, margin: 50, fontSize: 12 },
  slide: { width: 960, height: 540, margin: 32, fontSize: 24 },
};

/** On a page, words are not made smaller than this. */
export const LEAST_POINTS = 8;
