import type { Role, Token } from '../tds/tds.ts';
import {
  WORD_SIZE,
  type Box,
  type Colour,
  type Drawing,
  type Figure,
  type FontStyle,
  type LinkStyle,
  type PathShape,
  type Point,
  type Shape,
  type Subject,
  type TextShape,
} from './figure.ts';
import { bottom, middle, right } from './geometry.ts';
import { turnedWords } from './line-order.ts';
import {
  availableStyle,
  printable,
  runsRightToLeft,
  startsRightToLeft,
  textWidth,
} from './text.ts';

export const MARGIN = 10;
/** The least height of a link. */
export const LINK_HEIGHT = 20;
const TAG_SIZE = 9.5;
const LINE_HEIGHT = 22;
export const BASELINE = 16.25;
const TAG_HEIGHT = 12;

export interface Type {
  readonly size: number;
  readonly fill: Colour;
  readonly style?: FontStyle;
}

export function label(content: string, [x, y]: Point, type: Type, subject?: Subject): TextShape {
  const text = printable(content);
  const { size, fill } = type;
  const style = availableStyle(text, type.style ?? 'regular');
  const width = textWidth(text, size, style);
  const rtl = startsRightToLeft(text) ?? false;
  return { kind: 'text', text, x, y, width, size, style, fill, rtl, ...subject };
}

export function line(points: readonly Point[], subject?: Subject, radius = 0): PathShape {
  return { kind: 'path', points, radius, stroke: 'link', strokeWidth: 1, ...subject };
}

/** A link across an empty gap. An orthogonal one turns when it is a fraction `turn` of the way down. */
export function linkAcross(from: Point, to: Point, style: LinkStyle, turn = 0.5): Point[] {
  if (style === 'straight' || Math.abs(from[0] - to[0]) < 0.5) return [from, to];
  const y = from[1] + (to[1] - from[1]) * turn;
  return [from, [from[0], y], [to[0], y], to];
}

/** The height of a gap that links cross. Long links get more, or they would graze what they pass. */
export function gapFor(longestRun: number, style: LinkStyle): number {
  return LINK_HEIGHT + (style === 'orthogonal' ? 6 : Math.round(Math.min(80, longestRun / 14)));
}

/** The width of a word's column, which holds its tag too if tags are shown. */
export function wordWidth({ form, tag }: Token, tags: boolean): number {
  const tagWidth = tags ? textWidth(printable(tag), TAG_SIZE) : 0;
  return Math.ceil(Math.max(textWidth(printable(form), WORD_SIZE), tagWidth, 4));
}

export function wordHeight(tags: boolean): number {
  return LINE_HEIGHT + (tags ? TAG_HEIGHT : 0);
}

const WORD_TYPES: Readonly<Record<Role, Type>> = {
  content: { size: WORD_SIZE, fill: 'ink' },
  functional: { size: WORD_SIZE, fill: 'grey' },
  conjunction: { size: WORD_SIZE, fill: 'conjunction', style: 'italic' },
  punctuation: { size: WORD_SIZE, fill: 'grey' },
};

/** A word in its box, with its tag if the box has the height for one. */
export function wordShapes(word: Token & { role: Role }, box: Box, subject: Subject): TextShape[] {
  const form = label(word.form, [middle(box), box.y + BASELINE], WORD_TYPES[word.role], subject);
  // Under a comma, its tag would read as a second mark.
  const isSign = word.role !== 'content' && !/\p{L}/u.test(word.tag);
  if (box.height <= LINE_HEIGHT || isSign) return [form];
  const at: Point = [middle(box), bottom(box) - 3.5];
  return [form, label(word.tag, at, { size: TAG_SIZE, fill: 'grey' }, subject)];
}

export function titleOf(words: readonly { form: string }[]): string {
  return printable(words.map(({ form }) => form).join(' '));
}

/** Gives a drawing its size, and mirrors it if the sentence runs from right to left. */
export function figureOf(drawing: Drawing, words: readonly { form: string }[]): Figure {
  let [width, height] = [0, 0];
  for (const shape of drawing.shapes)
    for (const [x, y] of farPoints(shape)) {
      width = Math.max(width, Math.ceil(x) + MARGIN);
      height = Math.max(height, Math.ceil(y) + MARGIN);
    }
  const rtl = runsRightToLeft(words.map(({ form }) => form));
  const title = titleOf(words);
  const turned = turnedWords(words);
  if (!rtl && turned.size === 0) return { width, height, title, rtl, ...drawing };
  // Brackets and other signs take the direction of the words around them.
  const shapes = drawing.shapes.map((shape) =>
    shape.kind === 'text'
      ? { ...shape, rtl: startsRightToLeft(shape.text) ?? rtl !== turned.has(shape.word ?? -1) }
      : shape,
  );
  const directed = { ...drawing, shapes };
  return { width, height, title, rtl, ...(rtl ? mirrored(directed, width) : directed) };
}

function farPoints(shape: Shape): readonly Point[] {
  if (shape.kind === 'path') return shape.points;
  if (shape.kind === 'rect') return [[right(shape), bottom(shape)]];
  return [[shape.x + shape.width / 2, shape.y + shape.size / 4]];
}

function mirrored({ shapes, blocks, words }: Drawing, width: number): Drawing {
  const flip = <T extends Box>(box: T): T => ({ ...box, x: width - right(box) });
  const flipShape = (shape: Shape): Shape => {
    if (shape.kind === 'rect') return flip(shape);
    if (shape.kind === 'path')
      return { ...shape, points: shape.points.map(([x, y]) => [width - x, y]) };
    return { ...shape, x: width - shape.x };
  };
  return { shapes: shapes.map(flipShape), blocks: blocks.map(flip), words: words.map(flip) };
}
