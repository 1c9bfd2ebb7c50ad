import { useMemo, type JSX, type UIEvent } from 'react';
import { outline } from '../../tds/outline.ts';
import type { Tds } from '../../tds/tds.ts';
import { ScrollingFigure } from './ScrollingFigure.tsx';
import { useFigure } from './use-figure.ts';
import { blocksIn, differenceMarks, marked } from './use-marks.ts';

interface Props {
  readonly tds: Tds;
  readonly other: Tds | null;
  readonly width: number;
}

/** The heads of the blocks that differ or, if none does, the marks that sit in other blocks. */
function disputedWords(tds: Tds, other: Tds | null): { heads: number[]; marks: number[] } {
  const outlines = outline(tds);
  const heads = blocksIn(differenceMarks(tds, other)).map((b) => outlines[b].head);
  if (heads.length > 0 || other?.words.length !== tds.words.length) return { heads, marks: [] };
  const marks = [...tds.words.keys()].filter((w) => tds.words[w].block !== other.words[w].block);
  return { heads, marks };
}

/** Words keep their columns, so the two sides show the same words when they scroll alike. */
function scrollTogether({ currentTarget: moved }: UIEvent<HTMLElement>): void {
  if (!moved.matches(':hover, :focus')) return;
  for (const pane of moved.closest('section')?.querySelectorAll('.scrolling-figure') ?? [])
    if (pane !== moved) pane.scrollLeft = moved.scrollLeft;
}

/** One side's diagram, at the same scale as the other's and opened at the first disputed word. */
export function VersionFigure({ tds, other, width }: Props): JSX.Element {
  const figure = useFigure(tds);
  const widest = Math.max(figure.width, useFigure(other ?? tds).width);
  const { marks, first } = useMemo(() => {
    const [own, theirs] = [disputedWords(tds, other), disputedWords(other ?? tds, tds)];
    return {
      marks: { ...differenceMarks(tds, other), words: marked(['differs', own.marks]) },
      first: Math.min(...own.heads, ...own.marks, ...theirs.heads),
    };
  }, [tds, other]);

  return (
    <ScrollingFigure
      tds={tds}
      figure={figure}
      marks={marks}
      differing={blocksIn(marks)}
      paneWidth={width}
      widest={widest}
      focus={figure.words.at(first) ?? figure.words[0]}
      onScroll={scrollTogether}
    />
  );
}
