import { moved, wrap, type Page } from '../compose.ts';
import type { Figure, Size } from '../figure.ts';
import { pointsPerUnit, type PrintOptions } from '../palette.ts';
import { label } from '../shapes.ts';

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

const HEADER_POINTS = 9;

/** A sheet on its whole page, with its caption in the top margin. A slide has it in the middle. */
export function onPaper(
  { figure, caption = '' }: Page,
  page: PageName,
  options: PrintOptions,
): Figure {
  const paper = PAPERS[page];
  const [width, height, margin, size] = [
    paper.width,
    paper.height,
    paper.margin,
    HEADER_POINTS,
  ].map((points) => points / pointsPerUnit(options));
  const top = page === 'slide' ? (height - figure.height) / 2 : margin;
  const header = wrap(caption, width - 2 * margin, size)
    .slice(0, 1)
    .map((text) => label(text, [width / 2, margin - size], { size, fill: 'grey' }));
  const shapes = figure.shapes.map((shape) => moved(shape, (width - figure.width) / 2, top));
  return { ...figure, width, height, shapes: [...header, ...shapes] };
}
