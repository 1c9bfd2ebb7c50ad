import type { JSX } from 'react';
import type { Tds } from '../../tds/tds.ts';
import { isCorrected } from '../correct/commit.ts';
import { ask } from '../state/engine.ts';
import { usePreferences } from '../state/preferences.ts';
import { useWorkspace } from '../state/workspace.ts';
import { ScoreParts } from '../ui/ScoreParts.tsx';
import { useAsync } from '../ui/use-async.ts';
import { scoreText } from '../ui/words.ts';
import { Misgiving } from './Misgiving.tsx';

/** The model's score of the current structure, which follows each edit. */
export function StructureScore({ tds }: { readonly tds: Tds }): JSX.Element {
  // The other scorers need a tree or a parser's score, and an edited structure has neither.
  const scorer = usePreferences(({ scorer }) =>
    scorer === 'paper' || scorer === 'poster' ? scorer : 'tds',
  );
  const model = usePreferences((state) => state.model);
  const automatic = useWorkspace((state) => (isCorrected(state) ? state.automatic : null));
  const { latest, error } = useAsync(
    () =>
      ask((engine) => engine.scoreStructures(automatic ? [tds, automatic] : [tds], scorer), model),
    [tds, automatic, scorer, model],
  );
  const [score, before] = latest ?? [];
  return (
    <section aria-label="Score">
      <div className="row">
        <h2
          className="eyebrow grow"
          title="The natural logarithm of the structure’s probability. Higher is better."
        >
          Score · {scorer}
        </h2>
        {score && (
          <strong className="number" data-testid="score">
            {scoreText(score.total)}
          </strong>
        )}
      </div>
      {score ? (
        <ScoreParts score={score} />
      ) : (
        <p className="muted small">{error ?? 'Loading the model…'}</p>
      )}
      {before && (
        <p className="small number">
          {scoreText(score.total - before.total, true)} since the automatic conversion
        </p>
      )}
      <Misgiving tds={tds} />
    </section>
  );
}
