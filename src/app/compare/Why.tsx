import type { JSX } from 'react';
import { roundedToSum, sumOf } from '../../base/arrays.ts';
import type { Term } from '../../rerank/explain.ts';
import type { Reason } from '../../rerank/reasons.ts';
import type { Group, List } from '../../worker/compare-calls.ts';
import { ask } from '../state/engine.ts';
import { useAsync } from '../ui/use-async.ts';
import { capitalised, chanceText, scoreText } from '../ui/words.ts';
import { useComparison } from './state.ts';

interface Pair {
  readonly a: Group;
  readonly b: Group;
}

/** In hundredths that add up as they are shown. */
function shown<T extends { readonly delta: number }>(items: readonly T[], total: number): T[] {
  const cents = roundedToSum(
    items.map(({ delta }) => 100 * delta),
    Math.round(100 * total),
  );
  return items.map((item, i) => ({ ...item, delta: cents[i] / 100 }));
}

/** The differences between two candidates, with what each is worth. They add up to the lead. */
export function Why({ list, ...pair }: Pair & { readonly list: List }): JSX.Element {
  const [a, b] = pair.a.rank < pair.b.rank ? [pair.a, pair.b] : [pair.b, pair.a];
  const { value, error } = useAsync(
    () => ask((engine) => engine.why(list, a.index, b.index)),
    [list, a.index, b.index],
  );
  const lead = Math.round(100 * (a.score.total - b.score.total)) / 100;
  const reasons = shown(value ?? [], lead);
  const sides = [
    [`For rank ${a.rank}`, reasons.filter(({ delta }) => delta > 0)],
    [`For rank ${b.rank}`, reasons.filter(({ delta }) => delta < 0)],
    ['For neither', reasons.filter(({ delta }) => delta === 0)],
  ] as const;
  return (
    <section className="why" aria-label="Why">
      <h2 className="eyebrow">Why</h2>
      <p>
        Rank {a.rank} leads rank {b.rank} by{' '}
        <strong className="number" data-testid="lead">
          {scoreText(lead)}
        </strong>{' '}
        points.
      </p>
      {!value && <p className="muted small">{error ?? 'Working it out…'}</p>}
      {sides.map(([title, own]) =>
        own.length === 0 ? null : (
          <div key={title} role="group" aria-label={title}>
            <h3 className="row">
              <span className="grow">{title}</span>
              <span className="number">
                {scoreText(Math.abs(sumOf(own.map(({ delta }) => delta))))}
              </span>
            </h3>
            <ul className="terms">
              {own.map((reason, i) => (
                <ReasonLine key={`${a.index} ${b.index} ${i}`} reason={reason} a={a} b={b} />
              ))}
            </ul>
          </div>
        ),
      )}
    </section>
  );
}

function ReasonLine({ reason, a, b }: Pair & { readonly reason: Reason }): JSX.Element {
  const light = (): void => useComparison.setState({ lit: reason.words });
  const dim = (): void => useComparison.setState({ lit: [] });
  const terms = shown(reason.terms, reason.delta);
  const of = (side: Term['side']): Term[] => terms.filter((term) => term.side === side);
  return (
    <li>
      <details>
        <summary onMouseEnter={light} onFocus={light} onMouseLeave={dim} onBlur={dim}>
          <span className="grow">{capitalised(reason.text)}</span>
          <span className="delta number">{scoreText(Math.abs(reason.delta))}</span>
        </summary>
        <div className="events">
          {terms.length === 0 && <p className="muted">This scorer does not see it.</p>}
          {of('both').map(({ text }) => (
            <p key={text}>{capitalised(text)}.</p>
          ))}
          <Events group={a} terms={of('a')} sign={1} />
          <Events group={b} terms={of('b')} sign={-1} />
        </div>
      </details>
    </li>
  );
}

function evidenceOf({ count, contextCount, level, levels, levelText, chance }: Term): string {
  if (chance !== undefined) return ` · the network gives this ${chanceText(chance)}`;
  if (level === undefined) return '';
  const times = (value = 0): string => value.toLocaleString('en', { maximumFractionDigits: 1 });
  const seen = count ? `seen ${times(count)} of ${times(contextCount)} times` : 'never seen';
  return ` · ${seen} · back-off level ${level} of ${levels}${levelText && count ? ` (${levelText})` : ''}`;
}

/** Events that only one candidate has, each with what it adds to that candidate's own score. */
function Events({
  group,
  terms,
  sign,
}: {
  group: Group;
  terms: Term[];
  sign: number;
}): JSX.Element | null {
  if (terms.length === 0) return null;
  return (
    <>
      <p className="row">
        <b className="grow">Rank {group.rank} scores</b>
        <b className="number">{scoreText(sign * sumOf(terms.map(({ delta }) => delta)), true)}</b>
      </p>
      {terms.map((term, i) => {
        const block = term.blockA ?? term.blockB ?? -1;
        const point = (): void =>
          useComparison.setState({ pointed: block < 0 ? null : { candidate: group.index, block } });
        return (
          <button key={i} onClick={point} onMouseEnter={point} onFocus={point}>
            <span className="grow">
              {capitalised(term.text)}
              <small className="muted">
                {term.part}
                {evidenceOf(term)}
              </small>
            </span>
            <span className="number">{scoreText(sign * term.delta, true)}</span>
          </button>
        );
      })}
    </>
  );
}
