import { useEffect, useMemo, type JSX } from 'react';
import { softmax } from '../../base/arrays.ts';
import type { Sentence } from '../../document/sentence.ts';
import type { Group, List, Ranking } from '../../worker/compare-calls.ts';
import { Misgiving } from '../assist/Misgiving.tsx';
import { useNarrow } from '../ui/narrow.ts';
import { useWidth } from '../ui/use-width.ts';
import { scoreText } from '../ui/words.ts';
import { PADDING, SMALLEST_SCALE } from '../view/ScrollingFigure.tsx';
import { useChosenLook } from '../view/use-figure.ts';
import { cardExtracts, cardFigure } from './card-figure.ts';
import { CandidateCard } from './CandidateCard.tsx';
import { CandidateFigure } from './CandidateFigure.tsx';
import { Cards } from './Cards.tsx';
import { Constraints } from './Constraints.tsx';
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

/** Two cards need so much room, and so many of the first must fit in half of it. */
const BESIDE = { width: 680, cards: 3 };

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
  const look = useChosenLook();
  const narrow = useNarrow();
  // By the first rivals and not by the one in focus, so that a click leaves the cards in place.
  const beside = useMemo(
    () =>
      !narrow &&
      width > BESIDE.width &&
      others.slice(0, BESIDE.cards).every((group) => {
        const tds = structureOf(group);
        return cardExtracts(tds, reference).every(
          (extract) =>
            cardFigure(tds, extract, look, width / 2).width * SMALLEST_SCALE < width / 2 - PADDING,
        );
      }),
    [narrow, width, others, look, reference],
  );
  const shares = useMemo(() => {
    const chances = list.scorer === 'parser' ? [] : softmax(groups.map(({ score }) => score.total));
    return new Map(chances.map((chance, g) => [groups[g], chance]));
  }, [groups, list]);
  const paneWidth = beside ? width / 2 : width;
  const rival = focused && structureOf(focused);
  const reasoned = (group: Group): JSX.Element | undefined =>
    narrow && pinned && group !== pinned ? <Why list={list} a={pinned} b={group} /> : undefined;

  return (
    <div className="view">
      <div ref={frame} className="board column" data-beside={beside || undefined}>
        <section className="pinned" aria-label="Pinned">
          {gold ? (
            <article className="card column" aria-label="Gold">
              <h2 className="card-head">Gold</h2>
              <CandidateFigure tds={gold} against={rival} candidate={GOLD} paneWidth={paneWidth} />
            </article>
          ) : (
            pinned && (
              <CandidateCard
                key={pinned.index}
                {...{ sentence, paneWidth }}
                group={pinned}
                share={shares.get(pinned)}
                reference={rival}
                rival={`rank ${focused?.rank}`}
                pinned
              />
            )
          )}
        </section>
        <Cards others={others} candidates={sentence.candidates.length} structures={ranking.total}>
          {(group) => (
            <CandidateCard
              {...{ sentence, paneWidth, reference, group }}
              share={shares.get(group)}
              focused={group === focused}
              why={reasoned(group)}
            />
          )}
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
        {sentence.candidates[ranking.best.index].parser === 'nucleus' &&
          (shares.get(ranking.best) ?? 0) > 0.99 &&
          groups.length > 1 && (
            <p className="note small">This parser is often too sure. Look at the next few too.</p>
          )}
        <Constraints ranking={ranking} focused={focused ?? pinned} />
        {!narrow && pinned && focused && <Why list={list} a={pinned} b={focused} />}
      </aside>
    </div>
  );
}
