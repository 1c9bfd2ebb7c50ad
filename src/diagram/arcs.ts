import { NO_HEAD, wordHeads } from '../tds/heads.ts';
import { outline } from '../tds/outline.ts';
import type { Tds, Word } from '../tds/tds.ts';
import type { Box, Figure, LayoutOptions, Point, Shape } from './figure.ts';
import { functionTexts } from './functions.ts';
import { bottom, middle, right } from './geometry.ts';
import { lineOrder } from './line-order.ts';
import { figureOf, label, line, MARGIN, wordHeight, wordShapes, wordWidth } from './shapes.ts';

const WORD_SPACE = 14;
const LEAST_COLUMN = 10;
const LEVEL_HEIGHT = 13;
const ARROW = { length: 6.5, halfWidth: 2.7 };
/** Arcs leave a word beside the arrow that arrives at it. */
const DEPARTURE = 6;
const CORNER = 5;
const RELATION = { size: 11, fill: 'grey' } as const;

/** Null for a word that gets no arrow. */
type Heads = readonly (number | null)[];

/** Each word's arc lies one level above the shorter arcs that it shares a stretch with. */
function levelsOf(heads: Heads): number[] {
  const skyline = new Uint16Array(heads.length);
  const levels = heads.map(() => 0);
  const length = (w: number): number => Math.abs((heads[w] ?? w) - w);
  const dependents = [...heads.keys()].filter((w) => heads[w] !== NO_HEAD);
  for (const w of dependents.sort((a, b) => length(a) - length(b))) {
    const first = Math.min(w, heads[w] ?? w);
    const stretch = skyline.subarray(first, first + length(w));
    for (const level of stretch) levels[w] = Math.max(levels[w], level + 1);
    stretch.fill(levels[w]);
  }
  return levels;
}

function arrow(way: Point[], [x, y]: Point, link: number): Shape[] {
  const neck = y - ARROW.length;
  const points: Point[] = [
    [x, y],
    [x - ARROW.halfWidth, neck],
    [x + ARROW.halfWidth, neck],
  ];
  return [
    line([...way, [x, neck]], { link }, 12),
    { kind: 'path', points, radius: 0, fill: 'link', link },
  ];
}

/** The plain dependencies that UAS counts, as arrows from each head to its dependents. */
export function layoutArcs(tds: Tds, options: LayoutOptions = {}): Figure {
  return layoutArrows(tds, wordHeads(tds), [], options);
}

/** The heads and relations that the words came with. A word that came with none gets no arrow. */
export function layoutSourceArcs(tds: Tds, options: LayoutOptions = {}): Figure {
  const heads = tds.words.map(({ source: { head } = {} }, w) =>
    head !== w && (head === NO_HEAD || (head !== undefined && head in tds.words)) ? head : null,
  );
  const relations = tds.words.map(({ source }) => source?.relation ?? '');
  return layoutArrows(tds, heads, relations, options);
}

/** For each word, the function of the block that it heads. Beneath it, no arc can cross the name. */
function functionsByWord(tds: Tds, options: LayoutOptions): string[] {
  const texts = functionTexts(tds, options);
  const names = tds.words.map(() => '');
  for (const [b, { head }] of outline(tds).entries()) names[head] ||= texts[b];
  return names;
}

/** The words' boxes, far enough apart for each relation to stand on its arc. */
function columnsOf(
  words: readonly Word[],
  heads: Heads,
  [names, functions]: readonly (readonly number[])[],
  y: number,
  tags: boolean,
): Box[] {
  const least = heads.map((): [from: number, distance: number][] => []);
  for (const [w, head] of heads.entries())
    if (head !== null && head !== NO_HEAD && names[w] > 0)
      least[Math.max(w, head)].push([Math.min(w, head), names[w] + DEPARTURE + 2 * CORNER]);
  const boxes: Box[] = [];
  for (const [w, word] of words.entries()) {
    const width = Math.max(
      wordWidth(word, tags),
      LEAST_COLUMN,
      functions[w],
      heads[w] === NO_HEAD ? (names[w] ?? 0) : 0,
    );
    let x = w === 0 ? MARGIN : right(boxes[w - 1]) + WORD_SPACE;
    for (const [from, distance] of least[w])
      x = Math.max(x, middle(boxes[from]) + distance - width / 2);
    boxes.push({ x, y, width, height: wordHeight(tags) });
  }
  return boxes;
}

function layoutArrows(
  tds: Tds,
  heads: Heads,
  relations: readonly string[],
  options: LayoutOptions,
): Figure {
  const { tags = false } = options;
  const functions = functionsByWord(tds, options);
  const order = lineOrder(tds.words);
  /** From the order of the sentence to that of the line, or back. */
  const turned = <T>(values: readonly T[]): T[] => order.map((w) => values[w]);
  const placed = turned(heads).map((head) =>
    head === null || head === NO_HEAD ? head : order[head],
  );
  const levels = turned(levelsOf(placed));
  const step = LEVEL_HEIGHT + (relations.length > 0 ? RELATION.size - 2 : 0);
  const summit = MARGIN + (relations.length > 0 ? RELATION.size + 2 : 0);
  const foot = summit + ARROW.length + step * Math.max(...levels) + LEVEL_HEIGHT;
  const widths = [relations, functions].map((texts) =>
    turned(texts.map((text) => label(text, [0, 0], RELATION).width)),
  );
  const words = turned(columnsOf(turned(tds.words), placed, widths, foot + 1, tags));

  const arrows = heads.flatMap((head, w) => {
    if (head === null) return [];
    const to = middle(words[w]);
    const from =
      head === NO_HEAD ? to : middle(words[head]) + Math.sign(order[w] - order[head]) * DEPARTURE;
    const top = head === NO_HEAD ? summit : foot - ARROW.length - step * levels[w];
    const way: Point[] = [
      [from, foot],
      [from, top],
      [to, top],
    ];
    const shapes = arrow(head === NO_HEAD ? way.slice(2) : way, [to, foot], w);
    const at: Point = [(from + to) / 2, top - 3.5];
    return relations[w] ? [...shapes, label(relations[w], at, RELATION, { link: w })] : shapes;
  });
  const texts = tds.words.flatMap((word, w) =>
    wordShapes(word, words[w], { word: w, block: word.block }),
  );
  const names = functions.flatMap((text, w) =>
    text ? [label(text, [middle(words[w]), bottom(words[w]) + RELATION.size], RELATION)] : [],
  );
  return figureOf({ shapes: [...arrows, ...texts, ...names], blocks: [], words }, tds.words);
}
