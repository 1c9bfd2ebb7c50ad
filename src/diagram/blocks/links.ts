import type { Tds } from '../../tds/tds.ts';
import type { Box, LinkStyle, PathShape, Point } from '../figure.ts';
import { line, LINK_HEIGHT } from '../shapes.ts';
import type { Columns } from './columns.ts';
import { CLEARANCE } from './measures.ts';
import { cornersOnly, Router } from './router.ts';
import type { Rows } from './rows.ts';
import { remember } from '../../base/tables.ts';

interface Link {
  readonly governor: number;
  readonly dependent: number;
  readonly from: Point;
  readonly to: Point;
}

/** A link never leaves its junction, so each frame has a router that knows only its own boxes. */
function routersOf(tds: Tds, columns: Columns, rows: Rows, words: Box[]): Map<number, Router> {
  const obstacles = new Map<number, Box[]>();
  for (const [b, { left, right }] of columns.hulls.entries()) {
    const hull = { x: left, y: rows.tops[b], width: right - left, height: rows.heights[b] };
    remember(obstacles, rows.frames[b], () => []).push(hull);
  }
  // A junction's own words count as one obstacle where they stand together.
  for (let first = 0, last = 0; first < words.length; first = ++last) {
    const host = columns.hosts[first];
    while (columns.hosts[last + 1] === host) last++;
    const width = columns.words[last].right - columns.words[first].left;
    if (tds.blocks[host].kind === 'junction')
      remember(obstacles, host, () => []).push({ ...words[first], width });
  }
  return new Map([...obstacles].map(([frame, boxes]) => [frame, new Router(boxes)]));
}

/** Offsets from the middle of the gap, for governors whose horizontal lines would run together. */
const LANES = [0, 5, -5, 8, -2.5, 2.5];

/** The height of the horizontal line that each governor's orthogonal links share. */
function busesOf(links: readonly Link[]): Map<number, number> {
  const fans = new Map<number, { y: number; left: number; right: number }>();
  for (const { governor, from, to } of links) {
    const { left, right } = fans.get(governor) ?? { left: from[0], right: from[0] };
    fans.set(governor, { y: from[1], left: Math.min(left, to[0]), right: Math.max(right, to[0]) });
  }
  const laneEnds = new Map<number, number[]>();
  const buses = new Map<number, number>();
  for (const [governor, { y, left, right }] of [...fans].sort((a, b) => a[1].left - b[1].left)) {
    const ends = laneEnds.get(y) ?? LANES.map(() => -Infinity);
    const free = ends.findIndex((end) => end < left);
    const lane = free >= 0 ? free : ends.indexOf(Math.min(...ends));
    ends[lane] = right;
    laneEnds.set(y, ends);
    buses.set(governor, y + LINK_HEIGHT / 2 + 2 + LANES[lane]);
  }
  return buses;
}

function straight({ from, to }: Link, router: Router): Point[] {
  if (router.isClear(from, to, 0)) return [from, to];
  const way = router.avoid([
    [from[0], from[1] + 2 * CLEARANCE],
    [to[0], to[1] - 2 * CLEARANCE],
  ]);
  return way ? cornersOnly([from, ...router.tighten(way), to]) : [from, to];
}

function orthogonal({ from, to }: Link, bus: number, router: Router): Point[] {
  const wayAt = (y: number): Point[] => [
    [from[0], from[1] + CLEARANCE],
    [from[0], y],
    [to[0], y],
    [to[0], to[1] - CLEARANCE],
  ];
  const ways = [bus, to[1] - LINK_HEIGHT / 2].map((y) => router.avoid(wayAt(y)));
  const [simplest] = ways.filter((way) => way !== null).sort((a, b) => a.length - b.length);
  return cornersOnly([from, ...(simplest ?? wayAt(bus)), to]);
}

/** A link for each dependent, from its governor's lower brick to its own upper one. */
export function linkShapes(
  tds: Tds,
  { columns, rows, words }: { columns: Columns; rows: Rows; words: Box[] },
  style: LinkStyle,
): PathShape[] {
  const { anchors } = columns;
  const links = tds.blocks.flatMap(({ parent: governor, conjunct }, dependent): Link[] => {
    if (dependent === 0 || conjunct) return [];
    const from: Point = [anchors[governor], rows.tops[governor] + rows.heights[governor]];
    return [{ governor, dependent, from, to: [anchors[dependent], rows.tops[dependent]] }];
  });
  const routers = routersOf(tds, columns, rows, words);
  const buses = style === 'orthogonal' ? busesOf(links) : null;
  return links.flatMap((link) => {
    const router = routers.get(rows.frames[link.dependent]);
    if (!router) return [];
    const bus = buses?.get(link.governor);
    const points = bus === undefined ? straight(link, router) : orthogonal(link, bus, router);
    return [line(points, { link: link.dependent }, 6)];
  });
}
