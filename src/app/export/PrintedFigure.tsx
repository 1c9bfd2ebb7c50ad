import { useEffect, useState, type ReactNode } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { drawSheets } from '../../diagram/sheets/sheets.ts';
import { useShown } from '../compare/shown.ts';
import { usePreferences } from '../state/preferences.ts';
import { currentSentence, useWorkspace } from '../state/workspace.ts';
import { useFolds } from '../view/folds.ts';
import { useChosenLook } from '../view/use-figure.ts';
import { comparedAnalyses, sentenceAnalyses } from './analyses.ts';
import { OnPaper } from './OnPaper.tsx';
import './print.css';

/** As many as Export compares unless it is told otherwise. */
const COMPARED = 2;

function Sheets(): ReactNode {
  const look = useChosenLook();
  const { page, text } = usePreferences();
  const { shown } = useShown();
  const { folded } = useFolds();
  const sentence = useWorkspace(currentSentence);
  const isComparison = page === 'compare' && shown.length > 1;
  const analyses = isComparison
    ? comparedAnalyses(shown.slice(0, COMPARED))
    : sentenceAnalyses(sentence);
  if (analyses.length === 0) return null;
  const { sheets } = drawSheets(analyses, {
    ...look,
    folded: isComparison ? [] : folded,
    caption: text,
    // The browser does not tell its paper. What fits Letter fits A4 within print.css's margins.
    page: 'letter',
  });
  return createPortal(<OnPaper className="printed" sheets={sheets} options={{}} />, document.body);
}

/** While the browser prints, the figure takes the place of the page. */
export default function PrintedFigure(): ReactNode {
  const [medium] = useState(() => matchMedia('print'));
  const [printing, setPrinting] = useState(medium.matches);
  useEffect(() => {
    // The browser takes the page as it stands when these handlers return.
    const show = (shown: boolean): void => flushSync(() => setPrinting(shown));
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener('beforeprint', () => show(true), { signal });
    addEventListener('afterprint', () => show(false), { signal });
    medium.addEventListener('change', ({ matches }) => show(matches), { signal });
    return () => listening.abort();
  }, [medium]);
  return printing && <Sheets />;
}
