import { isInFront, type Box, type Figure, type Shape, type TextShape } from './figure.ts';
import { inflate } from './geometry.ts';
import { label, MARGIN } from './shapes.ts';
import { printable, textWidth } from './text.ts';

/** A figure to print, with a line or two of text above it. */
export interface Page {
  readonly figure: Figure;
  readonly caption?: string;
}

const CAPTION = { size: 13, fill: 'grey', leading: 18, leastWidth: 420 } as const;
const FIGURE_SPACE = 14;

function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of printable(text).match(/\S+/g) ?? []) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, CAPTION.size) <= width)
      lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

function captionOf({ figure, caption = '' }: Page, top: number): TextShape[] {
  const lines = wrap(caption, Math.max(figure.width - 2 * MARGIN, CAPTION.leastWidth));
  return lines.map((text, i) => {
    const shape = label(text, [0, top + MARGIN + CAPTION.size + i * CAPTION.leading], CAPTION);
    return { ...shape, x: MARGIN + shape.width / 2 };
  });
}

function lowered(shape: Shape, by: number): Shape {
  if (shape.kind !== 'path') return { ...shape, y: shape.y + by };
  return { ...shape, points: shape.points.map(([x, y]) => [x, y + by]) };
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
    for (const shape of page.figure.shapes) shapes.push(lowered(shape, top));
    width = Math.max(width, page.figure.width);
    top += page.figure.height + FIGURE_SPACE;
  }
  const title = pages.length === 1 ? pages[0].figure.title : `${pages.length} diagrams`;
  const height = Math.max(top - FIGURE_SPACE, 2 * MARGIN);
  return { width, height, title, shapes, blocks: [], words: [], rtl: false };
}

/** The figure with dashed lines round some blocks and in place of the links to some others. */
export function emphasise(
  figure: Figure,
  marked: { readonly blocks: readonly number[]; readonly links: readonly number[] },
): Figure {
  const paint = { stroke: 'accent', strokeWidth: 1.8, dash: [5, 4] } as const;
  const ring = (box: Box): Shape => ({ kind: 'rect', ...inflate(box, 3), radius: 6, ...paint });
  const links = new Set(marked.links);
  const shapes = figure.shapes.map((shape) =>
    shape.kind === 'path' && links.has(shape.link ?? -1) ? { ...shape, ...paint } : shape,
  );
  const rings = marked.blocks.map((b) => ring(figure.blocks[b]));
  const behind = shapes.filter((shape) => !isInFront(shape));
  return { ...figure, shapes: [...behind, ...rings, ...shapes.filter(isInFront)] };
}
