import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useMemo, useRef, type JSX } from 'react';
import type { Sentence } from '../../document/sentence.ts';
import type { Group, List, Ranking } from '../../worker/compare-calls.ts';
import { Misgiving } from '../assist/Misgiving.tsx';
import { useWidth } from '../ui/use-width.ts';
import { counted, scoreText } from '../ui/words.ts';
import { SMALLEST_SCALE } from '../view/ScrollingFigure.tsx';
import { useFigure } from '../view/use-figure.ts';
import { CandidateCard } from './CandidateCard.tsx';
import { CandidateFigure } from './CandidateFigure.tsx';
import { Constraints } from './Constraints.tsx';
import { NucleusTable } from './NucleusTable.tsx';
import { useShown } from './shown.ts';
import { GOLD, useComparison } from './state.ts';
import { structureOf } from './use-ranking.ts';
import { Why } from './Why.tsx';

interface Props {
  readonly sentence: Sentence;
  readonly list: List;
  readonly ranking: Ranking;
  readonly note?: string;
}

function captionOf({ rank, index, score }: Group): string {
  return `Rank ${rank}, the parser’s ${index + 1}; score ${scoreText(score.total)}`;
}

/** The pinned candidate, the others against it, and the reasons. */
export function Board({ sentence, list, ranking, note }: Props): JSX.Element {
  const { groups } = ranking;
  const choice = useComparison();
  const gold = choice.pinned === GOLD ? choice.guest?.gold : undefined;
  const holding = (index: number | null): Group | undefined =>
    groups.find(({ members }) => index !== null && members.includes(index));
  // Gold has no score, so against it the reasons are given for the parser's first choice.
  const pinned: Group | undefined = holding(gold ? 0 : choice.pinned) ?? groups[0];
  const others = useMemo(
    () => groups.filter((group) => gold || group !== pinned),
    [groups, gold, pinned],
  );
  const asked = holding(choice.focused);
  const focused = asked && asked !== pinned ? asked : groups.find((group) => group !== pinned);
  const reference = gold ?? (pinned && structureOf(pinned));

  useEffect(() => {
    const cards = gold || !pinned ? others : [pinned, ...others];
    const shown = cards.map((group) => ({
      caption: captionOf(group),
      tds: () => structureOf(group),
    }));
    useShown.setState({ shown: gold ? [{ caption: 'Gold', tds: () => gold }, ...shown] : shown });
    return () => useShown.setState({ shown: [] });
  }, [gold, pinned, others]);

  const [frame, width] = useWidth<HTMLDivElement>();
  const figure = useFigure(structureOf(ranking.best));
  const beside = width > 680 && figure.width * SMALLEST_SCALE * 2 < width - 60;
  const cardProps = {
    sentence,
    reference,
    best: ranking.best,
    paneWidth: beside ? width / 2 : width,
  };
  const rival = focused && structureOf(focused);

  return (
    <div className="view">
      <div ref={frame} className="board column" data-beside={beside || undefined}>
        <section className="pinned" aria-label="Pinned">
          {gold ? (
            <article className="card column" aria-label="Gold">
              <h2 className="card-head">Gold</h2>
              <CandidateFigure
                tds={gold}
                against={rival}
                candidate={GOLD}
                paneWidth={cardProps.paneWidth}
              />
            </article>
          ) : (
            pinned && <CandidateCard {...cardProps} group={pinned} reference={rival} pinned />
          )}
        </section>
        <Cards others={others} folded={sentence.candidates.length} total={ranking.total}>
          {(group) => <CandidateCard {...cardProps} group={group} focused={group === focused} />}
        </Cards>
      </div>
      <aside className="inspector reasons" aria-label="Questions and reasons">
        {note && (
          <p className="note small" role="status">
            {note}
          </p>
        )}
        {sentence.tds && (
          <Misgiving tds={sentence.tds} scorer={list.scorer} language={list.language} />
        )}
        <Constraints ranking={ranking} focused={focused ?? pinned} />
        <NucleusTable sentence={sentence} groups={[focused, pinned]} />
        {pinned && focused && <Why list={list} a={pinned} b={focused} />}
      </aside>
    </div>
  );
}

interface CardsProps {
  readonly others: readonly Group[];
  readonly folded: number;
  readonly total: number;
  readonly children: (group: Group) => JSX.Element;
}

function Cards({ others, folded, total, children }: CardsProps): JSX.Element {
  const scroller = useRef<HTMLElement>(null);
  const virtualizer = useVirtualizer({
    count: others.length,
    getScrollElement: () => scroller.current,
    getItemKey: (place) => others[place].index,
    estimateSize: () => 330,
    overscan: 1,
  });
  return (
    <section ref={scroller} className="cards" aria-label="Candidates" tabIndex={0}>
      <div style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ key, index, start }) => (
          <div key={key} ref={virtualizer.measureElement} data-index={index} style={{ top: start }}>
            {children(others[index])}
          </div>
        ))}
      </div>
      <p className="muted small">
        {counted(folded, 'candidate')} gave {counted(total, 'structure')}.
      </p>
    </section>
  );
}
