import type { JSX } from 'react';
import { record } from '../../edit/history.ts';
import { newId, timestamp, type Conflict, type SentenceRecord } from '../../storage/records.ts';
import { saveChange } from '../state/journal.ts';
import { infoOf } from '../state/document-store.ts';
import { openSentence } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Thumbnail } from '../view/Thumbnail.tsx';
import { differenceMarks } from '../view/use-marks.ts';

/** The other version stays one undo away. */
function keep(
  { document, key, index, theirs }: Conflict,
  kept: SentenceRecord,
  other: SentenceRecord,
): void {
  const history = record(
    other.history,
    other.sentence,
    kept.sentence,
    'Chose between two tabs',
    timestamp(),
  );
  const chosen = { sentence: kept.sentence, history, revision: newId() };
  saveChange({ document, key, record: chosen, seen: [theirs.revision] });
  void openSentence(document, index, key);
}

export default function ConflictDialog({ conflict }: { readonly conflict: Conflict }): JSX.Element {
  const { document, index, mine, theirs } = conflict;
  const versions = [
    { name: 'this tab’s', own: mine, other: theirs },
    { name: 'the other tab’s', own: theirs, other: mine },
  ];
  return (
    <Dialog title="Two tabs changed this sentence" wide onClose={null}>
      <p>
        Sentence {index + 1} of “{infoOf(document)?.name}” has two versions. Keep one; Undo brings
        back the other.
      </p>
      <div className="versions">
        {versions.map(({ name, own, other }) => {
          const { tds, status, note } = own.sentence;
          return (
            <div key={name} className="stack">
              {tds && <Thumbnail tds={tds} marks={differenceMarks(tds, other.sentence.tds)} />}
              <p className="muted small">{[status, note].filter(Boolean).join(' · ')}</p>
              <Button onClick={() => keep(conflict, own, other)}>Keep {name} version</Button>
            </div>
          );
        })}
      </div>
    </Dialog>
  );
}
