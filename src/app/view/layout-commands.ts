import { canFold } from '../../diagram/excerpt.ts';
import type { Layout } from '../../diagram/figure.ts';
import { quoteBlock } from '../../tds/quote.ts';
import type { Tds } from '../../tds/tds.ts';
import type { Command } from '../commands/command.ts';
import { onBlock, viewedTds } from '../correct/selected.ts';
import { announce } from '../state/notices.ts';
import { prefer, usePreferences } from '../state/preferences.ts';
import { selectedSpot } from '../state/selection.ts';
import { setFolds, toggleFold, useFolds } from './folds.ts';

export const LAYOUT_NAMES: Readonly<Record<Layout, string>> = {
  auto: 'Automatic',
  columns: 'Columns',
  compact: 'Compact',
};

function chooser(layout: Layout, what: string): Command {
  return {
    title: `${LAYOUT_NAMES[layout]} layout: ${what}`,
    applies: () => usePreferences.getState().notation === 'blocks',
    run: () => prefer({ layout }),
  };
}

export const LAYOUT_COMMANDS = [
  chooser('auto', 'whichever reads best'),
  chooser('columns', 'words in their order'),
  chooser('compact', 'sisters close together'),
];

const isFolded = (): boolean => useFolds.getState().folded.includes(selectedSpot()?.block ?? -1);

export const FOLD: Command = {
  ...onBlock(
    'Fold the block',
    'Z',
    ({ tds, b }) => {
      toggleFold(tds, b);
      announce(`${isFolded() ? 'Folded' : 'Unfolded'} ${quoteBlock(tds, b)}.`);
    },
    ({ tds, b }) => canFold(tds, b),
  ),
  get title() {
    return isFolded() ? 'Unfold the block' : 'Fold the block';
  },
};

function subordinateClauses(tds: Tds): number[] {
  return [...tds.blocks.keys()].filter((b) => {
    const { original, conjunct } = tds.blocks[b];
    return b > 0 && original === 'V' && !conjunct && canFold(tds, b);
  });
}

const hasFolds = (): boolean => useFolds.getState().folded.length > 0;

/** They share a key: one applies while nothing is folded, and the other while something is. */
export const FOLD_COMMANDS: readonly Command[] = [
  {
    title: 'Fold the subordinate clauses',
    keys: ['Shift+Z'],
    applies() {
      const tds = viewedTds();
      return !!tds && !hasFolds() && subordinateClauses(tds).length > 0;
    },
    run() {
      const tds = viewedTds();
      if (tds) setFolds(tds, subordinateClauses(tds));
      announce('Folded the subordinate clauses.');
    },
  },
  {
    title: 'Unfold everything',
    keys: ['Shift+Z'],
    applies: () => !!viewedTds() && hasFolds(),
    run() {
      useFolds.setState({ folded: [] });
      announce('Unfolded everything.');
    },
  },
];
