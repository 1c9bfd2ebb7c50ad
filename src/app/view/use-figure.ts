import { useMemo, type RefObject } from 'react';
import { drawStructure, layoutFor, type FigureLayout, type Notation } from '../../diagram/draw.ts';
import type { Figure } from '../../diagram/figure.ts';
import type { Tds } from '../../tds/tds.ts';
import { useLabels } from '../state/labels.ts';
import { usePreferences } from '../state/preferences.ts';
import { useSize } from '../ui/use-width.ts';
import { MARGIN } from './use-zoom.ts';

/** How the user has chosen to have structures drawn. */
export function useChosenLook(): FigureLayout {
  const notation = usePreferences((state) => state.notation);
  const layout = usePreferences((state) => state.layout);
  const tags = usePreferences((state) => state.tags);
  const functions = usePreferences((state) => state.functions);
  const labels = useLabels();
  const links = usePreferences((state) => (state.orthogonal ? 'orthogonal' : 'straight'));
  return useMemo(
    () => ({ notation, layout, tags, links, functions, labels }),
    [notation, layout, tags, links, functions, labels],
  );
}

/** A structure laid out as the user has chosen, unless a notation is given. */
export function useFigure(tds: Tds, notation?: Notation): Figure {
  const look = useChosenLook();
  return useMemo(
    () => drawStructure(tds, { ...look, notation: notation ?? look.notation }),
    [tds, look, notation],
  );
}

/** A structure laid out for a viewport's frame. Folding a block never changes the kind of layout. */
export function useFittedFigure(
  tds: Tds,
  frame: RefObject<Element | null>,
  folded?: readonly number[],
): Figure {
  const look = useChosenLook();
  const { width, height } = useSize(frame);
  const options = useMemo((): FigureLayout => {
    if (width === 0 || look.notation !== 'blocks') return { ...look, layout: 'columns' };
    const room = { width: width - 2 * MARGIN, height: height - 2 * MARGIN };
    return { ...look, room, layout: layoutFor(tds, { ...look, room }) };
  }, [tds, look, width, height]);
  return useMemo(() => drawStructure(tds, { ...options, folded }), [tds, options, folded]);
}
