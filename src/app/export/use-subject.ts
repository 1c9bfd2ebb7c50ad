import { useMemo, useState } from 'react';
import { emphasise, stack } from '../../diagram/compose.ts';
import { drawStructure } from '../../diagram/draw.ts';
import type { Figure } from '../../diagram/figure.ts';
import type { Selection } from '../../worker/export-calls.ts';
import { useShown, type Shown } from '../compare/shown.ts';
import { infoOf, useDocuments } from '../state/document-store.ts';
import { currentTds, useWorkspace } from '../state/workspace.ts';
import { counted } from '../ui/words.ts';
import { differenceMarks } from '../view/use-marks.ts';
import type { Look, Scope } from './settings.ts';

const MOST_COMPARED = 20;

/** What is to be exported, and the choices that there are. */
export interface ExportSubject {
  readonly scope: Scope;
  readonly scopes: readonly (readonly [Scope, string])[];
  readonly setScope: (scope: Scope) => void;
  /** How many candidates a comparison has, and can have. */
  readonly compared: { readonly count: number; readonly most: number };
  readonly setCompared: (count: number) => void;
  /** Without an extension. */
  readonly fileName: string;
  readonly selection: Selection;
  /** The comparison, or else the current sentence; null if that could not be read. */
  readonly figure: Figure | null;
}

/** The candidates one below another, each with dashes where it differs from the first. */
function comparisonOf(candidates: readonly Shown[], look: Look): Figure {
  const first = candidates[0].tds();
  const pages = candidates.map(({ caption, tds }) => {
    const figure = drawStructure(tds(), look);
    if (figure.blocks.length === 0) return { caption, figure };
    const { blocks, links } = differenceMarks(tds(), first);
    return {
      caption,
      figure: emphasise(figure, { blocks: [...blocks.keys()], links: [...links.keys()] }),
    };
  });
  return stack(pages);
}

export function useSubject(document: string, look: Look, isImage: boolean): ExportSubject {
  const { index, listing } = useWorkspace();
  const tds = useWorkspace(currentTds);
  const { name = '', size = 0 } = useDocuments((state) => infoOf(document, state)) ?? {};
  const shown = useShown((state) => state.shown);
  const [wanted, setScope] = useState<Scope | null>(null);
  const [count, setCompared] = useState(2);

  const scopes: [Scope, string][] = [['sentence', 'This sentence']];
  if (isImage && shown.length > 1) scopes.unshift(['comparison', 'A comparison of candidates']);
  if (listing?.indices.length)
    scopes.push(['listed', `The list (${counted(listing.indices.length, 'sentence')})`]);
  // Data is mostly exported to keep it, so nothing is left out unless the user says so.
  if (size > 1)
    scopes[isImage ? 'push' : 'unshift']([
      'document',
      `Whole document (${counted(size, 'sentence')})`,
    ]);
  const [scope] = scopes.find(([offered]) => offered === wanted) ?? scopes[0];

  const selection = useMemo((): Selection => {
    if (scope === 'document' || size === 1) return { document };
    return { document, indices: scope === 'listed' ? listing?.indices : [index] };
  }, [document, scope, size, listing, index]);
  const figure = useMemo(() => {
    if (scope === 'comparison') return comparisonOf(shown.slice(0, count), look);
    return tds && drawStructure(tds, look);
  }, [scope, shown, count, tds, look]);

  const number = size > 1 ? `-${index + 1}` : '';
  const suffixes = {
    sentence: number,
    comparison: `${number}-candidates`,
    listed: '-list',
    document: '',
  };
  const compared = { count, most: Math.min(shown.length, MOST_COMPARED) };
  return {
    scope,
    scopes,
    setScope,
    compared,
    setCompared,
    selection,
    figure,
    fileName: name + suffixes[scope],
  };
}
