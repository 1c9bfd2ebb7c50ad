import { AGREEMENT_COMMANDS } from '../agree/agreement-commands.ts';
import { BLOCK_COMMANDS, HINT_COMMANDS, WORD_COMMANDS } from '../correct/block-commands.ts';
import { categoryCommands, functionCommands } from '../correct/function-commands.ts';
import { SENTENCE_COMMANDS } from '../correct/sentence-commands.ts';
import { DOCUMENT_MENU } from '../documents/document-commands.ts';
import { SENTENCE_MENU } from '../documents/order-commands.ts';
import { KEEP_COMMANDS, PARSE_AGAIN } from '../parse/parse-commands.ts';
import { SEARCH_COMMANDS } from '../search/search-commands.ts';
import { FOLD, FOLD_COMMANDS, LAYOUT_COMMANDS } from '../view/layout-commands.ts';
import { TOGGLES } from '../view/view-commands.ts';
import { APP_COMMANDS } from './app-commands.ts';
import type { Command } from './command.ts';

/** Of two commands with one key, the first that applies runs. */
export const COMMAND_GROUPS: Readonly<Record<string, readonly Command[]>> = {
  Sentence: [...SENTENCE_COMMANDS, PARSE_AGAIN, ...SENTENCE_MENU.flat()],
  'Selected block': [...BLOCK_COMMANDS, ...KEEP_COMMANDS],
  Hints: HINT_COMMANDS,
  'Selected word': WORD_COMMANDS,
  // These depend on the notation and the document.
  get Categories() {
    return categoryCommands();
  },
  get Functions() {
    return functionCommands();
  },
  View: [...Object.values(TOGGLES), ...LAYOUT_COMMANDS, FOLD, ...FOLD_COMMANDS],
  Document: [...SEARCH_COMMANDS, ...DOCUMENT_MENU.flat()],
  Agreement: AGREEMENT_COMMANDS,
  Everywhere: APP_COMMANDS,
};

export function allCommands(): Command[] {
  return Object.values(COMMAND_GROUPS).flat();
}
