// The worker that holds the documents: it reads, converts, stores and searches them. Its calls are
// short or paced, so it always answers at once. Models and parsers run in engine.worker.ts.
import { expose } from 'comlink';
import { DocumentStore } from '../storage/document-store.ts';
import { agreementCalls } from './agreement-calls.ts';
import { backupCalls } from './backup-calls.ts';
import { documentCalls } from './document-calls.ts';
import { exportCalls } from './export-calls.ts';
import { fileCalls } from './file-calls.ts';
import { importCalls } from './import-calls.ts';
import { searchCalls } from './search-calls.ts';
import { textCalls } from './text-calls.ts';

const store = new DocumentStore();

const calls = {
  ...documentCalls(store),
  ...importCalls(store),
  ...backupCalls(store),
  ...exportCalls(store),
  ...fileCalls(store),
  ...searchCalls(store),
  ...agreementCalls(store),
  ...textCalls(store),
};

export type DocumentStoreCalls = typeof calls;

/** A call that came before storage was listed would take a document or model for missing. */
function whenReady(call: (...given: never[]) => unknown): (...given: never[]) => Promise<unknown> {
  return (...given) => store.ready.then(() => call(...given));
}

expose(Object.fromEntries(Object.entries(calls).map(([name, call]) => [name, whenReady(call)])));
