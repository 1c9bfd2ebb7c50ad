import { withFunctions } from '../convert/functions/functions.ts';
import type { Tds } from '../tds/tds.ts';
import { layoutArcs, layoutSourceArcs } from './arcs.ts';
import type { Cut } from './excerpt.ts';
import type { Figure, Layout, LayoutOptions, Size } from './figure.ts';
import { drawFolded } from './fold.ts';
import { READABLE_SCALE, scaleToFit } from './geometry.ts';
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

const USUAL_ROOM: Size = { width: 900, height: 600 };
/** Columns show the order of the words, and are given up only for words larger by this factor. */
const COMPACT_GAIN = 1.1;
/** More words than this cannot be read whole in any layout, and are slow to make compact. */
const MOST_COMPACT = 400;

/** The layout of the blocks that is asked for, or the one that reads better in the room. */
export function layoutFor(tds: Tds, options: LayoutOptions): Layout {
  const { layout = 'columns', room = USUAL_ROOM } = options;
  if (layout !== 'auto') return layout;
  if (tds.words.length > MOST_COMPACT) return 'columns';
  const scaleIn = (tried: Layout): number =>
    scaleToFit(layoutBlocks(tds, { ...options, room, layout: tried }), room);
  const columns = scaleIn('columns');
  if (columns >= READABLE_SCALE) return 'columns';
  const compact = scaleIn('compact');
  return compact > Math.min(COMPACT_GAIN * columns, READABLE_SCALE) ? 'compact' : 'columns';
}

function drawBlocks(tds: Tds, options: LayoutOptions): Figure {
  const { room = options.layout === 'auto' ? USUAL_ROOM : undefined } = options;
  return layoutBlocks(tds, { ...options, room, layout: layoutFor(tds, options) });
}

const DRAWERS = {
  blocks: drawBlocks,
  stemma: layoutStemma,
  arcs: layoutArcs,
  source: layoutSourceArcs,
};

/** Draws from one block down, with a numbered tab for each block that is continued elsewhere. */
export function drawPart(
  tds: Tds,
  options: FigureLayout,
  { root, tabs }: Pick<Cut, 'root' | 'tabs'>,
): Figure {
  const { notation = 'blocks' } = options;
  const hasBlocks = notation === 'blocks' || notation === 'stemma';
  const folded = [...((hasBlocks && options.folded) || []), ...tabs.keys()];
  const draw = (shown: Tds): Figure => DRAWERS[notation](shown, options);
  if (root === 0 && folded.length === 0) return draw(tds);
  return drawFolded(withFunctions(tds), { root, folded, tabs, forArcs: !hasBlocks }, draw);
}

/** Lays a structure out as a figure, which the page and every export draw. */
export function drawStructure(tds: Tds, options: FigureLayout = {}): Figure {
  return drawPart(tds, options, { root: 0, tabs: new Map() });
}
