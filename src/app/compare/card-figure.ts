import { extractsOf, WHOLE, type Extract } from '../../compare/extracts.ts';
import { drawPart, type FigureLayout } from '../../diagram/draw.ts';
import type { Figure } from '../../diagram/figure.ts';
import type { Tds } from '../../tds/tds.ts';
import { PADDING } from '../view/ScrollingFigure.tsx';

/** A sentence of up to so many words is taken in at a glance, and folding would only hide it. */
const SHORT = 12;
/** The compact layout breaks lines to fit a card at this scale, which gives words of 13 px. */
const SCALE = 0.8;

export function cardExtracts(tds: Tds, against?: Tds): Extract[] {
  return against && tds.words.length > SHORT ? extractsOf(tds, against) : [WHOLE];
}

/** Folded figures are all compact, so that two cards differ only where their analyses do. */
export function cardFigure(
  tds: Tds,
  { root, folded }: Extract,
  look: FigureLayout,
  paneWidth: number,
): Figure {
  const layout = look.layout === 'auto' && folded.length > 0 ? 'compact' : look.layout;
  const room = { width: Math.max(paneWidth - PADDING, 200) / SCALE, height: Infinity };
  return drawPart(tds, { ...look, layout, room, folded }, { root, tabs: new Map() });
}
