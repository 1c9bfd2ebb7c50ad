import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import fc from 'fast-check';
import { gunzipSync } from 'node:zlib';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { bareSentence } from '../../src/document/sentence.ts';
import { emptyHistory, undo } from '../../src/edit/history.ts';
import { packChunk, unpackChunk } from '../../src/storage/chunk.ts';
import { DocumentStore } from '../../src/storage/document-store.ts';
import { backupCalls } from '../../src/worker/backup-calls.ts';
import { anyStructure, SEEDED } from '../support/arbitrary.ts';
import { storeFixture } from '../support/storage.ts';
import { build, notate } from '../support/notation.ts';

const DOGS = bareSentence(build('Dogs bark', '[V bark [N Dogs]]'), 'untouched');
const opened = [];

async function tab() {
  const store = new DocumentStore();
  opened.push(store);
  await store.ready;
  return store;
}

async function stored(count) {
  const store = await tab();
  const document = store.create('Dogs', Array(count).fill(DOGS), 'dogs');
  await store.flush();
  return { store, document };
}

function noted(key, note, seen = '') {
  const record = { sentence: { ...DOGS, note }, history: emptyHistory(), revision: note };
  return { key, record, seen: [seen] };
}

async function notes(store) {
  return (await store.open('dogs')).sentences.map((sentence) => sentence.note);
}

beforeEach(() => void (globalThis.indexedDB = new IDBFactory()));
afterEach(() => {
  vi.restoreAllMocks();
  for (const store of opened.splice(0)) store.close();
});

test('any structure comes out of a chunk as it went in', () => {
  fc.assert(
    fc.property(anyStructure, (tds) => {
      const sentences = [bareSentence(tds, 'flagged'), { ...DOGS, tds: null }];
      expect(unpackChunk(packChunk(sentences, 0).text)).toEqual(sentences);
    }),
    SEEDED,
  );
});

test('a document of several chunks opens again, with its edits in place', async () => {
  const { store, document } = await stored(1200);
  document.change(noted(document.keys[700], 'late'));
  expect(store.state.saved).toBe(false);
  await store.flush();
  expect(store.state.saved).toBe(true);
  const again = await notes(await tab());
  expect([again.length, again.indexOf('late')]).toEqual([1200, 700]);
});

test('a failed write is reported, stays in memory, and succeeds later', async () => {
  const { store, document } = await stored(1);
  vi.spyOn(IDBDatabase.prototype, 'transaction').mockImplementationOnce(() => {
    throw new DOMException('full', 'QuotaExceededError');
  });
  document.change(noted(document.keys[0], 'kept'));
  await store.flush();
  expect(store.state).toMatchObject({ saved: false, failure: expect.stringContaining('full') });
  store.closeAllBut('another');
  await store.flush();
  expect(store.state).toMatchObject({ saved: true, failure: null });
  expect(await notes(await tab())).toEqual(['kept']);
});

test.each([
  ['put', (store) => store.update('dogs', { name: 'Hounds' })],
  ['delete', (store) => store.erase('dogs')],
])('an aborted %s in the list of documents is reported by its cause', async (method, act) => {
  const { store } = await stored(1);
  const real = IDBObjectStore.prototype[method];
  vi.spyOn(IDBObjectStore.prototype, method).mockImplementation(function (...given) {
    const { transaction } = this;
    queueMicrotask(() => {
      if (transaction.error) return;
      transaction.abort();
      transaction.error = new DOMException('full', 'QuotaExceededError');
    });
    return real.apply(this, given);
  });
  act(store);
  await store.flush();
  expect(store.state.failure).toContain('full');
});

test('a document that is created while another is being written is stored too', async () => {
  const { store, document } = await stored(1);
  const write = document.flush.bind(document);
  vi.spyOn(document, 'flush').mockImplementationOnce((database) => {
    store.create('Late', [DOGS], 'late');
    return write(database);
  });
  await store.flush();
  expect(store.state.failure).toBeNull();
  await store.flush();
  expect(store.state).toMatchObject({ saved: true, failure: null });
  expect((await (await tab()).open('late')).sentences).toEqual([DOGS]);
});

test('an edit does not replace one that its author never saw', async () => {
  const { store, document } = await stored(2);
  const other = await tab();
  (await other.open('dogs')).change(noted(document.keys[0], 'theirs'));
  await other.flush();
  document.change(noted(document.keys[0], 'mine'));
  document.change(noted(document.keys[1], 'apart'));
  await store.flush();
  expect(store.state.conflicts).toMatchObject([{ index: 0, theirs: { revision: 'theirs' } }]);
  expect(await notes(await tab())).toEqual(['theirs', 'apart']);

  document.change(noted(document.keys[0], 'chosen', 'theirs'));
  await store.flush();
  expect(await notes(await tab())).toEqual(['chosen', 'apart']);
});

test('edits that wait for their document to be read are made in their order', async () => {
  const [key] = (await stored(1)).document.keys;
  const store = await tab();
  const edit = async (note) => (await store.open('dogs')).change(noted(key, note));
  const [first, second] = [edit('first'), edit('second')];
  await Promise.all([first.then(() => edit('third')), second]);
  expect(await notes(store)).toEqual(['third']);
});

test('a document that cannot be written does not hold up the others', async () => {
  const { store, document } = await stored(1);
  vi.spyOn(document, 'flush').mockRejectedValue(new DOMException('full', 'QuotaExceededError'));
  store.create('Cats', [{ ...DOGS, note: 'purr' }], 'cats');
  await store.flush();
  expect(store.state.failure).toContain('full');
  expect((await (await tab()).open('cats')).sentences[0].note).toBe('purr');
});

test('two tabs may create one document, and append to it, at the same instant', async () => {
  const stores = [await tab(), await tab()];
  stores.forEach((store, i) => store.create('Dogs', [{ ...DOGS, note: `${i}` }], 'dogs'));
  await Promise.all(stores.map((store) => store.flush()));
  for (const store of [...stores, await tab()])
    await expect.poll(() => notes(store)).toEqual(['0', '1']);
  expect((await tab()).state.documents).toMatchObject([{ size: 2 }]);
});

test('an import that never ended is told of, until the document is next written', async () => {
  const { store, document } = await stored(0);
  document.setImporting('dogs.mrg');
  document.append([DOGS]);
  await store.flush();
  expect(store.state.documents[0].unfinished).toBeUndefined();
  expect((await tab()).state.documents).toMatchObject([{ size: 0, unfinished: 'dogs.mrg' }]);
  document.settle();
  document.setImporting(undefined);
  await store.flush();
  expect((await tab()).state.documents).toMatchObject([{ size: 1, unfinished: undefined }]);
});

test('saving again works after the browser has closed the connection', async () => {
  const transactions = vi.spyOn(IDBDatabase.prototype, 'transaction');
  const { store, document } = await stored(1);
  for (const connection of transactions.mock.contexts) (connection as IDBDatabase).close();
  document.change(noted(document.keys[0], 'kept'));
  await store.flush();
  expect(store.state.saved).toBe(false);
  await store.flush();
  expect(await notes(await tab())).toEqual(['kept']);
});

test('a backup made when storage has failed holds what is in memory, and names the rest', async () => {
  await stored(1);
  const store = await tab();
  vi.spyOn(IDBDatabase.prototype, 'transaction').mockImplementation(() => {
    throw new DOMException('lost', 'UnknownError');
  });
  store.create('Cats', [{ ...DOGS, note: 'purr' }]);
  const { blob, missing } = await backupCalls(store).backUp(() => true);
  expect(missing).toEqual(['Dogs']);
  expect(gunzipSync(await blob.arrayBuffer()).toString()).toContain('purr');
});

test('sentences that are withdrawn never reach the database', async () => {
  const { store, document } = await stored(1);
  document.append([DOGS, DOGS]);
  document.change(noted(document.keys[2], 'early'));
  await store.flush();
  document.withdraw();
  await store.flush();
  expect(store.state.saved).toBe(true);
  expect(await notes(await tab())).toEqual(['']);
});

test('a document takes 100,000 sentences and no more', async () => {
  const document = (await tab()).create('Big');
  document.append(Array(100_000).fill(DOGS));
  expect(() => document.append([DOGS])).toThrow('at most 100,000 sentences');
});

test('storage of version 1 opens whole', async () => {
  await storeFixture(1);
  const store = await tab();
  expect(store.state.documents).toMatchObject([
    { name: 'Scratchpad', size: 1, counts: { edited: 1 } },
  ]);
  const { sentence, history } = (await store.open('scratchpad')).record(0);
  const ferry = '[V carries ^. [N ~The ferry [J old]] {N &and +[N cars] +[N bicycles]}';
  expect(notate(sentence.tds)).toBe(`${ferry} [N>J ~across ~the lake]]`);
  expect(notate(undo(history, sentence)!.value.tds)).toBe(`${ferry} [N>A ~across ~the lake]]`);
});
