import { canFold } from '../../diagram/excerpt.ts';
import type { Layout } from '../../diagram/figure.ts';
import { quoteBlock } from '../../tds/quote.ts';
import type { Tds } from '../../tds/tds.ts';
import type { Command } from '../commands/command.ts';
import { announce } from '../state/notices.ts';
import { prefer, usePreferences } from '../state/preferences.ts';
import { selectedSpot } from '../state/selection.ts';
import { currentTds } from '../state/workspace.ts';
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
  get title() {
    return isFolded() ? 'Unfold the block' : 'Fold the block';
  },
  keys: ['Z'],
  applies() {
    const [tds, spot] = [currentTds(), selectedSpot()];
    return !!tds && !!spot && canFold(tds, spot.block);
  },
  run() {
    const [tds, spot] = [currentTds(), selectedSpot()];
    if (!tds || !spot) return;
    toggleFold(tds, spot.block);
    announce(`${isFolded() ? 'Folded' : 'Unfolded'} ${quoteBlock(tds, spot.block)}.`);
  },
};

function subordinateClauses(tds: Tds): number[] {
  return [...tds.blocks.keys()].filter((b) => {
    const { original, conjunct } = tds.blocks[b];
    return b > 0 && original === 'V' && !conjunct && canFold(tds, b);
  });
}

const hasFolds = (): boolean => useFolds.getState().folded.length > 0;
const viewed = (): Tds | null => (usePreferences.getState().page === 'view' ? currentTds() : null);

/** They share a key: one applies while nothing is folded, and the other while something is. */
export const FOLD_COMMANDS: readonly Command[] = [
  {
    title: 'Fold the subordinate clauses',
    keys: ['Shift+Z'],
    applies() {
      const tds = viewed();
      return !!tds && !hasFolds() && subordinateClauses(tds).length > 0;
    },
    run() {
      const tds = viewed();
      if (tds) setFolds(tds, subordinateClauses(tds));
      announce('Folded the subordinate clauses.');
    },
  },
  {
    title: 'Unfold everything',
    keys: ['Shift+Z'],
    applies: () => !!viewed() && hasFolds(),
    run() {
      useFolds.setState({ folded: [] });
      announce('Unfolded everything.');
    },
  },
];
