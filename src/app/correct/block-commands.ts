import { quoteBlock } from '../../tds/quote.ts';
import type { Step } from '../../edit/step.ts';
import type { Command } from '../commands/command.ts';
import { openDialog } from '../state/dialogs.ts';
import { isClassical } from '../state/preferences.ts';
import { select } from '../state/selection.ts';
import { edit } from './commit.ts';
import { DEGREE_COMMANDS, TRANSFERRER_COMMANDS } from './function-commands.ts';
import { startPick, suggestGovernors } from './pick.ts';
import { onBlock, onWord, viewedTds, type OnBlock, type OnWord } from './selected.ts';

function quoted({ tds, b }: OnBlock): string {
  return quoteBlock(tds, b);
}

function isJunction({ block }: OnBlock): boolean {
  return block.kind === 'junction';
}

function pickBlock(prompt: string, stepTo: (block: number) => Step): void {
  startPick(prompt, ({ block }) => edit(stepTo(block)));
}

export const CHANGE_GOVERNOR = onBlock('Change the governor…', 'G', (at) => {
  pickBlock(`Which block governs ${quoted(at)}?`, (block) => ({
    type: 'attach',
    block: at.b,
    governor: block,
  }));
  return suggestGovernors(at.b);
});

/** These need no selection. After `CHANGE_GOVERNOR`, G comes to them only if there is none. */
export const HINT_COMMANDS: readonly Command[] = [
  {
    title: 'Change the governor of any block…',
    keys: ['H', 'G'],
    applies: () => viewedTds() !== null,
    run: () =>
      startPick('Which block gets another governor?', (spot) => {
        select(spot);
        return CHANGE_GOVERNOR.run();
      }),
  },
  {
    title: 'Select a word by its hint…',
    keys: ['Space'],
    applies: () => viewedTds() !== null,
    run: () => startPick('Select which word?', select, 'words'),
  },
];

/** Pointing at a junction joins it. */
function joinStep({ tds, b }: OnBlock, other: number): Step {
  if (tds.blocks[other].kind === 'junction')
    return { type: 'add-conjunct', junction: other, block: b };
  return { type: 'make-junction', blocks: [b, other] };
}

export const BLOCK_COMMANDS: readonly Command[] = [
  CHANGE_GOVERNOR,
  onBlock(
    'Make it the root',
    'R',
    ({ b }) => edit({ type: 'make-root', block: b }),
    ({ b }) => b > 0,
  ),
  onBlock('Merge into a block…', 'B', (at) =>
    pickBlock(`Merge ${quoted(at)} into which block?`, (block) => ({
      type: 'merge-blocks',
      block: at.b,
      into: block,
    })),
  ),
  onBlock('Make a junction with…', 'C', (at) =>
    pickBlock(`Join ${quoted(at)} with which block or junction?`, (block) => joinStep(at, block)),
  ),
  onBlock(
    'Add a conjunct…',
    'Shift+C',
    (at) =>
      pickBlock(`Which block is a conjunct of ${quoted(at)} too?`, (block) => ({
        type: 'add-conjunct',
        junction: at.b,
        block,
      })),
    isJunction,
  ),
  onBlock(
    'Dissolve the junction',
    'D',
    ({ b }) => edit({ type: 'dissolve-junction', junction: b }),
    isJunction,
  ),
  onBlock(
    'Remove from the junction',
    'X',
    ({ b }) => edit({ type: 'remove-conjunct', block: b }),
    ({ block }) => block.conjunct,
  ),
  ...DEGREE_COMMANDS,
];

export const MOVE_WORD = onWord('Move to another block…', 'M', ({ w, word }) =>
  pickBlock(`Move “${word.form}” to which block?`, (block) => ({
    type: 'move-word',
    word: w,
    block,
  })),
);

function addConjunction(at: OnWord): void {
  const { tds, w, word } = at;
  const stepTo = (junction: number): Step => ({ type: 'add-conjunction', junction, word: w });
  const junctionAt = (b: number): number =>
    tds.blocks[b].conjunct && tds.blocks[b].kind === 'standard' ? tds.blocks[b].parent : b;
  if (isJunction(at)) edit(stepTo(at.b));
  else
    pickBlock(`“${word.form}” is a conjunction of which junction?`, (block) =>
      stepTo(junctionAt(block)),
    );
}

export const WORD_COMMANDS: readonly Command[] = [
  MOVE_WORD,
  onWord(
    'Make it functional',
    'F',
    ({ w }) => edit({ type: 'set-role', word: w, role: 'functional' }),
    ({ word }) => word.role !== 'functional',
  ),
  onWord(
    'Make it a content word',
    'F',
    ({ w }) => edit({ type: 'set-role', word: w, role: 'content' }),
    ({ word }) => word.role === 'functional',
  ),
  onWord(
    'Make it punctuation',
    'P',
    ({ w }) => edit({ type: 'set-role', word: w, role: 'punctuation' }),
    ({ word }) => word.role !== 'punctuation',
  ),
  onWord(
    'Make it a conjunction',
    'K',
    addConjunction,
    ({ tds, word }) =>
      word.role !== 'conjunction' && tds.blocks.some(({ kind }) => kind === 'junction'),
  ),
  onWord(
    'Remove the conjunction',
    'K',
    ({ w }) => edit({ type: 'remove-conjunction', word: w }),
    ({ word }) => word.role === 'conjunction',
  ),
  ...TRANSFERRER_COMMANDS,
  onWord('Split off as a block', 'S', ({ w }) => edit({ type: 'split-block', words: [w] })),
  {
    ...onWord('Edit or split the word…', undefined, () => openDialog('word')),
    // In the stemma, E is the adverb.
    get keys() {
      return isClassical() ? ['F2'] : ['E', 'F2'];
    },
  },
  onWord(
    'Join with the next word',
    'T',
    ({ w }) => edit({ type: 'join-tokens', word: w }),
    ({ tds, w }) => w + 1 < tds.words.length,
  ),
  onWord('Insert a word…', 'Shift+W', () => openDialog('insert')),
  {
    ...onWord('Delete the word', undefined, ({ w }) => edit({ type: 'delete-word', word: w })),
    keys: ['Delete', 'Backspace'],
  },
];
