// Tells the worker when to bring the documents' files up to date, and holds how they stand.
import { create } from 'zustand';
import { messageOf } from '../../base/input-error.ts';
import { bareName } from '../../formats/file-types.ts';
import type { DocumentInfo } from '../../storage/records.ts';
import type { FileHandle, KeptFile } from '../../worker/file-calls.ts';
import { documentStore, infoOf, useDocuments } from '../state/document-store.ts';
import { notify } from '../state/notices.ts';
import { fileName } from '../ui/files.ts';

declare const showSaveFilePicker: (options: object) => Promise<FileHandle>;

export const CAN_KEEP_FILES = 'showSaveFilePicker' in globalThis;

export const useFiles = create<Partial<Record<string, KeptFile>>>(() => ({}));

/** While storage fails, a change leaves `modified` as it was, so any news counts as one. */
export function versionOf(
  info: DocumentInfo,
  { failure, stamp } = useDocuments.getState(),
): string {
  return JSON.stringify([info.modified, info.size, info.name, info.labels, failure && stamp]);
}

const LEAST_PAUSE_MS = 1_000;
let pause = LEAST_PAUSE_MS;
let timer: ReturnType<typeof setTimeout> | undefined;

export async function writeFiles(): Promise<void> {
  const documents = useDocuments.getState().documents.filter((info) => !info.deleted);
  const versions = Object.fromEntries(documents.map((info) => [info.id, versionOf(info)]));
  const start = performance.now();
  try {
    useFiles.setState(await documentStore.writeFiles(versions), true);
  } catch (error) {
    for (const [id, file] of Object.entries(useFiles.getState()))
      useFiles.setState({ [id]: file && { ...file, trouble: 'failed', cause: messageOf(error) } });
  }
  // A large document is written less often.
  pause = Math.max(LEAST_PAUSE_MS, 4 * (performance.now() - start));
}

function writeSoon(): void {
  timer ??= setTimeout(async () => {
    const { stamp } = useDocuments.getState();
    await writeFiles();
    timer = undefined;
    if (useDocuments.getState().stamp !== stamp) writeSoon();
  }, pause);
}

export function followFiles(): void {
  if (!CAN_KEEP_FILES) return;
  void writeFiles();
  // Another tab or program may have been at the files.
  addEventListener('focus', writeSoon);
  useDocuments.subscribe((now, before) => {
    if (now.stamp !== before.stamp) writeSoon();
    // An erased scratchpad comes back empty under the same id, and must not replace its file.
    for (const { id, deleted } of before.documents)
      if (deleted && !infoOf(id, now)) void documentStore.keepInFile(id, null);
  });
}

export async function keepInFile(document: string, handle: FileHandle | null): Promise<void> {
  await documentStore.keepInFile(document, handle);
  await writeFiles();
}

export async function chooseFile(document: string): Promise<void> {
  const handle = await showSaveFilePicker({
    suggestedName: fileName(`${bareName(infoOf(document)?.name ?? '')}.json`),
    types: [{ description: 'Stemma document', accept: { 'application/json': ['.json'] } }],
  }).catch((error: Error) => {
    if (error.name !== 'AbortError') throw error;
  });
  if (handle) await keepInFile(document, handle);
}

/** Call it during a click. */
export async function allowFile({ handle }: KeptFile): Promise<void> {
  if ((await handle.requestPermission({ mode: 'readwrite' })) === 'granted') await writeFiles();
  else notify({ text: `The browser did not allow saving to ${handle.name}.`, tone: 'warning' });
}
