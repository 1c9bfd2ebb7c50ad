import type { Tds } from '../tds/tds.ts';
import { layoutArcs, layoutSourceArcs } from './arcs.ts';
import type { Figure, LayoutOptions } from './figure.ts';
import { drawFolded } from './fold.ts';
import { scaleToFit } from './geometry.ts';
import { layoutBlocks } from './layout.ts';
import { layoutStemma } from './stemma.ts';

export const NOTATIONS = ['blocks', 'stemma', 'arcs', 'source'] as const;
export type Notation = (typeof NOTATIONS)[number];

export interface FigureLayout extends LayoutOptions {
  /**
   * Sangati and Mazza's blocks (the default), Tesnière's own stemma, the structure as plain
   * dependency arcs, or the arcs and relations of the CoNLL-U that it came from.
   */
  readonly notation?: Notation;
  /** The indices of the blocks to draw without what is below them. Arcs do not fold. */
  readonly folded?: readonly number[];
}

/** Columns show the order of the words, so they are kept while they fit at this scale. */
const COLUMNS_SCALE = 0.875;
/** Below that, they are given up for words that are larger by this factor. */
const COMPACT_GAIN = 1.1;

function drawBlocks(tds: Tds, options: LayoutOptions): Figure {
  const figure = layoutBlocks(tds, options);
  const { layout, room } = options;
  if (layout !== 'auto' || !room || scaleToFit(figure, room) >= COLUMNS_SCALE) return figure;
  const compact = layoutBlocks(tds, { ...options, layout: 'compact' });
  return scaleToFit(compact, room) > COMPACT_GAIN * scaleToFit(figure, room) ? compact : figure;
}

const DRAWERS = {
  blocks: drawBlocks,
  stemma: layoutStemma,
  arcs: layoutArcs,
  source: layoutSourceArcs,
};

export function canShowFolds(notation: Notation): boolean {
  return notation === 'blocks' || notation === 'stemma';
}

/** Lays a structure out as a figure, which the page and every export draw. */
export function drawStructure(tds: Tds, options: FigureLayout = {}): Figure {
  const { notation = 'blocks', folded = [] } = options;
  const draw = (shown: Tds): Figure => DRAWERS[notation](shown, options);
  return folded.length > 0 && canShowFolds(notation) ? drawFolded(tds, folded, draw) : draw(tds);
}
