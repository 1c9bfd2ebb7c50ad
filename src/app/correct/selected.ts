// Commands on what is selected in the diagram.
import type { Block, Tds, Word } from '../../tds/tds.ts';
import type { Command } from '../commands/command.ts';
import { hidesSentence } from '../editor/draft.ts';
import { usePreferences } from '../state/preferences.ts';
import { selectedSpot } from '../state/selection.ts';
import { currentTds } from '../state/workspace.ts';

/** The selected block (`b`) or word (`w`), in its structure. */
export interface OnBlock {
  readonly tds: Tds;
  readonly b: number;
  readonly block: Block;
}

export interface OnWord extends OnBlock {
  readonly w: number;
  readonly word: Word;
}

/** The structure, while its diagram is on show. */
export function viewedTds(): Tds | null {
  return usePreferences.getState().page === 'view' && !hidesSentence() ? currentTds() : null;
}

function selectedBlock(): OnBlock | null {
  const tds = currentTds();
  const b = selectedSpot()?.block;
  return tds && b !== undefined ? { tds, b, block: tds.blocks[b] } : null;
}

function selectedWord(): OnWord | null {
  const at = selectedBlock();
  const w = selectedSpot()?.word;
  return at && typeof w === 'number' ? { ...at, w, word: at.tds.words[w] } : null;
}

type Maker<At> = (
  title: string,
  key: string | undefined,
  run: (at: At) => unknown,
  when?: (at: At) => boolean,
) => Command;

function commandsOn<At>(selected: () => At | null): Maker<At> {
  return (title, key, run, when) => ({
    title,
    keys: key === undefined ? undefined : [key],
    applies() {
      const at = selected();
      return at !== null && (when?.(at) ?? true);
    },
    run() {
      const at = selected();
      return at && run(at);
    },
  });
}

export const onBlock = commandsOn(selectedBlock);
export const onWord = commandsOn(selectedWord);
