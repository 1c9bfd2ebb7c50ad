import { bareSentence } from '../../document/sentence.ts';
import type { Change } from '../../storage/records.ts';
import { keepDoubtOrders } from '../assist/doubt.ts';
import { foreseeRanking } from '../assist/foresee.ts';
import { handleKey, shieldComposition } from '../commands/keyboard.ts';
import { addToScratchpad, leaveDeletedDocuments, openLatest } from '../documents/documents.ts';
import { followFiles } from '../documents/kept-files.ts';
import { remindOfUnexported } from '../documents/unexported.ts';
import { FIRST_TREE } from '../gallery/first-tree.ts';
import { handlePaste } from '../input/paste.ts';
import { replayJournal } from '../state/journal.ts';
import {
  connectDocuments,
  documentStore,
  infoOf,
  isAllSaved,
  useDocuments,
} from '../state/document-store.ts';
import { notify } from '../state/notices.ts';
import { prefer, usePreferences } from '../state/preferences.ts';
import { hearNews, openSentence } from '../state/workspace.ts';
import { followAddress, keepAddress } from './address.ts';
import { followTheme } from './theme.ts';

async function resume(): Promise<void> {
  const { place } = usePreferences.getState();
  const last = place && infoOf(place.document);
  if (last && !last.deleted) return openSentence(place.document, place.index);
  if (useDocuments.getState().documents.length > 0) return openLatest();
  prefer({ page: 'view' });
  const candidate = { tree: FIRST_TREE };
  const tds = await documentStore.structureOf(candidate);
  await addToScratchpad({ ...bareSentence(tds, 'untouched'), candidates: [candidate] });
}

async function rescue({ record }: Change): Promise<void> {
  await addToScratchpad(record.sentence);
  notify({
    text: 'A sentence that you edited is not in its document. It was put in the scratchpad.',
    tone: 'error',
  });
}

export async function start(): Promise<void> {
  followTheme();
  keepAddress();
  keepDoubtOrders();
  foreseeRanking();
  addEventListener('keydown', shieldComposition, true);
  addEventListener('keydown', handleKey);
  addEventListener('paste', handlePaste);
  addEventListener('beforeunload', (event) => {
    const state = useDocuments.getState();
    // An edit that is merely on its way is safe in the journal.
    if (!isAllSaved(state) && state.writing === 0) event.preventDefault();
  });
  await connectDocuments(hearNews);
  leaveDeletedDocuments();
  await replayJournal(rescue);
  followFiles();
  remindOfUnexported();
  await followAddress(resume);
}
