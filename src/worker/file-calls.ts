// Keeps documents saved to files of the user's choice, in browsers that have File System Access.
import { openDB, type IDBPDatabase } from 'idb';
import { messageOf } from '../base/input-error.ts';
import type { DocumentStore } from '../storage/document-store.ts';
import { newId } from '../storage/records.ts';
import { exportCalls } from './export-calls.ts';

/** With the calls that only some browsers have. */
export interface FileHandle extends FileSystemFileHandle {
  queryPermission(access: { mode: 'readwrite' }): Promise<PermissionState>;
  requestPermission(access: { mode: 'readwrite' }): Promise<PermissionState>;
}

interface StoredFile {
  readonly handle: FileHandle;
  /** The file's time and size when Stemma last wrote it. */
  readonly stamp: string;
  /** The version of the document that it holds. */
  readonly version?: string;
  /** The tab that wrote it while storage was failing, and so may alone have what the file has. */
  readonly writer?: string;
}

export interface KeptFile extends StoredFile {
  readonly trouble?: 'forbidden' | 'changed' | 'failed';
  readonly cause?: string;
}

interface FileCalls {
  /** The document's next version replaces whatever the file now holds. Null lets go of the file. */
  keepInFile(document: string, handle: FileHandle | null): Promise<void>;
  /** Writes the files that lack their documents' versions, and tells how each file stands. */
  writeFiles(versions: Record<string, string>): Promise<Record<string, KeptFile>>;
}

type Files = IDBPDatabase<{ files: { key: string; value: StoredFile } }>;

const TAB = newId();

/** One tab at a time. The database's version must rise with any change to `StoredFile`. */
async function withFiles<T>(work: (files: Files) => Promise<T>): Promise<T> {
  return navigator.locks.request('stemma-files', async () => {
    const files: Files = await openDB('stemma-files', 1, {
      upgrade: (created) => void created.createObjectStore('files'),
    });
    return work(files).finally(() => files.close());
  });
}

async function stampOf(handle: FileHandle): Promise<string> {
  const { lastModified, size } = await handle.getFile();
  return `${lastModified} ${size}`;
}

/** Lets the worker answer other calls. */
const pause = (): Promise<boolean> => new Promise((resolve) => setTimeout(resolve, 0, true));

function causeOf(error: unknown): string {
  const isGone = error instanceof Error && error.name === 'NotFoundError';
  return isGone ? 'It was moved or deleted.' : messageOf(error);
}

export function fileCalls(store: DocumentStore): FileCalls {
  const { exportData } = exportCalls(store);
  /** A tab whose storage never worked may have an empty scratchpad in the place of the real one. */
  const whole = new Set<string>();

  async function write(document: string, file: StoredFile, version: string): Promise<KeptFile> {
    const { handle, stamp, writer = TAB } = file;
    if ((await handle.queryPermission({ mode: 'readwrite' })) !== 'granted')
      return { ...file, trouble: 'forbidden' };
    if (!store.state.failure) whole.add(document);
    if (!whole.has(document) || writer !== TAB || (await stampOf(handle)) !== stamp)
      return { ...file, trouble: 'changed' };
    if (version === file.version) return file;
    const { blob } = await exportData({ document }, { format: 'json' }, pause);
    // The file stays whole and as it was until `close`.
    const stream = await handle.createWritable();
    try {
      await stream.write(blob);
      if ((await stampOf(handle)) !== stamp) return { ...file, trouble: 'changed' };
      await stream.close();
    } finally {
      await stream.abort().catch(() => undefined);
    }
    return {
      handle,
      stamp: await stampOf(handle),
      version,
      ...(store.state.failure && { writer: TAB }),
    };
  }

  return {
    keepInFile: (document, handle) =>
      withFiles(async (files) => {
        whole.add(document);
        if (handle) await files.put('files', { handle, stamp: await stampOf(handle) }, document);
        else await files.delete('files', document);
      }),
    writeFiles: (versions) =>
      withFiles(async (files) => {
        const kept: Record<string, KeptFile> = {};
        for (const id of await files.getAllKeys('files')) {
          const file = await files.get('files', id);
          if (!file || !(id in versions)) continue;
          try {
            kept[id] = await write(id, file, versions[id]);
            if (kept[id] !== file && !kept[id].trouble) await files.put('files', kept[id], id);
          } catch (error) {
            kept[id] = { ...file, trouble: 'failed', cause: causeOf(error) };
          }
        }
        return kept;
      }),
  };
}
