// The worker that holds the documents: it reads, converts, stores and searches them. Its calls are
// short or paced, so it always answers at once. Models and parsers run in engine.worker.ts.
import { expose } from 'comlink';
import { DocumentStore } from '../storage/document-store.ts';
import { agreementCalls } from './agreement-calls.ts';
import { backupCalls } from './backup-calls.ts';
import { documentCalls } from './document-calls.ts';
import { exportCalls } from './export-calls.ts';
import { fileCalls } from './file-calls.ts';
import type { ImportCalls } from './import-calls.ts';
import { searchCalls } from './search-calls.ts';
import type { TextCalls } from './text-calls.ts';

const store = new DocumentStore();

const calls = {
  ...documentCalls(store),
  ...backupCalls(store),
  ...exportCalls(store),
  ...fileCalls(store),
  ...searchCalls(store),
  ...agreementCalls(store),
};

/** The readers are most of the worker's code, and the first diagram needs none of them. */
async function readingCalls(): Promise<ImportCalls & TextCalls> {
  const [files, texts] = await Promise.all([
    import('./import-calls.ts'),
    import('./text-calls.ts'),
  ]);
  return { ...files.importCalls(store), ...texts.textCalls(store) };
}

export type DocumentStoreCalls = typeof calls & ImportCalls & TextCalls;

async function answer(name: string, given: never[]): Promise<unknown> {
  // A call that came before storage was listed would take a document or model for missing.
  await store.ready;
  const known = name in calls ? calls : await readingCalls();
  return (known as Record<string, (...given: never[]) => unknown>)[name](...given);
}

expose(
  new Proxy(
    {},
    {
      get:
        (_, name: string) =>
        (...given: never[]) =>
          answer(name, given),
    },
  ),
);
