import type { Sentence } from '../../document/sentence.ts';
import { unusedName } from '../../storage/records.ts';
import { infoOf, documentStore, useDocuments } from '../state/document-store.ts';
import { attempt, notify } from '../state/notices.ts';
import { prefer, usePreferences } from '../state/preferences.ts';
import { openAppended, openSentence, useWorkspace } from '../state/workspace.ts';

/** Single pasted sentences gather here, so that they neither alter a treebank nor litter the list. */
export const SCRATCHPAD = 'scratchpad';

export async function ensureScratchpad(): Promise<string> {
  const info = infoOf(SCRATCHPAD);
  if (!info) await documentStore.create('Scratchpad', SCRATCHPAD);
  else if (info.deleted) await documentStore.update(SCRATCHPAD, { deleted: undefined });
  return SCRATCHPAD;
}

/** Appends a sentence and opens it. Resolves to its index. */
export async function addSentence(document: string, sentence: Sentence): Promise<number> {
  const index = await documentStore.append(document, [sentence]);
  await openAppended(document, index);
  return index;
}

export async function addToScratchpad(sentence: Sentence): Promise<void> {
  await addSentence(await ensureScratchpad(), sentence);
}

/** Makes sure that a sentence which has just been opened can be seen. */
export function showSentences(): void {
  if (usePreferences.getState().page !== 'compare') prefer({ page: 'view' });
}

/** `name`, numbered if another document has it. */
export function freeName(name: string): string {
  const taken = useDocuments.getState().documents.map((info) => info.name);
  return unusedName(name, taken);
}

export async function createDocument(): Promise<void> {
  await openSentence(await documentStore.create(freeName('Untitled')), 0);
}

/** Opens the document that changed last, other than `except`. */
export async function openLatest(except?: string): Promise<void> {
  const { documents } = useDocuments.getState();
  const latest = documents.find((info) => !info.deleted && info.id !== except);
  if (latest) await openSentence(latest.id, 0);
  else await createDocument();
}

export async function deleteDocument(id: string): Promise<void> {
  const name = infoOf(id)?.name;
  if (useWorkspace.getState().document === id) await openLatest(id);
  await documentStore.update(id, { deleted: Date.now() });
  notify({ text: `Deleted “${name}”.`, action: { label: 'Undo', run: () => restoreDocument(id) } });
}

export async function restoreDocument(id: string): Promise<void> {
  await documentStore.update(id, { deleted: undefined });
  await openSentence(id, 0);
}

/** Edits to a document that another tab has deleted would go unseen, or nowhere. */
export function leaveDeletedDocuments(): void {
  useDocuments.subscribe((now, before) => {
    const { document } = useWorkspace.getState();
    const [is, was] = [infoOf(document, now), infoOf(document, before)];
    if (!was || was.deleted || (is && !is.deleted)) return;
    notify({ text: `“${was.name}” was deleted in another tab.`, tone: 'warning' });
    void attempt(openLatest);
  });
}
