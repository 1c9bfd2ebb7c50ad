import { useMemo } from 'react';
import { difference } from '../../compare/difference.ts';
import type { Tds } from '../../tds/tds.ts';
import { useDoubtfulBlocks } from '../assist/doubt.ts';
import { usePick } from '../correct/pick.ts';
import type { Highlight, Marks } from '../diagram/FigureView.tsx';
import { useKept } from '../parse/kept.ts';
import { usePreferences } from '../state/preferences.ts';
import { useSelection } from '../state/selection.ts';
import { currentSentence, useWorkspace } from '../state/workspace.ts';

type Layer = readonly [
  mark: Highlight,
  indices: readonly (number | null | undefined)[] | undefined,
];

/** Later layers lie on top. */
export function marked(...layers: Layer[]): Map<number, Highlight> {
  const marks = new Map<number, Highlight>();
  for (const [mark, indices] of layers)
    for (const index of indices ?? []) if (typeof index === 'number') marks.set(index, mark);
  return marks;
}

/** What is different in `tds`. Nothing is marked if the words themselves differ in number. */
export function differenceMarks(tds: Tds, other: Tds | null): Required<Omit<Marks, 'words'>> {
  const found = other?.words.length === tds.words.length ? difference(tds, other) : null;
  return {
    blocks: marked(
      ['differs', found?.blocks],
      ['differs', found?.junctions],
      ['differs', found?.categories],
    ),
    links: marked(['differs', found?.links]),
  };
}

/** The blocks that are marked themselves, or whose links are. */
export function blocksIn({ blocks, links }: Required<Omit<Marks, 'words'>>): number[] {
  return [...new Set([...links.keys(), ...blocks.keys()])];
}

export function useWordMarks(): Marks {
  const { selected, hovered } = useSelection();
  return { words: marked(['hover', hovered], ['selected', [selected?.word]]) };
}

/** Everything that is lit in the main diagram. */
export function useMarks(tds: Tds): Marks {
  const { selected, hovered, hoveredBlock } = useSelection();
  const pick = usePick((state) => state.pick);
  const sentence = useWorkspace(currentSentence);
  const lit = useWorkspace((state) => state.listing?.lit);
  const automatic = useWorkspace((state) => state.automatic);
  const contrasted = usePreferences((state) => state.automatic);
  const doubtful = useDoubtfulBlocks();
  const kept = useKept((state) => state.blocks);
  const hits = useMemo(() => (sentence ? lit?.(sentence) : undefined), [lit, sentence]);
  const changes = useMemo(
    () => differenceMarks(tds, contrasted ? automatic : null),
    [tds, contrasted, automatic],
  );
  return {
    links: changes.links,
    blocks: marked(
      ['doubt', doubtful],
      ['differs', [...changes.blocks.keys()]],
      ['hover', hits?.related],
      ['hit', hits?.blocks],
      ['hit', kept],
      ['hover', [hoveredBlock]],
      ['likely', pick?.suggestions.map(({ block }) => block)],
      ['selected', [selected?.block]],
      ['target', [pick?.cursor?.block]],
    ),
    words: marked(
      ['hit', hits?.words],
      ['hover', hovered],
      ['hover', [(pick?.cursor ?? selected)?.word]],
    ),
  };
}
