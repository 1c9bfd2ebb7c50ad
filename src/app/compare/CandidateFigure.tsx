import { useLayoutEffect, useMemo, useRef, type JSX, type MouseEvent } from 'react';
import { blockText } from '../../tds/outline.ts';
import type { Tds } from '../../tds/tds.ts';
import { FigureView } from '../diagram/FigureView.tsx';
import { usePreferences } from '../state/preferences.ts';
import { spotAt } from '../view/pointing.ts';
import { useFigure } from '../view/use-figure.ts';
import { differenceMarks, marked } from '../view/use-marks.ts';
import { GOLD, useComparison } from './state.ts';

/** A diagram that would have to be smaller scrolls sideways, to where it differs. */
export const SMALLEST_SCALE = 0.66;
const PADDING = 40;

interface Props {
  readonly tds: Tds;
  readonly against?: Tds;
  readonly candidate: number;
  readonly paneWidth: number;
  readonly pinned?: boolean;
}

export function CandidateFigure({
  tds,
  against,
  candidate,
  paneWidth,
  pinned,
}: Props): JSX.Element {
  const figure = useFigure(tds);
  const whole = usePreferences((state) => state.whole);
  const pointed = useComparison(({ pointed }) =>
    pointed?.candidate === candidate ? pointed.block : null,
  );
  const marks = useMemo(() => differenceMarks(tds, against ?? null), [tds, against]);
  const differing = [...new Set([...marks.links.keys(), ...marks.blocks.keys()])];
  const scale = Math.max(
    whole ? 0.05 : SMALLEST_SCALE,
    Math.min(1, (paneWidth - PADDING) / figure.width),
  );

  const scroller = useRef<HTMLDivElement>(null);
  const boxes = differing.map((block) => figure.blocks[block]);
  const box =
    pointed === null ? boxes.sort((a, b) => a.width - b.width).at(0) : figure.blocks[pointed];
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || !box) return;
    const [x, y] = [(box.x + box.width / 2) * scale, box.y * scale];
    const { scrollLeft, clientWidth, clientHeight } = element;
    if (x < scrollLeft + PADDING || x > scrollLeft + clientWidth - 3 * PADDING)
      element.scrollLeft = x - clientWidth / 2;
    element.scrollTop = y - clientHeight / 2;
  }, [box, scale]);

  const point = ({ target }: MouseEvent): void => {
    const block = spotAt(tds, target)?.block;
    if (candidate === GOLD) return;
    useComparison.setState({
      pointed: block === undefined ? null : { candidate, block },
      ruling: block !== undefined,
      ...(!pinned && { focused: candidate }),
    });
  };
  const names = differing.slice(0, 8).map((block) => blockText(tds, block));
  return (
    <div
      ref={scroller}
      className="card-figure"
      tabIndex={0}
      role="group"
      aria-label="Diagram"
      onClick={point}
    >
      <FigureView
        figure={figure}
        scale={scale}
        marks={{
          links: marks.links,
          blocks: marked(['differs', [...marks.blocks.keys()]], ['selected', [pointed]]),
        }}
        label={names.length > 0 ? `It differs in: ${names.join('; ')}` : figure.title}
      />
    </div>
  );
}
