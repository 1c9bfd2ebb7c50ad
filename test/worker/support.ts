import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { readFileSync } from 'node:fs';
import { onTestFinished, vi } from 'vitest';
import { toSentence } from '../../src/document/entry.ts';
import { readText } from '../../src/formats/read/read.ts';
import { DocumentStore } from '../../src/storage/document-store.ts';

// Import this file first: a worker's modules look for the site's files as they load.
vi.stubGlobal('self', { location: new URL('http://localhost/') });
vi.stubGlobal('fetch', async (url) => new Response(readFileSync(`public${url.pathname}`)));

export const goOn = () => true;
export const cancel = () => false;

export const sentencesOf = (text: string) =>
  readText(text, 'test').entries.map((entry) => toSentence(entry));

/** A store with a document for each text, whose key is its id and name. */
export async function storeOf(documents: Record<string, string> = {}) {
  globalThis.indexedDB = new IDBFactory();
  const store = new DocumentStore();
  onTestFinished(() => store.close());
  await store.ready;
  for (const [id, text] of Object.entries(documents))
    store.create(id, text ? sentencesOf(text) : [], id);
  await store.flush();
  return store;
}
