import type { JSX } from 'react';
import type { Tds } from '../../tds/tds.ts';
import { isCorrected } from '../correct/commit.ts';
import { ask } from '../state/engine.ts';
import { usePreferences } from '../state/preferences.ts';
import { currentSentence, useWorkspace } from '../state/workspace.ts';
import { ScoreParts } from '../ui/ScoreParts.tsx';
import { useAsync } from '../ui/use-async.ts';
import { scoreText } from '../ui/words.ts';
import { Misgiving } from './Misgiving.tsx';

/** The model's score of the current structure, which follows each edit. */
export function StructureScore({ tds }: { readonly tds: Tds }): JSX.Element {
  const language = useWorkspace((state) => currentSentence(state)?.language);
  // An edited structure has no tree and no parser's score. Only English comes with counts.
  const scorer = usePreferences(({ scorer }) => {
    if (scorer === 'paper' || scorer === 'poster' || scorer === 'tds') return scorer;
    return (language ?? 'en') === 'en' ? 'tds' : 'combined';
  });
  const model = usePreferences((state) => state.model);
  const automatic = useWorkspace((state) => (isCorrected(state) ? state.automatic : null));
  const { latest, error } = useAsync(
    () =>
      ask(
        (engine) => engine.scoreStructures(automatic ? [tds, automatic] : [tds], scorer, language),
        model,
      ),
    [tds, automatic, scorer, language, model],
  );
  const [score, before] = latest ?? [];
  return (
    <section aria-label="Score">
      <div className="row">
        <h2
          className="eyebrow grow"
          title={`${scorer === 'combined' ? 'Minus the errors that the network expects, weighted' : 'The natural logarithm of the structure’s probability'}. Higher is better.`}
        >
          Score · {scorer}
        </h2>
        {score && (
          <strong className="number" data-testid="score">
            {scoreText(score.total)}
          </strong>
        )}
      </div>
      {score && <ScoreParts score={score} />}
      {!latest && <p className="muted small">{error ?? 'Loading the model…'}</p>}
      {before && (
        <p className="small number">
          {scoreText(score.total - before.total, true)} since the automatic conversion
        </p>
      )}
      <Misgiving tds={tds} scorer={scorer} language={language} />
    </section>
  );
}
