import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { messageOf } from '../base/input-error.ts';
import type { Outline } from './outline.ts';
import type { DocumentInfo, DoubtOrder, SentenceRecord, StoredModel } from './records.ts';

/** Raise it with any change to what is stored, and migrate in `upgrade`. */
const VERSION = 2;

/** A document's id, and the key of a sentence in it. */
type Place = [document: string, key: number];

/**
 * Sentences are written once, in chunks, which is what makes a treebank quick to import. An edit
 * is one small record laid over them, and so is their order.
 */
interface Schema extends DBSchema {
  documents: { key: string; value: DocumentInfo };
  outlines: { key: string; value: Outline };
  doubts: { key: string; value: DoubtOrder };
  chunks: { key: Place; value: string };
  edits: { key: Place; value: SentenceRecord };
  models: { key: string; value: StoredModel };
}

export type Database = IDBPDatabase<Schema>;

/** Those that hold a document. */
export const STORES = ['documents', 'outlines', 'doubts', 'chunks', 'edits'] as const;

export async function openDatabase(): Promise<Database> {
  const database = await openDB<Schema>('stemma', VERSION, {
    upgrade(created, old) {
      // A document of version 1 needs no outline until its order changes.
      created.createObjectStore('outlines');
      created.createObjectStore('doubts');
      if (old > 0) return;
      created.createObjectStore('documents', { keyPath: 'id' });
      created.createObjectStore('chunks');
      created.createObjectStore('edits');
      created.createObjectStore('models', { keyPath: 'id' });
    },
    // A newer Stemma in another tab waits to migrate.
    blocking: () => database.close(),
  });
  return database;
}

/** The keys of a document's chunks or edits. */
export function placesOf(document: string): IDBKeyRange {
  return IDBKeyRange.bound([document, 0], [document, Infinity]);
}

/** Does the work and waits for its transaction. A failure is thrown by its cause, not as an abort. */
export async function complete(
  transaction: { readonly done: Promise<void>; readonly error: DOMException | null },
  work: () => Promise<unknown>,
): Promise<void> {
  for (const outcome of await Promise.allSettled([work(), transaction.done]))
    if (outcome.status === 'rejected') throw transaction.error ?? outcome.reason;
}

export function describeFailure(error: unknown): string {
  switch (error instanceof Error ? error.name : '') {
    case 'QuotaExceededError':
      return 'The browser’s storage is full.';
    case 'VersionError':
      return 'The browser’s storage was written by a newer Stemma. Reload to update.';
    default:
      return `The browser’s storage is unavailable (${messageOf(error).replace(/\.$/, '')}).`;
  }
}
