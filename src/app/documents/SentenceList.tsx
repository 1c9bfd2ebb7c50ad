import { useVirtualizer } from '@tanstack/react-virtual';
import { MessageSquareText, TriangleAlert } from 'lucide-react';
import { useCallback, useEffect, useMemo, useRef, type JSX, type KeyboardEvent } from 'react';
import type { Row } from '../../worker/document-calls.ts';
import { infoOf, library, useLibrary } from '../state/library.ts';
import { goTo, useWorkspace, whenOpen } from '../state/workspace.ts';
import { useAsync } from '../ui/use-async.ts';
import { StatusIcon } from './StatusIcon.tsx';

const ROW_HEIGHT = 58;

export function SentenceList({ onPick }: { readonly onPick: () => void }): JSX.Element {
  const document = useWorkspace((state) => state.document);
  const current = useWorkspace((state) => state.index);
  const indices = useWorkspace((state) => state.listing?.indices);
  const info = useLibrary((state) => infoOf(document, state));
  const count = indices?.length ?? info?.size ?? 0;
  const position = useMemo(() => indices?.indexOf(current) ?? current, [indices, current]);
  const indexAt = (place: number): number => indices?.[place] ?? place;

  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
  });
  useEffect(() => {
    if (position >= 0 && position < count) virtualizer.scrollToIndex(position);
    // A growing document must not pull the list back, so only a first arrival counts.
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, [virtualizer, position, indices, position < count]);

  const items = virtualizer.getVirtualItems();
  const wanted = items.map((item) => indexAt(item.index)).join();
  const { latest: rows } = useAsync(
    useCallback(async () => {
      const found =
        info && wanted ? await library.rows(info.id, wanted.split(',').map(Number)) : [];
      return new Map(found.map((row) => [row.index, row]));
    }, [info, wanted]),
  );

  const onKeyDown = (event: KeyboardEvent): void => {
    const moves = { ArrowDown: position + 1, ArrowUp: position - 1, Home: 0, End: count - 1 };
    if (!(event.key in moves)) return;
    event.preventDefault();
    const place = moves[event.key as keyof typeof moves];
    if (place >= 0 && place < count) whenOpen(() => goTo(indexAt(place)));
  };

  if (count === 0) {
    const text = indices ? 'No sentence matches.' : 'No sentences yet. Paste or drop some.';
    return <p className="sentences-empty muted small">{text}</p>;
  }
  const shown = items.some((item) => item.index === position);
  return (
    <div
      ref={scroller}
      className="sentences"
      role="listbox"
      aria-label="Sentences"
      aria-activedescendant={shown ? `sentence-${current}` : undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: virtualizer.getTotalSize() }}>
        {items.map(({ index: place, start }) => (
          <div
            key={place}
            id={`sentence-${indexAt(place)}`}
            role="option"
            aria-selected={place === position}
            aria-posinset={place + 1}
            aria-setsize={count}
            style={{ top: start, height: ROW_HEIGHT }}
            onClick={() => void goTo(indexAt(place)).then(onPick)}
          >
            <Line index={indexAt(place)} row={rows?.get(indexAt(place))} />
          </div>
        ))}
      </div>
    </div>
  );
}

function Line({ index, row }: { readonly index: number; readonly row?: Row }): JSX.Element {
  return (
    <>
      <span className="sentence-number number muted">
        {index + 1}
        {row?.problem && <TriangleAlert data-status="problem" role="img" aria-label="not read" />}
        {row && <StatusIcon status={row.status} />}
      </span>
      <span className={row?.problem ? 'sentence-text muted' : 'sentence-text serif'} dir="auto">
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
