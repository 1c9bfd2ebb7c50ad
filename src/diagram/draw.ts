import type { Tds } from '../tds/tds.ts';
import { layoutArcs, layoutSourceArcs } from './arcs.ts';
import type { Figure, LayoutOptions } from './figure.ts';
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
}

const LAYOUTS = {
  blocks: layoutBlocks,
  stemma: layoutStemma,
  arcs: layoutArcs,
  source: layoutSourceArcs,
};

/** Lays a structure out as a figure, which the page and every export draw. */
export function drawStructure(tds: Tds, options: FigureLayout = {}): Figure {
  return LAYOUTS[options.notation ?? 'blocks'](tds, options);
}
