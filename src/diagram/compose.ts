import { lettersOf } from './faces.ts';
import {
  isInFront,
  type Box,
  type Figure,
  type Shape,
  type Size,
  type TextShape,
} from './figure.ts';
import { inflate, rounded } from './geometry.ts';
import { label, MARGIN } from './shapes.ts';
import { printable, textWidth } from './text.ts';

/** A figure to print, with a line or two of text above it. */
export interface Page {
  readonly figure: Figure;
  readonly caption?: string;
}

const CAPTION = { size: 13, fill: 'grey', leading: 18, leastWidth: 420 } as const;
const FIGURE_SPACE = 14;

/** Breaks at spaces, and within a stretch that is longer than a line, as Chinese has. */
export function wrap(text: string, width: number, size: number): string[] {
  const lines: string[] = [];
  for (const word of printable(text).match(/\S+/g) ?? []) {
    const pieces = textWidth(word, size) > width ? lettersOf(word) : [word];
    for (const [i, piece] of pieces.entries()) {
      const longer = `${lines.at(-1)}${i === 0 ? ' ' : ''}${piece}`;
      if (lines.length > 0 && textWidth(longer, size) <= width) lines[lines.length - 1] = longer;
      else lines.push(piece);
    }
  }
  return lines;
}

function captionOf({ figure, caption = '' }: Page, top: number): TextShape[] {
  const lines = wrap(
    caption,
    Math.max(figure.width - 2 * MARGIN, CAPTION.leastWidth),
    CAPTION.size,
  );
  return lines.map((text, i) => {
    const shape = label(text, [0, top + MARGIN + CAPTION.size + i * CAPTION.leading], CAPTION);
    return { ...shape, x: MARGIN + shape.width / 2 };
  });
}

export function moved(shape: Shape, dx: number, dy: number): Shape {
  if (shape.kind !== 'path') return { ...shape, x: shape.x + dx, y: shape.y + dy };
  return { ...shape, points: shape.points.map(([x, y]) => [x + dx, y + dy]) };
}

function scaledShape(shape: Shape, factor: number): Shape {
  const by = (length: number): number => rounded(length * factor);
  if (shape.kind === 'text')
    return {
      ...shape,
      x: by(shape.x),
      y: by(shape.y),
      width: by(shape.width),
      size: shape.size * factor,
    };
  const { radius, strokeWidth = 1, dash } = shape;
  const line = {
    radius: by(radius),
    strokeWidth: by(strokeWidth),
    dash: dash && ([by(dash[0]), by(dash[1])] as const),
  };
  if (shape.kind === 'path')
    return { ...shape, ...line, points: shape.points.map(([x, y]) => [by(x), by(y)]) };
  const [x, y, width, height] = [shape.x, shape.y, shape.width, shape.height].map(by);
  return { ...shape, ...line, x, y, width, height };
}

/** A figure for print, at another size. */
export function scaled(figure: Figure, factor: number): Figure {
  const [width, height] = [figure.width, figure.height].map((length) => rounded(length * factor));
  const shapes = figure.shapes.map((shape) => scaledShape(shape, factor));
  return { ...figure, width, height, shapes };
}

/** A figure for print alone, in which nothing can be pointed at. */
export function strip(size: Size, shapes: readonly Shape[] = []): Figure {
  return { ...size, shapes, title: '', blocks: [], words: [], rtl: false };
}

/** One figure for print of several, each centred below the last. */
export function column(figures: readonly Figure[]): Figure {
  const width = Math.max(...figures.map((figure) => figure.width));
  let height = 0;
  const shapes = figures.flatMap((figure) => {
    const top = height;
    height += figure.height;
    return figure.shapes.map((shape) => moved(shape, (width - figure.width) / 2, top));
  });
  return strip({ width, height }, shapes);
}

/** One figure of several, each below the last and under its caption. It is for print alone. */
export function stack(pages: readonly Page[]): Figure {
  const shapes: Shape[] = [];
  let [width, top] = [2 * MARGIN, 0];
  for (const page of pages) {
    for (const line of captionOf(page, top)) {
      shapes.push(line);
      width = Math.max(width, Math.ceil(line.width) + 2 * MARGIN);
      top = line.y + 4;
    }
    for (const shape of page.figure.shapes) shapes.push(moved(shape, 0, top));
    width = Math.max(width, page.figure.width);
    top += page.figure.height + FIGURE_SPACE;
  }
  const title = pages.length === 1 ? pages[0].figure.title : `${pages.length} diagrams`;
  const height = Math.max(top - FIGURE_SPACE, 2 * MARGIN);
  return { ...strip({ width, height }, shapes), title };
}

export interface Emphasis {
  readonly blocks: readonly number[];
  readonly links: readonly number[];
}

/** The figure with dashed lines round some blocks and in place of the links to some others. */
export function emphasise(figure: Figure, marked: Emphasis): Figure {
  const paint = { stroke: 'accent', strokeWidth: 1.8, dash: [5, 4] } as const;
  const ring = (box: Box): Shape => ({ kind: 'rect', ...inflate(box, 3), radius: 6, ...paint });
  const links = new Set(marked.links);
  const shapes = figure.shapes.map((shape) =>
    shape.kind === 'path' && links.has(shape.link ?? -1) ? { ...shape, ...paint } : shape,
  );
  const rings = [...new Set(marked.blocks.map((b) => figure.blocks[b]))]
    .filter(({ width }) => width > 0)
    .map(ring);
  const behind = shapes.filter((shape) => !isInFront(shape));
  return { ...figure, shapes: [...behind, ...rings, ...shapes.filter(isInFront)] };
}
