import { classicalOf } from '../convert/classical/classical.ts';
import { withOmittedVerbs } from '../convert/classical/gaps.ts';
import { outline } from '../tds/outline.ts';
import type { Tds } from '../tds/tds.ts';
import type { Drawing, Figure, LayoutOptions, LinkStyle, Point, Shape } from './figure.ts';
import { functionTexts } from './functions.ts';
import { inLineOrder, reindexed } from './line-order.ts';
import { neighboursOf } from './punctuation.ts';
import { figureOf, gapFor, line, linkAcross, MARGIN } from './shapes.ts';
import { arrange, type Cluster } from './stemma/arrange.ts';
import { drawLine, type Sheet } from './stemma/line.ts';
import type { StemmaInput } from './stemma/parts.ts';

/** A line from each conjunct of the governor to each conjunct of the dependent, as Tesnière draws. */
function linksTo(tds: Tds, sheet: Sheet, block: number, top: number, style: LinkStyle): Shape[] {
  const { parent } = tds.blocks[block];
  const turn = tds.blocks[parent].kind === 'junction' ? 0.3 : 0.6;
  return sheet.exits[parent].flatMap((from) =>
    sheet.entries[block].map((to) => {
      // A conjunct that is lower than its neighbour's T is reached from above, not across the T.
      const drop: Point[] = to[1] > top + 1 ? [to] : [];
      return line([...linkAcross(from, [to[0], top], style, turn), ...drop], { link: block }, 5);
    }),
  );
}

function longestRun(tds: Tds, sheet: Sheet, { children }: Cluster): number {
  const runs = children.flatMap(({ block, left, centre }) =>
    sheet.exits[tds.blocks[block].parent].map(([x]) => Math.abs(left + centre - x)),
  );
  return runs.reduce((most, run) => Math.max(most, run), 0);
}

function inputOf(given: Tds, options: LayoutOptions): StemmaInput {
  const classical = classicalOf(given);
  const { tds, holders } = classical;
  const predicatives = new Map<number, number>();
  for (const [b, { parent, conjunct, function: name }] of tds.blocks.entries()) {
    const verb = tds.blocks[parent];
    const joins = name === 'predicative' && !conjunct && verb?.kind === 'standard';
    if (joins && verb.original === 'V' && !predicatives.has(parent)) predicatives.set(parent, b);
  }
  const texts = functionTexts(tds, options);
  const names = holders.map((holder) => texts[holder]);
  return { ...classical, outlines: outline(tds), predicatives, names, tags: options.tags ?? false };
}

function drawingOf(given: Tds, options: LayoutOptions): Drawing {
  const { links = 'straight' } = options;
  const source = inputOf(given, options);
  const { tds } = source;
  const sheet: Sheet = { shapes: [], blocks: [], words: [], entries: [], exits: [] };
  const root = arrange(source);
  root.left = MARGIN + 4;

  const stack: [Cluster, number][] = [[root, MARGIN]];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [cluster, top] = next;
    const foot = drawLine(source, sheet, cluster, top);
    if (cluster !== root) sheet.shapes.push(...linksTo(tds, sheet, cluster.block, top, links));
    for (const child of cluster.children) child.left += cluster.left;
    const gap = gapFor(1.5 * longestRun(tds, sheet, cluster), links);
    for (const child of cluster.children.toReversed()) stack.push([child, foot + gap]);
  }

  // A pronoun that has a block only here is, for whoever points at it, a word of its verb's.
  const blocks = sheet.blocks.slice(0, given.blocks.length);
  const shapes = sheet.shapes.map(({ block, link, ...shape }): Shape => ({
    ...shape,
    ...(block !== undefined && { block: block in blocks ? block : tds.blocks[block].parent }),
    ...(link !== undefined && link in blocks && { link }),
  }));
  const words = neighboursOf(tds.words).map(
    (n, w) => sheet.words[w] ?? { ...sheet.words[n], width: 0 },
  );
  const targets = blocks.map((box, block): Shape => ({ kind: 'rect', ...box, radius: 0, block }));
  return { shapes: [...targets, ...shapes], blocks, words };
}

/** A verb that is left out is, for whoever points at it, the block that stands for its clause. */
function drawingWithGaps(tds: Tds, options: LayoutOptions): Drawing {
  const filled = withOmittedVerbs(tds);
  if (!filled) return drawingOf(tds, options);
  const drawing = drawingOf(filled.tds, options);
  const omitted = filled.tds.words.flatMap(({ block }, w) =>
    filled.words[w] === undefined ? block : [],
  );
  // Its letters are not that block's categories.
  const shapes = drawing.shapes.map((shape) =>
    omitted.includes(shape.block ?? -1) ? { ...shape, brick: undefined } : shape,
  );
  return reindexed({ ...drawing, shapes }, filled);
}

/** The stemma of Tesnière (1959). It shows structural order alone, and so no punctuation. */
export function layoutStemma(tds: Tds, options: LayoutOptions = {}): Figure {
  const drawing = inLineOrder(tds, (placed) => drawingWithGaps(placed, options));
  return figureOf(drawing, tds.words);
}
