import { useMemo, useState } from 'react';
import { bareName } from '../../formats/file-types.ts';
import type { Selection } from '../../worker/export-calls.ts';
import type { Analyses } from '../../worker/export-files.ts';
import { useShown } from '../compare/shown.ts';
import { infoOf, useDocuments } from '../state/document-store.ts';
import { currentSentence, useWorkspace } from '../state/workspace.ts';
import { counted } from '../ui/words.ts';
import { useFolds } from '../view/folds.ts';
import { comparedAnalyses, sentenceAnalyses } from './analyses.ts';
import type { Scope } from './settings.ts';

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
  /** The comparison, or else the current sentence; empty if that could not be read. */
  readonly analyses: Analyses;
  /** As in the page, if the current sentence alone is exported. */
  readonly folded?: readonly number[];
}

export function useSubject(document: string, isImage: boolean): ExportSubject {
  const { index, listing } = useWorkspace();
  const sentence = useWorkspace(currentSentence);
  const folded = useFolds((state) => state.folded);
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
  const analyses = useMemo(
    () =>
      scope === 'comparison' ? comparedAnalyses(shown.slice(0, count)) : sentenceAnalyses(sentence),
    [scope, shown, count, sentence],
  );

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
    analyses,
    folded: scope === 'sentence' ? folded : undefined,
    fileName: bareName(name) + suffixes[scope],
  };
}
