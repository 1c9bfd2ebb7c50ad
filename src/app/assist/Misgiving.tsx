import { useCallback, type JSX } from 'react';
import type { Tds } from '../../tds/tds.ts';
import { ask } from '../state/engine.ts';
import { usePreferences } from '../state/preferences.ts';
import { useAsync } from '../ui/use-async.ts';

/** Says so if the model is being asked about a language or a tag set that it has not seen. */
export function Misgiving({ tds }: { readonly tds: Tds }): JSX.Element | null {
  const model = usePreferences((state) => state.model);
  const { latest } = useAsync(
    useCallback(() => ask((engine) => engine.misgiving(tds), model), [tds, model]),
  );
  return latest ? <p className="note warning small">{latest}</p> : null;
}
