import { useLayoutEffect, useMemo, useRef, type JSX, type UIEvent } from 'react';
import { blockText, outline } from '../../tds/outline.ts';
import type { Tds } from '../../tds/tds.ts';
import { FigureView } from '../diagram/FigureView.tsx';
import { usePreferences } from '../state/preferences.ts';
import { useFigure } from '../view/use-figure.ts';
import { differenceMarks, marked } from '../view/use-marks.ts';

interface Props {
  readonly tds: Tds;
  readonly other: Tds | null;
  readonly width: number;
}

const SMALLEST_SCALE = 0.6;
const PADDING = 24;

/** The heads of the blocks that differ or, if none does, the marks that sit in other blocks. */
function disputedWords(tds: Tds, other: Tds | null): { heads: number[]; marks: number[] } {
  const { blocks, links } = differenceMarks(tds, other);
  const outlines = outline(tds);
  const heads = [...blocks.keys(), ...links.keys()].map((b) => outlines[b].head);
  if (heads.length > 0 || other?.words.length !== tds.words.length) return { heads, marks: [] };
  const marks = [...tds.words.keys()].filter((w) => tds.words[w].block !== other.words[w].block);
  return { heads, marks };
}

/** Words keep their columns, so the two sides show the same words when they scroll alike. */
function scrollTogether({ currentTarget: moved }: UIEvent<HTMLElement>): void {
  if (!moved.matches(':hover, :focus')) return;
  for (const pane of moved.closest('section')?.querySelectorAll('.version-figure') ?? [])
    if (pane !== moved) pane.scrollLeft = moved.scrollLeft;
}

/** One side's diagram, at the same scale as the other's and opened at the first disputed word. */
export function VersionFigure({ tds, other, width }: Props): JSX.Element {
  const figure = useFigure(tds);
  const widest = Math.max(figure.width, useFigure(other ?? tds).width);
  const whole = usePreferences((state) => state.whole);
  const scale = Math.max(whole ? 0.05 : SMALLEST_SCALE, Math.min(1, (width - PADDING) / widest));
  const { marks, first } = useMemo(() => {
    const [own, theirs] = [disputedWords(tds, other), disputedWords(other ?? tds, tds)];
    return {
      marks: { ...differenceMarks(tds, other), words: marked(['differs', own.marks]) },
      first: Math.min(...own.heads, ...own.marks, ...theirs.heads),
    };
  }, [tds, other]);

  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const { x, y } = figure.words.at(first) ?? { x: 0, y: 0 };
    const pane = scroller.current;
    pane?.scrollTo(x * scale - pane.clientWidth / 3, y * scale - pane.clientHeight / 2);
  }, [figure, first, scale]);

  const differing = [...new Set([...marks.links.keys(), ...marks.blocks.keys()])];
  const names = differing.slice(0, 8).map((block) => blockText(tds, block));
  const label = names.length > 0 ? `It differs in: ${names.join('; ')}` : figure.title;
  return (
    <div
      ref={scroller}
      className="version-figure"
      tabIndex={0}
      role="group"
      aria-label="Diagram"
      onScroll={scrollTogether}
    >
      <FigureView figure={figure} scale={scale} marks={marks} label={label} />
    </div>
  );
}
