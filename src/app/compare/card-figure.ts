import { sharedParts } from '../../compare/shared-parts.ts';
import { drawStructure, type FigureLayout } from '../../diagram/draw.ts';
import type { Figure } from '../../diagram/figure.ts';
import type { Tds } from '../../tds/tds.ts';
import { PADDING } from '../view/ScrollingFigure.tsx';

/** A sentence of up to so many words is taken in at a glance, and folding would only hide it. */
const SHORT = 12;
/** The compact layout breaks lines to fit a card at this scale, which gives words of 13 px. */
const SCALE = 0.8;

export function foldsOf(tds: Tds, against?: Tds): number[] {
  return against && tds.words.length > SHORT ? sharedParts(tds, against) : [];
}

/** A long sentence is compact in every card, so that the cards differ only where the analyses do. */
export function cardFigure(
  tds: Tds,
  look: FigureLayout,
  paneWidth: number,
  folded: readonly number[],
): Figure {
  const layout = look.layout === 'auto' && tds.words.length > SHORT ? 'compact' : look.layout;
  const room = { width: Math.max(paneWidth - PADDING, 200) / SCALE, height: Infinity };
  return drawStructure(tds, { ...look, layout, room, folded });
}
