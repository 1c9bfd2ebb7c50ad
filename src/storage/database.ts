import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { messageOf } from '../base/input-error.ts';
import type { DocumentInfo, SentenceRecord, StoredModel } from './records.ts';

/** Raise it with any change to what is stored, and migrate in `upgrade`. */
const VERSION = 1;

/** A document's id, and the index of a sentence in it. */
type Place = [document: string, index: number];

/**
 * Sentences are written once, in chunks, which is what makes a treebank quick to import. An edit
 * is one small record laid over them.
 */
interface Schema extends DBSchema {
  documents: { key: string; value: DocumentInfo };
  chunks: { key: Place; value: string };
  edits: { key: Place; value: SentenceRecord };
  models: { key: string; value: StoredModel };
}

export type Database = IDBPDatabase<Schema>;

export async function openDatabase(): Promise<Database> {
  const database = await openDB<Schema>('stemma', VERSION, {
    upgrade(created) {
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

/** The keys of a document's chunks or edits, from one sentence on. */
export function placesOf(document: string, from = 0): IDBKeyRange {
  return IDBKeyRange.bound([document, from], [document, Infinity]);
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
    case 'ConstraintError':
      return 'Another tab added to this document at the same time.';
    default:
      return `The browser’s storage is unavailable (${messageOf(error).replace(/\.$/, '')}).`;
  }
}
