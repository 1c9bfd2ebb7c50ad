import { GitMerge } from 'lucide-react';
import type { JSX } from 'react';
import { SIDES, type Side } from '../../compare/line-up.ts';
import { decided, type Choice, type Choices } from '../../compare/merge.ts';
import type { Disputed, Versions } from '../../worker/agreement-calls.ts';
import { deleteDocument, freeName } from '../documents/documents.ts';
import { review } from '../review/review.ts';
import { runJob } from '../state/jobs.ts';
import { infoOf, documentStore } from '../state/document-store.ts';
import { notify } from '../state/notices.ts';
import { prefer } from '../state/preferences.ts';
import { openSentence } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { counted } from '../ui/words.ts';
import {
  choose,
  goToDisagreement,
  isDecided,
  SIDE_NAMES,
  sidesOf,
  useAdjudication,
} from './state.ts';

function outcomeOf(pair: Disputed, choice: Choice | undefined): string {
  if (typeof choice === 'object') return `Parts of both, ${choice.open ? 'flagged' : 'accepted'}`;
  if (!choice) return `Undecided: ${pair.a === null ? 'B' : 'A'}’s, flagged`;
  return pair[choice] === null ? 'Left out' : `${SIDE_NAMES[choice]}’s, accepted`;
}

/** The choices that the user confirms. */
async function confirmed(versions: Versions, name: string): Promise<Choices | undefined> {
  const { choices, disagreements } = useAdjudication.getState();
  const chosen = await review({
    title: `Merging into “${name}”`,
    noun: 'choice',
    note: 'Without one, a sentence is A’s, and flagged. The two versions stay as they are.',
    merges: true,
    rows: disagreements.map((pair) => ({
      ...pair,
      index: pair.a ?? pair.b ?? 0,
      what: outcomeOf(pair, choices[pair.key]),
      refused: !choices[pair.key],
    })),
    async structures(pair) {
      const sides = await sidesOf(versions, pair);
      return [(sides.a ?? sides.b)?.tds, decided(sides, choices[pair.key])?.tds];
    },
  });
  return chosen && Object.fromEntries(chosen.map(({ key }) => [key, choices[key]]));
}

async function merge(versions: Versions): Promise<void> {
  const name = freeName(`${infoOf(versions.a)?.name} + ${infoOf(versions.b)?.name}`);
  const { disagreements } = useAdjudication.getState();
  const choices = await confirmed(versions, name);
  if (!choices) return;
  const merged = await runJob('Merging', (report) =>
    documentStore.merge(versions, choices, name, report),
  );
  if (merged === undefined) return;
  await openSentence(merged, 0);
  prefer({ page: 'view' });
  const undecided = disagreements.filter(({ key }) => !isDecided(choices[key])).length;
  const flagged = undecided > 0 ? `, with ${counted(undecided, 'undecided sentence')} flagged` : '';
  const undo = (): Promise<void> =>
    deleteDocument(merged).then(() => prefer({ page: 'agreement' }));
  notify({ text: `Made “${name}”${flagged}.`, action: { label: 'Undo', run: undo } });
}

export function MergeBar({ versions }: { readonly versions: Versions }): JSX.Element {
  const { disagreements, choices, position, unstored } = useAdjudication();
  const open = disagreements.filter((pair) => !isDecided(choices[pair.key]));
  // Parts that were taken one by one are not overruled in bulk.
  const unseen = open.filter((pair) => !choices[pair.key]);
  const done = disagreements.length - open.length;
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
      (pair, i) => i > position && !isDecided(choices[pair.key]),
    );
    goToDisagreement(later >= 0 ? later : disagreements.indexOf(open[0]));
  };
  return (
    <section className="row wrap merge-bar" aria-label="Merge">
      <progress aria-label="Disagreements decided" value={done} max={disagreements.length} />
      <p className="grow">
        <span className="number">
          {done.toLocaleString('en')} of {disagreements.length.toLocaleString('en')} decided.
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
      <Button look="primary" icon={GitMerge} onClick={() => merge(versions)}>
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
