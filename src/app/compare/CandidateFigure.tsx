import { useMemo, type JSX, type MouseEvent } from 'react';
import { boundsOf } from '../../diagram/geometry.ts';
import type { Tds } from '../../tds/tds.ts';
import { spotAt } from '../view/pointing.ts';
import { ScrollingFigure, SMALLEST_SCALE } from '../view/ScrollingFigure.tsx';
import { useFigure } from '../view/use-figure.ts';
import { blocksIn, differenceMarks, marked } from '../view/use-marks.ts';
import { GOLD, useComparison } from './state.ts';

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
  const pointed = useComparison(({ pointed }) =>
    pointed?.candidate === candidate ? pointed.block : null,
  );
  const marks = useMemo(() => differenceMarks(tds, against ?? null), [tds, against]);
  const differing = blocksIn(marks);
  // All the differences if the pane has room for them, and otherwise the narrowest.
  const region = useMemo(() => {
    const boxes = blocksIn(marks).map((block) => figure.blocks[block]);
    if (boxes.length === 0) return undefined;
    const all = boundsOf(boxes);
    return all.width * SMALLEST_SCALE < paneWidth
      ? all
      : boxes.sort((a, b) => a.width - b.width)[0];
  }, [marks, figure, paneWidth]);

  const point = ({ target }: MouseEvent): void => {
    const block = spotAt(tds, target)?.block;
    if (candidate === GOLD) return;
    useComparison.setState({
      pointed: block === undefined ? null : { candidate, block },
      ruling: block !== undefined,
      ...(!pinned && { focused: candidate }),
    });
  };
  return (
    <ScrollingFigure
      tds={tds}
      figure={figure}
      marks={{
        links: marks.links,
        blocks: marked(['differs', [...marks.blocks.keys()]], ['selected', [pointed]]),
      }}
      differing={differing}
      paneWidth={paneWidth}
      focus={pointed === null ? region : figure.blocks[pointed]}
      onClick={point}
    />
  );
}
