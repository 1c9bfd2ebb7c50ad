import { Ban, Square, SquareCheck } from 'lucide-react';
import { useMemo, useState, type JSX, type KeyboardEvent } from 'react';
import { addCount } from '../../base/tables.ts';
import { directionOf } from '../../diagram/text.ts';
import { useRows } from '../documents/use-rows.ts';
import { closeDialog } from '../state/dialogs.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { useAsync } from '../ui/use-async.ts';
import { useWidth } from '../ui/use-width.ts';
import { counted } from '../ui/words.ts';
import { VersionFigure } from '../view/VersionFigure.tsx';
import { useReview, type Review, type Row } from './review.ts';
import './review.css';

const MOST_REASONS = 3;

/** The commonest reasons with their counts, whatever words they quote. */
function reasonsOf(refused: readonly Row[]): [string, number][] {
  const counts = new Map<string, number>();
  for (const { what } of refused) addCount(counts, what.replace(/“.*?”+/g, '“…”'));
  return [...counts].sort((a, b) => b[1] - a[1]).slice(0, MOST_REASONS);
}

function sorted(rows: readonly Row[]): Record<'usual' | 'held' | 'refused', Row[]> {
  return {
    usual: rows.filter(({ held, refused }) => !held && !refused),
    held: rows.filter(({ held }) => held),
    refused: rows.filter(({ refused }) => refused),
  };
}

export default function ReviewDialog(): JSX.Element | null {
  const shown = useReview((state) => state.shown);
  return shown ? <Reviewed review={shown} /> : null;
}

function Reviewed({ review }: { readonly review: Review }): JSX.Element {
  const { title, noun, note, merges } = review;
  const { usual, held, refused } = useMemo(() => sorted(review.rows), [review]);
  const rows = useMemo(() => [...usual, ...held, ...refused], [usual, held, refused]);
  const reasons = useMemo(() => reasonsOf(refused), [refused]);
  const [chosen, setChosen] = useState<ReadonlySet<Row>>(() => new Set(usual));
  const [current, setCurrent] = useState(0);
  const choose = (some: readonly Row[], wanted: boolean): void => {
    const next = new Set(chosen);
    for (const row of some) if (!row.refused) next[wanted ? 'add' : 'delete'](row);
    setChosen(next);
  };
  const agree = (): void => {
    useReview.setState({ chosen: review.rows.filter((row) => chosen.has(row)) });
    closeDialog();
  };
  const leftOut = usual.length + held.length - chosen.size;
  return (
    <Dialog title={title} wide>
      <p>
        <strong role="status">
          {counted(chosen.size, noun)} will {merges ? 'be followed' : 'change'}
          {leftOut > 0 && `, ${leftOut.toLocaleString('en')} left out`}
          {refused.length > 0 &&
            `, ${refused.length.toLocaleString('en')} ${merges ? 'undecided' : 'refused'}`}
          .
        </strong>{' '}
        {note}
      </p>
      {reasons.length > 0 && !merges && (
        <ul className="muted small" aria-label="Why some are refused">
          {reasons.map(([reason, count]) => (
            <li key={reason}>{`${count.toLocaleString('en')} × ${reason}`}</li>
          ))}
        </ul>
      )}
      {held.length > 0 && (
        <label className="note warning">
          <input
            type="checkbox"
            checked={held.every((row) => chosen.has(row))}
            onChange={({ target }) => choose(held, target.checked)}
          />
          <p>{`${review.held} (${counted(held.length, noun)})`}</p>
        </label>
      )}
      <div className="review">
        <List {...{ rows, chosen, current, setCurrent, choose }} />
        <Change review={review} row={rows[current]} />
      </div>
      <div className="row wrap">
        {usual.length > 0 && (
          <Button look="quiet" onClick={() => choose(chosen.size > 0 ? rows : usual, !chosen.size)}>
            {chosen.size > 0 ? 'Leave all out' : 'Take them in again'}
          </Button>
        )}
        <span className="grow muted small wide-only">
          ↑ and ↓ step, and Space ticks or unticks.
        </span>
        <Button onClick={closeDialog}>Cancel</Button>
        <Button look="primary" disabled={!merges && chosen.size === 0} onClick={agree}>
          {merges ? 'Merge' : `Change ${counted(chosen.size, noun)}`}
        </Button>
      </div>
    </Dialog>
  );
}

interface ListProps {
  readonly rows: readonly Row[];
  readonly chosen: ReadonlySet<Row>;
  readonly current: number;
  readonly setCurrent: (place: number) => void;
  readonly choose: (rows: readonly Row[], wanted: boolean) => void;
}

function List({ rows, chosen, current, setCurrent, choose }: ListProps): JSX.Element {
  const { places, height, listProps, rowProps } = useRows('change', rows.length, current);
  const toggle = (row: Row): void => choose([row], !chosen.has(row));
  const onKeyDown = (event: KeyboardEvent): void => {
    const to = { ArrowDown: current + 1, ArrowUp: current - 1, Home: 0, End: rows.length - 1 }[
      event.key
    ];
    if (event.key === ' ') toggle(rows[current]);
    else if (to === undefined) return;
    else if (to in rows) setCurrent(to);
    event.preventDefault();
  };
  return (
    <div {...listProps} aria-label="Changes" onKeyDown={onKeyDown}>
      <div style={{ height }}>
        {places.map((place) => {
          const row = rows[place];
          const Mark = row.refused ? Ban : chosen.has(row) ? SquareCheck : Square;
          return (
            <div
              key={place}
              {...rowProps(place)}
              aria-checked={chosen.has(row)}
              onClick={() => setCurrent(place)}
            >
              <Mark aria-hidden onClick={() => toggle(row)} />
              <span className="sentence-number number muted">{row.index + 1}</span>
              <span className="grow">
                <span className="clip serif" dir={directionOf(row.text)}>
                  {row.text}
                </span>
                <span className="clip muted">{row.what}</span>
              </span>
            </div>
          );
        })}
      </div>
    </div>
  );
}

function Change({ review, row }: { review: Review; row: Row }): JSX.Element {
  const [ref, width] = useWidth<HTMLElement>();
  const { latest: [before, after] = [], error } = useAsync(
    () => review.structures(row),
    [review, row],
  );
  return (
    <section ref={ref} className="column" aria-label="Before and after">
      <p className="small">{error ?? row.what}</p>
      {before && <h3 className="eyebrow">{row.refused ? 'It stays' : 'Before'}</h3>}
      {before && <VersionFigure tds={before} other={after ?? null} width={width} />}
      {after && !row.refused && <h3 className="eyebrow">After</h3>}
      {after && !row.refused && <VersionFigure tds={after} other={before ?? null} width={width} />}
    </section>
  );
}
