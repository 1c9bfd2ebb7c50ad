// What can be wrong with a figure, judged from its shapes alone and with no code of the layout's.
import type { Box, Figure, Layout, Point } from '../../src/diagram/figure.ts';
import type { Tds } from '../../src/tds/tds.ts';

const SLACK = 0.01;

function meet(a: Box, b: Box) {
  const across = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const down = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return across > SLACK && down > SLACK;
}

export function holds(outer: Box, { x, y, width, height }: Box) {
  const left = Math.min(x - outer.x, y - outer.y);
  const right = Math.min(outer.x + outer.width - x - width, outer.y + outer.height - y - height);
  return Math.min(left, right) > -SLACK;
}

/** By separating axes: the box's own two, and the segment's normal. */
function cuts([ax, ay]: Point, [bx, by]: Point, { x, y, width, height }: Box) {
  if (Math.max(ax, bx) < x + SLACK || Math.min(ax, bx) > x + width - SLACK) return false;
  if (Math.max(ay, by) < y + SLACK || Math.min(ay, by) > y + height - SLACK) return false;
  const side = (px, py) =>
    ((bx - ax) * (py - ay) - (by - ay) * (px - ax)) / Math.hypot(bx - ax, by - ay);
  const sides = [x, x + width].flatMap((px) => [side(px, y), side(px, y + height)]);
  return Math.min(...sides) < -SLACK && Math.max(...sides) > SLACK;
}

function passesThrough(points: readonly Point[], box: Box) {
  return points.some((point, i) => i > 0 && cuts(points[i - 1], point, box));
}

/** The room that each text takes, from the top of a capital to the foot of a descender. */
function inkOf({ shapes }: Figure) {
  return shapes
    .filter((shape) => shape.kind === 'text')
    .map(({ text, x, y, width, size }) => ({
      text,
      x: x - width / 2,
      y: y - 0.76 * size,
      width,
      height: (/^[A-IK-PR-Z]+$/.test(text) ? 0.76 : 0.98) * size,
    }));
}

/** Faults in any notation: text that is cropped, meets other text, or has a line through it. */
export function textFaults(figure: Figure) {
  const faults: string[] = [];
  const ink = inkOf(figure);
  const page = { x: 0, y: 0, width: figure.width, height: figure.height };
  const paths = figure.shapes.filter((shape) => shape.kind === 'path');
  for (const [i, box] of ink.entries()) {
    if (!holds(page, box)) faults.push(`“${box.text}” is cropped`);
    for (let j = 0; j < i; j++)
      if (meet(box, ink[j])) faults.push(`“${box.text}” meets “${ink[j].text}”`);
    if (paths.some(({ points }) => passesThrough(points, box)))
      faults.push(`a line runs through “${box.text}”`);
  }
  for (const [x, y] of paths.flatMap(({ points }) => points))
    if (!holds(page, { x, y, width: 0, height: 0 })) faults.push('a line is cropped');
  return faults;
}

/** For each block, the junctions whose boxes must hold it. */
function framesOf({ blocks }: Tds) {
  const frames: number[][] = [];
  for (const { parent, conjunct } of blocks)
    frames.push([...(frames[parent] ?? []), ...(conjunct ? [parent] : [])]);
  return frames;
}

function wordFaults(
  tds: Tds,
  { words, blocks, rtl }: Figure,
  frames: number[][],
  inColumns: boolean,
) {
  const faults: string[] = [];
  for (const [w, { form, role, block }] of tds.words.entries()) {
    const [before, after] = rtl ? [words[w], words[w - 1]] : [words[w - 1], words[w]];
    if (inColumns && w > 0 && before.x + before.width > after.x)
      faults.push(`“${form}” is out of its column`);
    if (role === 'punctuation') {
      const beside = [words[w - 1], words[w + 1]].some((other) => other?.y === words[w].y);
      if (!beside) faults.push(`“${form}” floats`);
      continue;
    }
    if (!holds(blocks[block], words[w])) faults.push(`“${form}” is outside its block`);
    for (const [b, box] of blocks.entries())
      if (b !== block && !frames[block].includes(b) && meet(box, words[w]))
        faults.push(`“${form}” is in block ${b}`);
  }
  return faults;
}

/** What the compact layout keeps: the order of sisters and of a block's words, and uncrossed links. */
function orderFaults(tds: Tds, { blocks, words, shapes, rtl }: Figure) {
  const faults: string[] = [];
  const precedes = (a: Box, b: Box) => a.x + a.width / 2 < b.x + b.width / 2 !== rtl;
  for (const [b, { parent, conjunct }] of tds.blocks.entries()) {
    const sister = tds.blocks.findLastIndex(
      (other, i) => i < b && other.parent === parent && other.conjunct === conjunct,
    );
    if (sister < 0 || precedes(blocks[sister], blocks[b])) continue;
    const onNextLine = conjunct && blocks[b].y > blocks[sister].y + blocks[sister].height;
    if (!onNextLine) faults.push(`block ${b} is before its elder sister`);
  }
  const last = new Map<number, Box>();
  for (const [w, { form, role, block }] of tds.words.entries()) {
    if (role === 'punctuation') continue;
    const before = last.get(block);
    if (before && before.y >= words[w].y && !precedes(before, words[w]))
      faults.push(`“${form}” is out of order`);
    last.set(block, words[w]);
  }
  const legs = shapes.flatMap((shape) =>
    shape.kind === 'path' ? shape.points.slice(1).map((to, i) => [shape.points[i], to]) : [],
  );
  const side = ([[ax, ay], [bx, by]]: Point[], [x, y]: Point) =>
    (bx - ax) * (y - ay) - (by - ay) * (x - ax);
  const parts = (p: Point[], q: Point[]) => side(p, q[0]) * side(p, q[1]) < -SLACK;
  if (legs.some((p) => legs.some((q) => parts(p, q) && parts(q, p)))) faults.push('links cross');
  return faults;
}

/** All the faults of a block diagram. */
export function blockFaults(tds: Tds, figure: Figure, layout: Layout = 'columns') {
  const frames = framesOf(tds);
  const faults = [...textFaults(figure), ...wordFaults(tds, figure, frames, layout === 'columns')];
  if (layout === 'compact') faults.push(...orderFaults(tds, figure));
  const bricks = figure.shapes
    .filter((shape) => shape.kind === 'rect')
    .filter(({ brick }) => brick);
  const links = figure.shapes.filter((shape) => shape.kind === 'path');
  const brickOf = (b, which) => bricks.find(({ block, brick }) => block === b && brick === which)!;
  const at = ([px, py]: Point, x, y) => Math.hypot(px - x, py - y) < SLACK;

  for (const [b, { parent, conjunct }] of tds.blocks.entries()) {
    const box = figure.blocks[b];
    const own = [box, brickOf(b, 'derived'), brickOf(b, 'original')];
    const strangers = figure.blocks.filter((_, other) => !frames[b].includes(other));
    for (const [other, otherBox] of figure.blocks.entries()) {
      if (other === b || frames[other].includes(b)) continue;
      const framed = frames[b].includes(other);
      if (own.some((part) => (framed ? !holds(otherBox, part) : meet(otherBox, part))))
        faults.push(`block ${b} ${framed ? 'sticks out of' : 'meets'} block ${other}`);
    }
    if (b === 0 || conjunct) continue;
    const { points } = links.find(({ link }) => link === b)!;
    const [from, to] = [brickOf(parent, 'original'), own[1]];
    if (to.y <= from.y + from.height) faults.push(`block ${b} is not below its governor`);
    if (
      !at(points[0], from.x + from.width / 2, from.y + from.height) ||
      !at(points.at(-1)!, to.x + to.width / 2, to.y)
    )
      faults.push(`the link to block ${b} misses a brick`);
    if ([...strangers, ...bricks].some((other) => passesThrough(points, other)))
      faults.push(`the link to block ${b} runs through a box`);
    for (const frame of frames[b])
      if (points.some(([x, y]) => !holds(figure.blocks[frame], { x, y, width: 0, height: 0 })))
        faults.push(`the link to block ${b} leaves its junction`);
  }
  return faults;
}

/** In points, within the margins. */
const PAGES = { a4: [495.3, 741.9], letter: [512, 692], slide: [896, 476] };
const POINTS_PER_UNIT = 0.75;

/** The faults of sheets that are printed with no font size given. */
export function pageFaults(tds: Tds, sheets: readonly Figure[], page: keyof typeof PAGES) {
  const faults = sheets.flatMap(textFaults);
  const [wide, high] = PAGES[page].map((points) => points / POINTS_PER_UNIT + 0.02);
  if (sheets.some(({ width, height }) => width > wide || height > high))
    faults.push('a sheet overruns the page');
  const shown = sheets
    .flatMap(({ shapes }) => shapes.filter((shape) => shape.kind === 'text'))
    .filter(({ word }) => word !== undefined);
  for (const { form, role } of tds.words)
    if (role !== 'punctuation' && !shown.some(({ text }) => text === form))
      faults.push(`“${form}” is missing`);
  const size = Math.max(...shown.map((shape) => shape.size));
  if (size * POINTS_PER_UNIT < 8 - 1e-6) faults.push('the words are too small');
  return faults;
}
