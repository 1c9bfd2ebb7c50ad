import type { Block, Tds } from '../tds/tds.ts';
import { brickShapes, brickWidth } from './blocks/bricks.ts';
import { placeInColumns } from './blocks/in-columns.ts';
import { placeCompactly } from './compact/place.ts';
import type { Box, Drawing, Figure, LayoutOptions, PathShape, RectShape } from './figure.ts';
import { functionTexts } from './functions.ts';
import { right } from './geometry.ts';
import { inLineOrder } from './line-order.ts';
import { neighboursOf } from './punctuation.ts';
import { figureOf, line, wordShapes } from './shapes.ts';

const BOX_STYLES = {
  standard: { radius: 3, fill: 'paper', stroke: 'ink', strokeWidth: 1 },
  junction: { radius: 8, fill: 'junction-tint', stroke: 'junction', strokeWidth: 1.5 },
} as const;

/** Dotted lines that lead the eye across the gaps in discontinuous blocks. */
function leaders(tds: Tds, words: readonly Box[]): PathShape[] {
  const previous = new Map<number, number>();
  return neighboursOf(tds.words).flatMap((neighbour, w): PathShape[] => {
    const { block } = tds.words[neighbour];
    const before = previous.get(block) ?? w;
    previous.set(block, w);
    if (w - before < 2 || tds.blocks[block].kind === 'junction') return [];
    const y = words[w].y + 15.5;
    const dots = line([
      [right(words[before]) + 7, y],
      [words[w].x - 6, y],
    ]);
    return [{ ...dots, stroke: 'faint', strokeWidth: 1.3, dash: [0.1, 5], block }];
  });
}

function drawingOf(tds: Tds, options: LayoutOptions): Drawing {
  const place = options.layout === 'compact' ? placeCompactly : placeInColumns;
  const names = functionTexts(tds, options);
  const { blocks, words, anchors, links } = place(tds, options, names.map(brickWidth));
  const boxesOf = (kind: Block['kind']): RectShape[] =>
    blocks.flatMap((box, block) =>
      tds.blocks[block].kind === kind ? [{ kind: 'rect', ...box, ...BOX_STYLES[kind], block }] : [],
    );
  const shapes = [
    ...boxesOf('junction'),
    ...links,
    ...boxesOf('standard'),
    ...leaders(tds, words),
    ...tds.words.flatMap((word, w) => wordShapes(word, words[w], { word: w, block: word.block })),
    ...tds.blocks.flatMap((block, b) => brickShapes(block, b, blocks[b], anchors[b], names[b])),
  ];
  return { shapes, blocks, words };
}

/** The block diagram of Sangati and Mazza (2009), in either layout. */
export function layoutBlocks(tds: Tds, options: LayoutOptions = {}): Figure {
  const drawing = inLineOrder(tds, (placed) => drawingOf(placed, options));
  return figureOf(drawing, tds.words);
}
