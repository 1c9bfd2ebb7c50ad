// What Tesnière says of a block: its categories, its function and its transference.
import { classicalOf } from '../../convert/classical/classical.ts';
import { takesFunction } from '../../convert/functions/clauses.ts';
import { applyStep } from '../../edit/apply.ts';
import { DEGREE_NAMES } from '../../edit/transference.ts';
import { functionName, functionsOf, isBuiltIn } from '../../tds/labels.ts';
import {
  CATEGORIES,
  CATEGORY_NAMES,
  DEGREES,
  NO_BLOCK,
  TESNIERE_LETTERS,
  type Category,
} from '../../tds/tds.ts';
import type { Command } from '../commands/command.ts';
import { openDialog } from '../state/dialogs.ts';
import { currentLabels } from '../state/labels.ts';
import { isClassical, prefer } from '../state/preferences.ts';
import { useWorkspace } from '../state/workspace.ts';
import { edit } from './commit.ts';
import { onBlock, onWord, type OnBlock } from './selected.ts';

/** The letter that the notation on show has for it. */
export function letterOf(category: Category): string {
  return isClassical() ? TESNIERE_LETTERS[category] : category;
}

export function categoryCommand(which: 'original' | 'derived', category: Category): Command {
  return onBlock(
    `Set the ${which} category to ${CATEGORY_NAMES[category]}`,
    (which === 'derived' ? '' : 'Shift+') + letterOf(category),
    ({ b }) => edit({ type: 'set-category', block: b, which, category, classical: isClassical() }),
  );
}

export function categoryCommands(): Command[] {
  return (['derived', 'original'] as const).flatMap((which) =>
    CATEGORIES.map((category) => categoryCommand(which, category)),
  );
}

/** The digit for the function at this place in the document's list. */
export function functionKey(place: number): string | undefined {
  return place < 9 ? String(place + 1) : undefined;
}

export function canHave({ tds: { blocks }, b }: Omit<OnBlock, 'block'>, value: string): boolean {
  let holder = blocks[b];
  while (holder.conjunct) holder = blocks[holder.parent];
  return isBuiltIn(value) ? takesFunction(blocks, holder) : holder.parent !== NO_BLOCK;
}

export function functionCommand(value: string, place: number): Command {
  return onBlock(
    `Set the function to ${functionName(value, currentLabels())}`,
    functionKey(place),
    // Otherwise the diagram might show no change.
    ({ b }) =>
      edit({ type: 'set-function', block: b, function: value }) && prefer({ functions: true }),
    (at) => canHave(at, value),
  );
}

export const EDIT_LABELS: Command = {
  title: 'Rename or add function labels…',
  applies: () => useWorkspace.getState().document !== null,
  run: () => openDialog('labels'),
};

export function functionCommands(): Command[] {
  return functionsOf(currentLabels()).map(functionCommand);
}

// Only the stemma shows transferrers and degrees.

export const DEGREE_COMMANDS = DEGREES.map((degree) =>
  onBlock(
    `Transfer it in the ${DEGREE_NAMES[degree]} degree`,
    'Q',
    ({ b }) => edit({ type: 'set-degree', block: b, degree }),
    ({ tds, b, block }) =>
      isClassical() &&
      block.original === 'V' &&
      (classicalOf(tds).transferences[b]?.degree ?? degree) !== degree,
  ),
);

export const TRANSFERRER_COMMANDS = [true, false].map((transferrer) =>
  onWord(
    transferrer ? 'Mark as a transferrer' : 'Unmark as a transferrer',
    'Shift+T',
    ({ w }) => edit({ type: 'set-transferrer', word: w, transferrer }),
    ({ tds, w }) =>
      isClassical() && applyStep(tds, { type: 'set-transferrer', word: w, transferrer }).ok,
  ),
);
