import { handleKey } from '../commands/keyboard.ts';
import { addSentence, ensureScratchpad, openLatest } from '../documents/documents.ts';
import { FIRST_EXAMPLE } from '../gallery/examples.ts';
import { handlePaste } from '../input/paste.ts';
import { openSharedLink } from '../share/share.ts';
import { replayJournal } from '../state/journal.ts';
import { connectLibrary, infoOf, isAllSaved, useLibrary } from '../state/library.ts';
import { attempt } from '../state/notices.ts';
import { prefer, usePreferences } from '../state/preferences.ts';
import { hearNews, openSentence } from '../state/workspace.ts';
import { followTheme } from './theme.ts';

async function resume(): Promise<void> {
  const { place } = usePreferences.getState();
  const last = place && infoOf(place.document);
  if (last && !last.deleted) return openSentence(place.document, place.index);
  if (useLibrary.getState().documents.length > 0) return openLatest();
  prefer({ page: 'view' });
  await addSentence(await ensureScratchpad(), await FIRST_EXAMPLE.load());
}

export async function start(): Promise<void> {
  followTheme();
  addEventListener('keydown', handleKey);
  addEventListener('paste', handlePaste);
  addEventListener('hashchange', () => void attempt(openSharedLink));
  addEventListener('beforeunload', (event) => {
    const state = useLibrary.getState();
    // An edit that is merely on its way is safe in the journal.
    if (!isAllSaved(state) && state.writing === 0) event.preventDefault();
  });
  await connectLibrary(hearNews);
  await replayJournal();
  await resume();
  await openSharedLink();
}
