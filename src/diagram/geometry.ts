import type { Box, PathShape, Point, RectShape, Size } from './figure.ts';

export const right = (box: Box): number => box.x + box.width;
export const bottom = (box: Box): number => box.y + box.height;
export const middle = (box: Box): number => box.x + box.width / 2;

export function inflate({ x, y, width, height }: Box, by: number): Box {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(b[0] - a[0], b[1] - a[1]);
}

/** The point a fraction `t` of the way from `a` to `b`. */
export function between(a: Point, b: Point, t: number): Point {
  return [a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t];
}

const TOUCH = 1e-6;

/** Where a segment enters and leaves a box, as fractions of its length (Liang and Barsky). */
export function crossing(a: Point, b: Point, box: Box): [number, number] | null {
  let enter = 0;
  let leave = 1;
  for (const axis of [0, 1]) {
    const low = (axis === 0 ? box.x : box.y) - a[axis];
    const high = low + (axis === 0 ? box.width : box.height);
    const delta = b[axis] - a[axis];
    if (Math.abs(delta) < TOUCH) {
      if (low > -TOUCH || high < TOUCH) return null;
    } else {
      enter = Math.max(enter, Math.min(low / delta, high / delta));
      leave = Math.min(leave, Math.max(low / delta, high / delta));
    }
  }
  return (leave - enter) * distance(a, b) > TOUCH ? [enter, leave] : null;
}

/** A line to one point, or a cubic Bézier curve through two control points to the third. */
export type Segment = readonly [Point] | readonly [Point, Point, Point];

export interface Contour {
  readonly start: Point;
  readonly segments: readonly Segment[];
  readonly closed: boolean;
}

/** How far along the tangents the control points of a quarter circle lie. */
const KAPPA = 0.5523;

/** The outline of a shape, in the lines and curves that every output format has. */
export function contourOf(shape: RectShape | PathShape): Contour {
  const points = shape.kind === 'path' ? shape.points : roundTrip(shape);
  const segments: Segment[] = [];
  for (let i = 1; i < points.length - 1; i++) {
    const [before, corner, after] = [points[i - 1], points[i], points[i + 1]];
    // A leg between two corners is shared by them.
    const room = Math.min(
      distance(before, corner) / (i === 1 ? 1 : 2),
      distance(corner, after) / (i === points.length - 2 ? 1 : 2),
    );
    const radius = Math.min(shape.radius, room);
    if (radius === 0) segments.push([corner]);
    else {
      const from = between(corner, before, radius / distance(corner, before));
      const to = between(corner, after, radius / distance(corner, after));
      segments.push([from], [between(from, corner, KAPPA), between(to, corner, KAPPA), to]);
    }
  }
  segments.push([points[points.length - 1]]);
  return { start: points[0], segments, closed: shape.kind === 'rect' || shape.fill !== undefined };
}

/** Round a box from the middle of its top, so that every corner can be rounded. */
export function roundTrip(box: Box): Point[] {
  const start: Point = [middle(box), box.y];
  return [start, ...cornersOf(box), start];
}

/** Clockwise from the top right. */
export function cornersOf(box: Box): Point[] {
  return [
    [right(box), box.y],
    [right(box), bottom(box)],
    [box.x, bottom(box)],
    [box.x, box.y],
  ];
}

/** Two decimals are finer than any printer, and keep files small. */
export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

/** A shape's outline in the syntax of SVG, which canvases and PDFKit read as well. */
export function pathData(shape: RectShape | PathShape): string {
  const { start, segments, closed } = contourOf(shape);
  const write = ([x, y]: Point): string => `${rounded(x)} ${rounded(y)}`;
  const steps = segments.map((s) => (s.length === 1 ? 'L' : 'C') + s.map(write).join(' '));
  return `M${write(start)}${steps.join('')}${closed ? 'Z' : ''}`;
}

/** The smallest box around one or more boxes. */
export function boundsOf(boxes: readonly Box[]): Box {
  const x = Math.min(...boxes.map((box) => box.x));
  const y = Math.min(...boxes.map((box) => box.y));
  return {
    x,
    y,
    width: Math.max(...boxes.map(right)) - x,
    height: Math.max(...boxes.map(bottom)) - y,
  };
}

/** The largest scale at which something of this size fits the room. */
export function scaleToFit(size: Size, room: Size): number {
  return Math.min(room.width / size.width, room.height / size.height);
}

/** From this scale up, where a word has 14 px, nothing is given up to make the words larger. */
export const READABLE_SCALE = 0.875;
