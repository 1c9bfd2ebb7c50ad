import { NO_HEAD, wordHeads } from '../tds/heads.ts';
import type { Tds } from '../tds/tds.ts';
import type { Box, Figure, LayoutOptions, Point, Shape } from './figure.ts';
import { middle } from './geometry.ts';
import { figureOf, line, MARGIN, wordHeight, wordShapes, wordWidth } from './shapes.ts';

const WORD_SPACE = 14;
const LEAST_COLUMN = 10;
const LEVEL_HEIGHT = 13;
const ARROW = { length: 6.5, halfWidth: 2.7 };
/** Arcs leave a word beside the arrow that arrives at it. */
const DEPARTURE = 6;

/** Each word's arc lies one level above the shorter arcs that it shares a stretch with. */
function levelsOf(heads: readonly number[]): number[] {
  const skyline = new Uint16Array(heads.length);
  const levels = heads.map(() => 0);
  const length = (w: number): number => Math.abs(heads[w] - w);
  const dependents = [...heads.keys()].filter((w) => heads[w] !== NO_HEAD);
  for (const w of dependents.sort((a, b) => length(a) - length(b))) {
    const first = Math.min(w, heads[w]);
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
export function layoutArcs(tds: Tds, { tags = false }: LayoutOptions = {}): Figure {
  const heads = wordHeads(tds);
  const levels = levelsOf(heads);
  const foot = MARGIN + ARROW.length + LEVEL_HEIGHT * (Math.max(...levels) + 1);
  let x = MARGIN;
  const words = tds.words.map((word): Box => {
    const width = Math.max(wordWidth(word, tags), LEAST_COLUMN);
    x += width + WORD_SPACE;
    return { x: x - width - WORD_SPACE, y: foot + 1, width, height: wordHeight(tags) };
  });

  const arrows = heads.flatMap((head, w) => {
    const to = middle(words[w]);
    if (head === NO_HEAD) return arrow([[to, MARGIN]], [to, foot], w);
    const from = middle(words[head]) + Math.sign(w - head) * DEPARTURE;
    const top = foot - ARROW.length - LEVEL_HEIGHT * levels[w];
    const way: Point[] = [
      [from, foot],
      [from, top],
      [to, top],
    ];
    return arrow(way, [to, foot], w);
  });
  const texts = tds.words.flatMap((word, w) =>
    wordShapes(word, words[w], { word: w, block: word.block }),
  );
  return figureOf({ shapes: [...arrows, ...texts], blocks: [], words }, tds.words);
}
