import { GitMerge } from 'lucide-react';
import type { JSX } from 'react';
import { SIDES, type Side } from '../../compare/line-up.ts';
import { pairKey } from '../../compare/merge.ts';
import type { Versions } from '../../worker/agreement-calls.ts';
import { freeName } from '../documents/documents.ts';
import { runJob } from '../state/jobs.ts';
import { infoOf, documentStore } from '../state/document-store.ts';
import { notify } from '../state/notices.ts';
import { prefer } from '../state/preferences.ts';
import { openSentence } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { counted } from '../ui/words.ts';
import { choose, goToDisagreement, isDecided, SIDE_NAMES, useAdjudication } from './state.ts';

async function merge(versions: Versions, undecided: number): Promise<void> {
  const name = freeName(`${infoOf(versions.a)?.name} + ${infoOf(versions.b)?.name}`);
  const { choices } = useAdjudication.getState();
  const merged = await runJob('Merging', (report) =>
    documentStore.merge(versions, choices, name, report),
  );
  if (merged === undefined) return;
  await openSentence(merged, 0);
  prefer({ page: 'view' });
  const flagged = undecided > 0 ? `, with ${counted(undecided, 'undecided sentence')} flagged` : '';
  notify({ text: `Made “${name}”${flagged}.` });
}

export function MergeBar({ versions }: { readonly versions: Versions }): JSX.Element {
  const { disagreements, choices, position, unstored } = useAdjudication();
  const open = disagreements.filter((pair) => !isDecided(choices[pairKey(pair)]));
  // Parts that were taken one by one are not overruled in bulk.
  const unseen = open.filter((pair) => !choices[pairKey(pair)]);
  const decided = disagreements.length - open.length;
  const takeRest = (side: Side): void => {
    choose(unseen, side);
    const text = `Took version ${SIDE_NAMES[side]} of ${counted(unseen.length, 'sentence')}.`;
    const undo = (): void => {
      const now = useAdjudication.getState().versions;
      if (now.a === versions.a && now.b === versions.b) choose(unseen, undefined);
    };
    notify({ text, action: { label: 'Undo', run: undo } });
  };
  const nextOpen = (): void => {
    const later = disagreements.findIndex(
      (pair, i) => i > position && !isDecided(choices[pairKey(pair)]),
    );
    goToDisagreement(later >= 0 ? later : disagreements.indexOf(open[0]));
  };
  return (
    <section className="row wrap merge-bar" aria-label="Merge">
      <progress aria-label="Disagreements decided" value={decided} max={disagreements.length} />
      <p className="grow">
        <span className="number">
          {decided.toLocaleString('en')} of {disagreements.length.toLocaleString('en')} decided.
        </span>{' '}
        {open.length > 0 && (
          <span className="muted">The rest will be flagged in the merged document.</span>
        )}
      </p>
      {open.length > 0 && (
        <>
          <Button look="quiet" onClick={nextOpen}>
            Next undecided
          </Button>
          {SIDES.map((side) => (
            <Button
              key={side}
              look="quiet"
              disabled={unseen.length === 0}
              onClick={() => takeRest(side)}
            >
              Rest from {SIDE_NAMES[side]}
            </Button>
          ))}
        </>
      )}
      <Button look="primary" icon={GitMerge} onClick={() => merge(versions, open.length)}>
        Make the merged document
      </Button>
      {unstored && (
        <p className="note error" role="alert">
          The browser would not store your choices. Make the merged document before you close this
          tab.
        </p>
      )}
    </section>
  );
}
