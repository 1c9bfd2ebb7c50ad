import type { JSX } from 'react';
import type { ScorerName } from '../../rerank/scorer-names.ts';
import type { Tds } from '../../tds/tds.ts';
import { ask } from '../state/engine.ts';
import { usePreferences } from '../state/preferences.ts';
import { useAsync } from '../ui/use-async.ts';

interface Props {
  readonly tds: Tds;
  readonly scorer: ScorerName;
  readonly language?: string;
}

/** Says so if the scorer is being asked about a language or a tag set that it has not seen. */
export function Misgiving({ tds, scorer, language }: Props): JSX.Element | null {
  const model = usePreferences((state) => state.model);
  const { latest } = useAsync(
    () => ask((engine) => engine.misgiving(tds, scorer, language), model),
    [tds, scorer, language, model],
  );
  return latest ? <p className="note warning small">{latest}</p> : null;
}
