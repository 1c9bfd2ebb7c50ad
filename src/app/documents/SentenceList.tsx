import { MessageSquareText, TriangleAlert } from 'lucide-react';
import { useMemo, type JSX, type KeyboardEvent } from 'react';
import { directionOf } from '../../diagram/text.ts';
import type { ListRow } from '../../worker/document-calls.ts';
import { applies } from '../commands/command.ts';
import { shortcutOf } from '../commands/shortcut.ts';
import { usePick } from '../correct/pick.ts';
import { infoOf, documentStore, useDocuments } from '../state/document-store.ts';
import { selectedSpot } from '../state/selection.ts';
import { goTo, neighbour, useWorkspace, whenOpen } from '../state/workspace.ts';
import { useAsync } from '../ui/use-async.ts';
import { DELETE } from './order-commands.ts';
import { StatusIcon } from './StatusIcon.tsx';
import { useRows } from './use-rows.ts';

export function SentenceList({ onPick }: { readonly onPick: () => void }): JSX.Element {
  const document = useWorkspace((state) => state.document);
  const current = useWorkspace((state) => state.index);
  const indices = useWorkspace((state) => state.listing?.indices);
  const info = useDocuments((state) => infoOf(document, state));
  const count = indices?.length ?? info?.size ?? 0;
  const position = useMemo(() => indices?.indexOf(current) ?? current, [indices, current]);
  const indexAt = (place: number): number => indices?.[place] ?? place;

  // An appended sentence may be opened before the list has heard of it.
  const selected = Math.min(position, count - 1);
  const { places, height, listProps, rowProps } = useRows('sentence', count, selected);
  const wanted = places.map(indexAt).join();
  const { latest: rows } = useAsync(async () => {
    const found =
      info && wanted ? await documentStore.rows(info.id, wanted.split(',').map(Number)) : [];
    return new Map(found.map((row) => [row.index, row]));
  }, [info, wanted]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const moves: Partial<Record<string, () => number | undefined>> = {
      ArrowDown: () => neighbour(1),
      ArrowUp: () => neighbour(-1),
      Home: () => indexAt(0),
      End: () => indexAt(count - 1),
    };
    const key = shortcutOf(event.nativeEvent);
    const move = moves[key];
    // With a word selected or being picked, these keys are about that.
    const deletes = /^(Delete|Backspace)$/.test(key) && !selectedSpot() && !usePick.getState().pick;
    if (move) whenOpen(() => goTo(move()));
    else if (deletes) whenOpen(() => applies(DELETE) && DELETE.run());
    else return;
    event.preventDefault();
  };

  if (count === 0) {
    const text = indices ? 'No sentence matches.' : 'No sentences yet. Paste or drop some.';
    return <p className="sentences-empty muted small">{text}</p>;
  }
  return (
    <div {...listProps} aria-label="Sentences" onKeyDown={onKeyDown}>
      <div style={{ height }}>
        {places.map((place) => (
          <div
            key={place}
            {...rowProps(place)}
            onClick={() => void goTo(indexAt(place)).then(onPick)}
          >
            <Line index={indexAt(place)} row={rows?.get(indexAt(place))} />
          </div>
        ))}
      </div>
    </div>
  );
}

function Line({ index, row }: { readonly index: number; readonly row?: ListRow }): JSX.Element {
  return (
    <>
      <span className="sentence-number number muted">
        {index + 1}
        {row?.problem && <TriangleAlert data-status="problem" role="img" aria-label="not read" />}
        {row && <StatusIcon status={row.status} />}
      </span>
      <span
        className={row?.problem ? 'sentence-text muted' : 'sentence-text serif'}
        dir={directionOf(row?.text ?? '')}
      >
        {row?.text}
      </span>
      <span className="sentence-marks muted">
        {row && row.candidates > 1 && (
          <span className="number" title={`${row.candidates} candidates`}>
            ×{row.candidates}
          </span>
        )}
        {row?.noted && <MessageSquareText role="img" aria-label="has a comment" />}
      </span>
    </>
  );
}
