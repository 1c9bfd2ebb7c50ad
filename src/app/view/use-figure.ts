import { useMemo } from 'react';
import { drawStructure } from '../../diagram/draw.ts';
import type { Figure } from '../../diagram/figure.ts';
import type { Tds } from '../../tds/tds.ts';
import { usePreferences, type Preferences } from '../state/preferences.ts';

/** A structure laid out as the user has chosen, unless a notation is given. */
export function useFigure(tds: Tds, notation?: Preferences['notation']): Figure {
  const shown = usePreferences((state) => notation ?? state.notation);
  const tags = usePreferences((state) => state.tags);
  const links = usePreferences((state) => (state.orthogonal ? 'orthogonal' : 'straight'));
  return useMemo(
    () => drawStructure(tds, { notation: shown, tags, links }),
    [tds, shown, tags, links],
  );
}
