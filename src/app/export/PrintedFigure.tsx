import { useEffect, useState, type ReactNode } from 'react';
import { createPortal, flushSync } from 'react-dom';
import type { Figure } from '../../diagram/figure.ts';
import { drawSheets } from '../../diagram/sheets/sheets.ts';
import { useShown } from '../compare/shown.ts';
import { usePreferences } from '../state/preferences.ts';
import { currentSentence } from '../state/workspace.ts';
import { useFolds } from '../view/folds.ts';
import { useChosenLook } from '../view/use-figure.ts';
import { comparedAnalyses, sentenceAnalyses } from './analyses.ts';
import { OnPaper } from './OnPaper.tsx';
import './print.css';

/** As many as Export compares unless it is told otherwise. */
const COMPARED = 2;

/** While the browser prints, the figure takes the place of the page. */
export default function PrintedFigure(): ReactNode {
  const look = useChosenLook();
  const [sheets, setSheets] = useState<readonly Figure[]>([]);
  useEffect(() => {
    const draw = (): readonly Figure[] => {
      const { page, text } = usePreferences.getState();
      const shown = page === 'compare' ? useShown.getState().shown.slice(0, COMPARED) : [];
      const analyses =
        shown.length > 1 ? comparedAnalyses(shown) : sentenceAnalyses(currentSentence());
      const folded = page === 'view' ? useFolds.getState().folded : [];
      // The browser does not tell its paper. What fits Letter fits A4 within print.css's margins.
      const options = { ...look, folded, page: 'letter', caption: text } as const;
      return analyses.length > 0 ? drawSheets(analyses, options).sheets : [];
    };
    // The browser takes the page as it stands when these handlers return.
    const show = (printing: boolean): void => flushSync(() => setSheets(printing ? draw() : []));
    const listening = new AbortController();
    addEventListener('beforeprint', () => show(true), listening);
    addEventListener('afterprint', () => show(false), listening);
    matchMedia('print').addEventListener('change', ({ matches }) => show(matches), listening);
    return () => listening.abort();
  }, [look]);
  if (sheets.length === 0) return null;
  return createPortal(<OnPaper className="printed" sheets={sheets} options={{}} />, document.body);
}
