// What stands in the box for new sentences, and how it reaches a document.
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import { readLocal, writeLocal } from '../state/local-storage.ts';
import { attempt } from '../state/notices.ts';
import { prefer, showsSentence } from '../state/preferences.ts';
import { useWorkspace } from '../state/workspace.ts';
import { openText } from './import.ts';

interface EntryText {
  readonly text: string;
  /** The document that takes what is entered while it is open, in place of the scratchpad. */
  readonly into: string | null;
}

const KEY = 'stemma.entry.1';

/** A longer text was pasted and is still on the clipboard. It would stall the box. */
const LONGEST_KEPT = 20_000;

export const useEntry = create<EntryText>(() => ({
  text: readLocal<string>(KEY) ?? '',
  into: null,
}));

export function writeEntry(text: string): void {
  useEntry.setState({ text });
  writeLocal(KEY, text === '' ? null : text);
}

export function startSentence(): void {
  if (!showsSentence()) flushSync(() => prefer({ page: 'view' }));
  document.getElementById('entry')?.focus();
}

function giveBack(text: string): void {
  writeEntry([text, useEntry.getState().text].filter(Boolean).join('\n'));
}

/** The box is ready for the keyboard before the first document is. */
function documentsOpen(): Promise<void> {
  return new Promise((resolve) => {
    if (useWorkspace.getState().document !== null) return resolve();
    const stop = useWorkspace.subscribe(() => (stop(), resolve(documentsOpen())));
  });
}

/** Empties the box at once, for the next sentence. Text that reaches no document comes back. */
export async function enter(text: string, name: string): Promise<void> {
  if (text.trim() === '') return;
  useEntry.setState({ text: '' });
  await documentsOpen();
  const { document, record } = useWorkspace.getState();
  if (!record) useEntry.setState({ into: document });
  const home = document === useEntry.getState().into ? document : null;
  const taken = await attempt(() => openText(text, name, home ?? undefined));
  giveBack(taken || text.length > LONGEST_KEPT ? '' : text);
}

// The first release kept a new sentence's text with each document.
useWorkspace.subscribe(({ document }, before) => {
  const key = `stemma.draft.1.${document}.new`;
  const left = document === before.document ? null : readLocal<string>(key);
  if (left === null) return;
  giveBack(left);
  writeLocal(key, null);
});
