import { useState, type JSX } from 'react';
import type { Term } from '../../rerank/explain.ts';
import type { Group, List } from '../../worker/compare-calls.ts';
import { ask } from '../state/engine.ts';
import { useAsync } from '../ui/use-async.ts';
import { capitalised, counted, scoreText } from '../ui/words.ts';
import { useComparison } from './state.ts';
import { sumOf } from '../../base/arrays.ts';

const SHOWN_AT_FIRST = 8;

function percent(chance: number): string {
  if (chance < 0.01) return 'under 1%';
  return chance > 0.99 ? 'over 99%' : `${Math.round(100 * chance)}%`;
}

function evidenceOf({ count, contextCount, level, levels, levelText, chance }: Term): string {
  if (chance !== undefined) return ` · the network gives this ${percent(chance)}`;
  if (level === undefined) return '';
  const times = (value = 0): string => value.toLocaleString('en', { maximumFractionDigits: 1 });
  const seen = count ? `seen ${times(count)} of ${times(contextCount)} times` : 'never seen';
  return ` · ${seen} · back-off level ${level} of ${levels}${levelText && count ? ` (${levelText})` : ''}`;
}

interface Props {
  readonly list: List;
  readonly a: Group;
  readonly b: Group;
}

/** The events in which two candidates differ, which add up to the difference of their scores. */
export function Why({ list, ...pair }: Props): JSX.Element {
  const [a, b] = pair.a.rank < pair.b.rank ? [pair.a, pair.b] : [pair.b, pair.a];
  const [all, setAll] = useState(false);
  const { value: terms, error } = useAsync(
    () => ask((engine) => engine.why(list, a.index, b.index)),
    [list, a.index, b.index],
  );
  const rest = all ? [] : (terms?.slice(SHOWN_AT_FIRST) ?? []);
  return (
    <section aria-label="Why">
      <h2 className="eyebrow">Why</h2>
      <p>
        Rank {a.rank} leads rank {b.rank} by{' '}
        <strong className="number" data-testid="lead">
          {scoreText(a.score.total - b.score.total)}
        </strong>
        . <span className="muted small">A plus counts for rank {a.rank}.</span>
      </p>
      {!terms && <p className="muted small">{error ?? 'Working it out…'}</p>}
      {terms?.length === 0 && (
        <p className="muted small">This scorer sees the same events in both.</p>
      )}
      <ul className="terms">
        {terms?.slice(0, terms.length - rest.length).map((term, i) => (
          <TermLine key={i} term={term} a={a} b={b} />
        ))}
        {rest.length > 0 && (
          <li>
            <button onClick={() => setAll(true)}>
              <span className="delta number">
                {scoreText(sumOf(rest.map(({ delta }) => delta)), true)}
              </span>
              <span className="link">Show {counted(rest.length, 'smaller term')}</span>
            </button>
          </li>
        )}
      </ul>
    </section>
  );
}

function TermLine({ term, a, b }: { term: Term; a: Group; b: Group }): JSX.Element {
  const [group, block] = term.side === 'b' ? [b, term.blockB] : [a, term.blockA];
  const point = (): void =>
    useComparison.setState({
      pointed: block === undefined || block < 0 ? null : { candidate: group.index, block },
    });
  return (
    <li>
      <button onClick={point} onMouseEnter={point} onFocus={point}>
        <span className="delta number" data-against={term.delta < 0 || undefined}>
          {scoreText(term.delta, true)}
        </span>
        <span>
          {term.side === 'both' ? (
            capitalised(term.text)
          ) : (
            <>
              <b>In {group.rank}:</b> {term.text}
            </>
          )}
          <small className="muted">
            {term.part}
            {evidenceOf(term)}
          </small>
        </span>
      </button>
    </li>
  );
}
