import type { Block, Tds } from '../tds/tds.ts';
import { brickShapes, brickWidth } from './blocks/bricks.ts';
import { columnsOf, type Columns } from './blocks/columns.ts';
import { linkShapes } from './blocks/links.ts';
import { STUD } from './blocks/measures.ts';
import { rowsOf } from './blocks/rows.ts';
import type { Box, Figure, LayoutOptions, PathShape, RectShape } from './figure.ts';
import { functionTexts } from './functions.ts';
import { right } from './geometry.ts';
import { figureOf, line, wordHeight, wordShapes } from './shapes.ts';

const BOX_STYLES = {
  standard: { radius: 3, fill: 'paper', stroke: 'ink', strokeWidth: 1 },
  junction: { radius: 8, fill: 'junction-tint', stroke: 'junction', strokeWidth: 1.5 },
} as const;

/** Dotted lines that lead the eye across the gaps in discontinuous blocks. */
function leaders({ blocks }: Tds, { hosts }: Columns, words: readonly Box[]): PathShape[] {
  const previous = new Map<number, number>();
  return hosts.flatMap((block, w): PathShape[] => {
    const before = previous.get(block) ?? w;
    previous.set(block, w);
    if (w - before < 2 || blocks[block].kind === 'junction') return [];
    const y = words[w].y + 15.5;
    const dots = line([
      [right(words[before]) + 7, y],
      [words[w].x - 6, y],
    ]);
    return [{ ...dots, stroke: 'faint', strokeWidth: 1.3, dash: [0.1, 5], block }];
  });
}

/** The block diagram of Sangati and Mazza (2009): words in their columns, blocks below governors. */
export function layoutBlocks(tds: Tds, options: LayoutOptions = {}): Figure {
  const { tags = false, links = 'straight' } = options;
  const height = wordHeight(tags);
  const names = functionTexts(tds, options);
  const columns = columnsOf(tds, tags, names.map(brickWidth));
  const rows = rowsOf(tds, columns, height, links);
  const blocks = columns.boxes.map(({ left, right }, b): Box => {
    return {
      x: left,
      y: rows.tops[b] + STUD,
      width: right - left,
      height: rows.heights[b] - 2 * STUD,
    };
  });
  const words = columns.words.map(({ left, right }, w): Box => {
    const host = columns.hosts[w];
    return { x: left, y: rows.tops[host] + rows.leads[host], width: right - left, height };
  });

  const boxesOf = (kind: Block['kind']): RectShape[] =>
    blocks.flatMap((box, block) =>
      tds.blocks[block].kind === kind ? [{ kind: 'rect', ...box, ...BOX_STYLES[kind], block }] : [],
    );
  const shapes = [
    ...boxesOf('junction'),
    ...linkShapes(tds, { columns, rows, words }, links),
    ...boxesOf('standard'),
    ...leaders(tds, columns, words),
    ...tds.words.flatMap((word, w) => wordShapes(word, words[w], { word: w, block: word.block })),
    ...tds.blocks.flatMap((block, b) =>
      brickShapes(block, b, blocks[b], columns.anchors[b], names[b]),
    ),
  ];
  return figureOf({ shapes, blocks, words }, tds.words);
}
