import { useLayoutEffect, useRef, type ComponentProps, type JSX } from 'react';
import type { Box, Figure } from '../../diagram/figure.ts';
import { blockText } from '../../tds/outline.ts';
import type { Tds } from '../../tds/tds.ts';
import { FigureView, type Marks } from '../diagram/FigureView.tsx';
import { prefer, usePreferences } from '../state/preferences.ts';
import { Button } from '../ui/Button.tsx';

/** A diagram that would have to be smaller scrolls sideways. */
export const SMALLEST_SCALE = 0.66;
export const PADDING = 40;
const MOST_NAMED = 8;

interface Props extends ComponentProps<'div'> {
  readonly tds: Tds;
  readonly figure: Figure;
  readonly marks: Marks;
  /** The blocks that differ from the other structure, for a screen reader. */
  readonly differing: readonly number[];
  readonly paneWidth: number;
  /** The width to fit in the pane, if not the figure's own. */
  readonly widest?: number;
  /** A part of the figure to bring into sight. */
  readonly focus?: Box;
}

/** One of the diagrams that stand side by side in Compare and Agreement. */
export function ScrollingFigure(props: Props): JSX.Element {
  const { tds, figure, marks, differing, paneWidth, widest = figure.width, focus, ...rest } = props;
  const smallest = usePreferences((state) => (state.whole ? 0.05 : SMALLEST_SCALE));
  const scale = Math.max(smallest, Math.min(1, (paneWidth - PADDING) / widest));

  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || !focus) return;
    const [x, y] = [(focus.x + focus.width / 2) * scale, (focus.y + focus.height / 2) * scale];
    const { scrollLeft, clientWidth, clientHeight } = element;
    const reach = (focus.width * scale) / 2 + PADDING;
    if (x - reach < scrollLeft || x + reach > scrollLeft + clientWidth)
      element.scrollLeft = x - clientWidth / 2;
    element.scrollTop = y - clientHeight / 2;
  }, [focus, scale, paneWidth]);

  const names = differing.slice(0, MOST_NAMED).map((block) => blockText(tds, block));
  const label = names.length > 0 ? `It differs in: ${names.join('; ')}` : figure.title;
  return (
    <div
      ref={scroller}
      className="scrolling-figure"
      tabIndex={0}
      role="group"
      aria-label="Diagram"
      {...rest}
    >
      <FigureView figure={figure} scale={scale} marks={marks} label={label} />
    </div>
  );
}

export function FitWhole(): JSX.Element {
  const whole = usePreferences((state) => state.whole);
  return (
    <Button look="quiet" aria-pressed={whole} onClick={() => prefer({ whole: !whole })}>
      Fit whole
    </Button>
  );
}
