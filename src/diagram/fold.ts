import type { Tds } from '../tds/tds.ts';
import { coversOf, excerptOf, type Cut, type Excerpt } from './excerpt.ts';
import { WORD_SIZE, type Box, type Figure, type Shape, type Subject } from './figure.ts';
import { neighboursOf } from './punctuation.ts';
import { label, titleOf } from './shapes.ts';

const TAB = { height: 16, size: 11.5 } as const;

/** The tab of a folded block, or the number of a continuation, centred on `x`. */
export function tabShapes(
  text: string,
  { x, y, width }: Omit<Box, 'height'>,
  of?: Subject,
): Shape[] {
  const { height, size } = TAB;
  const paint = { fill: 'paper', stroke: 'faint', strokeWidth: 1 } as const;
  return [
    { kind: 'rect', x: x - width / 2, y, width, height, radius: height / 2, ...paint, ...of },
    label(text, [x, y + height / 2 + 0.36 * size], { size, fill: 'link', style: 'bold' }, of),
  ];
}

/** The shapes of an excerpt's figure, with its tabs drawn and the indices of the whole structure. */
function restored(tds: Tds, { blocks, words }: Excerpt, figure: Figure): Shape[] {
  return figure.shapes.flatMap((drawn): Shape[] => {
    const { word, ...shape } = drawn;
    if (shape.block !== undefined) shape.block = blocks[shape.block];
    if (shape.link !== undefined) shape.link = blocks[shape.link];
    const origin = word === undefined ? null : words[word];
    if (!origin) {
      const isJunction = tds.blocks[shape.block ?? -1]?.kind === 'junction';
      return isJunction && shape.kind === 'rect' && shape.stroke === 'ink'
        ? [{ ...shape, fill: 'junction-tint', stroke: 'junction', strokeWidth: 1.5 }]
        : [shape];
    }
    if ('word' in origin) return [{ ...shape, word: origin.word }];
    // A sign has no tag to show.
    if (shape.kind !== 'text' || shape.size !== WORD_SIZE) return [];
    if ('gap' in origin) return [{ ...shape, fill: 'grey' }];
    const place = { x: shape.x, y: shape.y - TAB.height + 2.5, width: shape.width };
    return tabShapes(shape.text.trim(), place, { block: origin.fold, fold: origin.fold });
  });
}

/** The box of what lies outside a continuation. */
const NOWHERE: Box = { x: 0, y: 0, width: 0, height: 0 };

/**
 * Draws a part of a structure. What is folded away has the box of the block or tab that stands for
 * it, so that a mark on it is still seen.
 */
export function drawFolded(tds: Tds, cut: Cut, draw: (tds: Tds) => Figure): Figure {
  const excerpt = excerptOf(tds, cut);
  const figure = draw(excerpt.tds);
  const boxes = new Map(excerpt.blocks.map((b, i) => [b, figure.blocks[i]]));
  const [words, tabs]: (Box | undefined)[][] = [[], []];
  for (const [i, origin] of excerpt.words.entries()) {
    if ('word' in origin) words[origin.word] = figure.words[i];
    if ('fold' in origin) tabs[origin.fold] = figure.words[i];
  }
  const covers = coversOf(tds, cut.folded, cut.root);
  return {
    ...figure,
    title: titleOf(tds.words),
    shapes: restored(tds, excerpt, figure),
    blocks: covers.map((cover) => boxes.get(cover) ?? NOWHERE),
    words: neighboursOf(tds.words).map(
      (n, w) => words[w] ?? tabs[covers[tds.words[n].block]] ?? NOWHERE,
    ),
  };
}
