import type { JSX } from 'react';
import { sentenceText, type Tds } from '../../tds/tds.ts';
import { FigureView, type Marks } from '../diagram/FigureView.tsx';
import type { Preferences } from '../state/preferences.ts';
import { useFigure } from './use-figure.ts';

interface Props {
  readonly tds: Tds;
  readonly marks?: Marks;
  readonly notation?: Preferences['notation'];
}

/** A diagram that shrinks to fit its box. */
export function Thumbnail({ tds, marks, notation }: Props): JSX.Element {
  const figure = useFigure(tds, notation);
  return (
    <div className="thumbnail">
      <FigureView figure={figure} marks={marks} label={`Diagram: ${sentenceText(tds)}`} />
    </div>
  );
}
