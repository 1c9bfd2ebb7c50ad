import { startSentence } from '../input/entry.ts';
import { openFiles } from '../input/import.ts';
import { openDialog, type DialogName } from '../state/dialogs.ts';
import { PAGE_TITLES, prefer, usePreferences, type PageName } from '../state/preferences.ts';
import { currentSentence, currentTds } from '../state/workspace.ts';
import { chooseFiles } from '../ui/files.ts';
import type { Command } from './command.ts';

function opens(dialog: DialogName, title: string, keys?: string[]): Command {
  return { title, keys, run: () => openDialog(dialog) };
}

export const OPEN_FILES: Command = {
  title: 'Open files…',
  keys: ['Mod+O'],
  run: async () => openFiles(await chooseFiles()),
};

const OPEN_FOLDER: Command = {
  title: 'Open a folder…',
  run: async () => openFiles(await chooseFiles({ folder: true })),
};

const NEW_SENTENCE: Command = {
  title: 'Type a new sentence',
  keys: ['I'],
  run: startSentence,
};
export const SHOW_GALLERY = opens('gallery', 'Examples…');
export const EXPORT = {
  ...opens('export', 'Export…', ['Mod+S']),
  applies: () => currentSentence() !== null,
};

const SHARE = { ...opens('share', 'Share a link…'), applies: () => currentTds() !== null };

const THEMES = (['light', 'dark', 'system'] as const).map((theme): Command => ({
  title: `Use the ${theme} theme`,
  applies: () => usePreferences.getState().theme !== theme,
  run: () => prefer({ theme }),
}));

export const MENU: readonly (readonly Command[])[] = [
  [opens('documents', 'Documents…'), OPEN_FOLDER, SHARE],
  [
    opens('palette', 'All commands…', ['Mod+K']),
    opens('shortcuts', 'Keyboard shortcuts', ['?']),
    opens('legend', 'How to read a diagram'),
  ],
  THEMES,
  [opens('credits', 'Credits')],
];

const PAGE_KEYS: Partial<Record<PageName, string[]>> = { view: ['W'], compare: ['W'] };

const GO_TO = (Object.keys(PAGE_TITLES) as PageName[]).map((page): Command => ({
  title: `Go to ${PAGE_TITLES[page]}`,
  keys: PAGE_KEYS[page],
  applies: () => usePreferences.getState().page !== page,
  run: () => prefer({ page }),
}));

export const APP_COMMANDS = [
  NEW_SENTENCE,
  OPEN_FILES,
  EXPORT,
  SHOW_GALLERY,
  ...GO_TO,
  ...MENU.flat(),
];
