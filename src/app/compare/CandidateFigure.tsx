import { Fragment, useMemo, useState, type JSX, type MouseEvent } from 'react';
import type { Extract } from '../../compare/extracts.ts';
import { boundsOf } from '../../diagram/geometry.ts';
import { quoteBlock } from '../../tds/quote.ts';
import type { Tds } from '../../tds/tds.ts';
import { usePreferences } from '../state/preferences.ts';
import { useNarrow } from '../ui/narrow.ts';
import { numberAt, spotAt } from '../view/pointing.ts';
import { ScrollingFigure, SMALLEST_SCALE } from '../view/ScrollingFigure.tsx';
import { useChosenLook } from '../view/use-figure.ts';
import { blocksIn, differenceMarks, marked } from '../view/use-marks.ts';
import { cardExtracts, cardFigure } from './card-figure.ts';
import { GOLD, useComparison } from './state.ts';

interface Props {
  readonly tds: Tds;
  readonly against?: Tds;
  readonly candidate: number;
  readonly paneWidth: number;
  readonly pinned?: boolean;
}

/** What tells a structure from another: one diagram, or several if the differences lie far apart. */
export function CandidateFigure(props: Props): JSX.Element {
  const { tds, against } = props;
  const whole = usePreferences((state) => state.whole);
  const extracts = useMemo(
    () => cardExtracts(tds, whole ? undefined : against),
    [tds, against, whole],
  );
  return (
    <div className="extracts">
      {extracts.map((extract) => (
        <Fragment key={extract.root}>
          {extract.root > 0 && (
            <p className="muted small">
              ⋮ Below {quoteBlock(tds, tds.blocks[extract.root].parent)}
            </p>
          )}
          <ExtractFigure {...props} extract={extract} />
        </Fragment>
      ))}
    </div>
  );
}

function ExtractFigure(props: Props & { readonly extract: Extract }): JSX.Element {
  const { tds, against, candidate, paneWidth, pinned, extract } = props;
  const look = useChosenLook();
  const [opened, setOpened] = useState<readonly number[]>([]);
  const figure = useMemo(() => {
    const folded = extract.folded.filter((block) => !opened.includes(block));
    return cardFigure(tds, { ...extract, folded }, look, paneWidth);
  }, [tds, extract, look, paneWidth, opened]);
  const pointed = useComparison(({ pointed }) =>
    pointed?.candidate === candidate ? pointed.block : null,
  );
  const lit = useComparison((state) => state.lit);
  const marks = useMemo(() => differenceMarks(tds, against ?? null), [tds, against]);
  // All the differences if the pane has room for them, and otherwise the narrowest.
  const region = useMemo(() => {
    const boxes = blocksIn(marks)
      .map((block) => figure.blocks[block])
      .filter(({ width }) => width > 0);
    if (boxes.length === 0) return undefined;
    const all = boundsOf(boxes);
    return all.width * SMALLEST_SCALE < paneWidth
      ? all
      : boxes.sort((a, b) => a.width - b.width)[0];
  }, [marks, figure, paneWidth]);

  // A short link is easily missed, so its block is outlined too, unless that is a whole junction.
  const outlined = blocksIn(marks).filter(
    (b) => marks.blocks.has(b) || tds.blocks[b].kind === 'standard',
  );
  const point = ({ target }: MouseEvent): void => {
    const fold = numberAt(target, 'fold');
    if (fold !== null) return setOpened([...opened, fold]);
    const block = spotAt(tds, target)?.block;
    if (candidate === GOLD) return;
    useComparison.setState({
      pointed: block === undefined ? null : { candidate, block },
      // On a phone the controls are above the cards, and opening them would push the cards away.
      ...(!useNarrow.getState() && { ruling: block !== undefined }),
      ...(!pinned && { focused: candidate }),
    });
  };
  return (
    <ScrollingFigure
      tds={tds}
      figure={figure}
      marks={{
        links: marks.links,
        blocks: marked(['differs', outlined], ['selected', [pointed]]),
        words: marked(['hover', lit]),
      }}
      differing={blocksIn(marks)}
      paneWidth={paneWidth}
      focus={pointed !== null && figure.blocks[pointed].width > 0 ? figure.blocks[pointed] : region}
      onClick={point}
    />
  );
}
