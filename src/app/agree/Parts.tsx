import { useMemo, type JSX } from 'react';
import { SIDES } from '../../compare/line-up.ts';
import { takenIn } from '../../compare/merge.ts';
import { mix } from '../../compare/mix.ts';
import type { Parted } from '../../compare/parts.ts';
import { Button } from '../ui/Button.tsx';
import { useWidth } from '../ui/use-width.ts';
import { capitalised } from '../ui/words.ts';
import { VersionFigure } from '../view/VersionFigure.tsx';
import { claimIn } from './part-wording.ts';
import { SIDE_NAMES, takeOne, useAdjudication } from './state.ts';

/** Each part of a disagreement, with what either side says of it under that side's diagram. */
export function Parts({ parted, pair }: { parted: Parted; pair: string }): JSX.Element {
  const choice = useAdjudication(({ choices }) => choices[pair]);
  const taken = takenIn(parted, choice);
  const mixed = useMemo(
    () => (typeof choice === 'object' ? mix(parted, choice.parts) : null),
    [parted, choice],
  );
  const [ref, width] = useWidth<HTMLElement>();
  return (
    <section ref={ref} className="stack" aria-label="Parts">
      <p className="muted small">
        Or take it part by part, with a click or its number. A or B then takes the rest.
      </p>
      <ol className="parts">
        {parted.parts.map((part, p) => (
          <li key={part.key} className="agreement-sides">
            {SIDES.map((side) => (
              <Button
                key={side}
                aria-pressed={taken[part.key] === side}
                onClick={() => takeOne(p, side)}
              >
                <span className="muted number">{`${p + 1} ${SIDE_NAMES[side]}`}</span>
                {capitalised(claimIn(parted, part, side))}
              </Button>
            ))}
          </li>
        ))}
      </ol>
      {mixed && (
        <article className="version" aria-label="Merged" data-taken>
          <header>
            <strong>Merged</strong>{' '}
            {parted.parts.some(({ key }) => !taken[key]) && (
              <span className="muted small">with A’s for what is undecided</span>
            )}
          </header>
          <VersionFigure tds={mixed} other={null} width={width} />
        </article>
      )}
    </section>
  );
}
