import Flatbush from 'flatbush';
import type { Box, Point } from '../figure.ts';
import { between, bottom, cornersOf, crossing, distance, inflate, right } from '../geometry.ts';
import { CLEARANCE } from './measures.ts';

/** A link that had to go round more boxes than this could not be followed; it passes behind them. */
const MOST_DETOURS = 40;

/** Finds ways among boxes that lie more than twice the clearance apart. */
export class Router {
  private readonly obstacles: readonly Box[];
  private readonly index: Flatbush;

  constructor(obstacles: readonly Box[]) {
    this.obstacles = obstacles;
    this.index = new Flatbush(obstacles.length);
    for (const box of obstacles) this.index.add(box.x, box.y, right(box), bottom(box));
    this.index.finish();
  }

  /** The boxes, grown by a margin, that reach into the rectangle between two points. */
  private near([ax, ay]: Point, [bx, by]: Point, margin: number): Box[] {
    // Just short of the margin, or a link would be tested against the whole row that it touches.
    const reach = margin - 1e-7;
    const [left, top] = [Math.min(ax, bx) - reach, Math.min(ay, by) - reach];
    return this.index
      .search(left, top, Math.max(ax, bx) + reach, Math.max(ay, by) + reach)
      .map((i) => inflate(this.obstacles[i], margin));
  }

  isClear(a: Point, b: Point, margin: number): boolean {
    return this.near(a, b, margin).every((zone) => !crossing(a, b, zone));
  }

  /** The same way, but round the edge of each box that it would cross. Null if there are too many. */
  avoid(way: readonly Point[]): Point[] | null {
    const points = [way[0]];
    let detours = 0;
    let entry: Point | null = null;
    for (let i = 1; i < way.length; i++) {
      const [a, b] = [way[i - 1], way[i]];
      const hits = this.near(a, b, CLEARANCE).flatMap((zone) => {
        const cut = crossing(a, b, zone);
        return cut ? [{ zone, enter: cut[0], leave: cut[1] }] : [];
      });
      detours += hits.length;
      if (detours > MOST_DETOURS) return null;
      for (const { zone, enter, leave } of hits.sort((p, q) => p.enter - q.enter)) {
        entry ??= between(a, b, enter);
        // Where the way turns inside a box, a later leg comes out of it.
        if (contains(zone, b)) break;
        points.push(...wayRound(zone, entry, between(a, b, leave)));
        entry = null;
      }
      if (!entry) points.push(b);
    }
    return points;
  }

  /** Pulls a way taut, by going from each point to the last one that can be seen from it. */
  tighten(way: readonly Point[]): Point[] {
    const points = [way[0]];
    for (let from = 0; from < way.length - 1;) {
      let to = Math.min(way.length - 1, from + 8);
      while (to > from + 1 && !this.isClear(way[from], way[to], CLEARANCE - 0.5)) to--;
      points.push(way[to]);
      from = to;
    }
    return points;
  }
}

function contains(box: Box, [x, y]: Point): boolean {
  return Math.min(x - box.x, right(box) - x, y - box.y, bottom(box) - y) > 1e-6;
}

/** How far clockwise from the top left corner a point on the edge of a box lies. */
function alongEdge(box: Box, [x, y]: Point): number {
  const walked = x - box.x + (y - box.y);
  const onTopOrRight = Math.min(y - box.y, right(box) - x) < 1e-6;
  return onTopOrRight ? walked : 2 * (box.width + box.height) - walked;
}

/** The shorter way along the edge of a box, between two points on it. */
function wayRound(box: Box, from: Point, to: Point): Point[] {
  const length = 2 * (box.width + box.height);
  const ahead = (point: Point): number =>
    (alongEdge(box, point) - alongEdge(box, from) + length) % length;
  const corners = cornersOf(box).sort((a, b) => ahead(a) - ahead(b));
  const passed =
    ahead(to) <= length / 2
      ? corners.filter((corner) => ahead(corner) < ahead(to))
      : corners.filter((corner) => ahead(corner) > ahead(to)).reverse();
  return [from, ...passed, to];
}

/** Drops the points at which a way does not turn, and with them any stretch that it retraces. */
export function cornersOnly(way: readonly Point[]): Point[] {
  const points: Point[] = [];
  for (const point of way) {
    while (points.length > 1 && inLine(points[points.length - 2], points[points.length - 1], point))
      points.pop();
    if (points.length === 0 || distance(points[points.length - 1], point) > 1e-6)
      points.push(point);
  }
  return points;
}

function inLine([ax, ay]: Point, [bx, by]: Point, [cx, cy]: Point): boolean {
  return Math.abs((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)) < 1e-6;
}
