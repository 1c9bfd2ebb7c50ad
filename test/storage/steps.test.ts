import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { bareSentence } from '../../src/document/sentence.ts';
import { record } from '../../src/edit/history.ts';
import { DocumentStore } from '../../src/storage/document-store.ts';
import { newId, newKey, timestamp } from '../../src/storage/records.ts';
import { rearrange, replace, reverse } from '../../src/storage/steps.ts';
import { SEEDED } from '../support/arbitrary.ts';
import { build } from '../support/notation.ts';
import { anyDraws } from '../support/steps.ts';
import { storeFixture } from '../support/storage.ts';

const DOGS = bareSentence(build('Dogs bark', '[V bark [N Dogs]]'), 'untouched');
const named = (id) => ({ ...DOGS, id: String(id) });

async function tab(id = 'dogs') {
  const store = new DocumentStore();
  onTestFinished(() => store.close());
  return { store, document: await store.open(id) };
}

async function created(size) {
  globalThis.indexedDB = new IDBFactory();
  const store = new DocumentStore();
  await store.ready;
  store.create(
    'Dogs',
    Array.from({ length: size }, (_, i) => named(i)),
    'dogs',
  );
  await store.flush();
  store.close();
  return tab();
}

/** Each note says which sentence it was written for. */
const noted = (sentence) => ({ ...sentence, note: `${sentence.id} ${newId()}` });

function step(document, [kind, a, b]) {
  const { keys } = document;
  const [at, next] = keys.slice(a % keys.length);
  const seen = (key) => ({ key, seen: document.record(key).revision });
  const add = (count) => ({
    key: newKey(),
    sentences: Array.from({ length: count }, newId).map(named),
  });
  const some = keys.filter((_, i) => (b >> i) & 1 || keys[i] === at);
  const changes = [
    () => ({ remove: [seen(at)] }),
    () => ({ to: b % keys.length }),
    () => ({ add: add(1) }),
    () => ({ add: add(2), remove: [seen(at)] }),
    () => ({ add: add(1), remove: [...new Set([at, next ?? at])].map(seen) }),
  ];
  if (keys.length === 0) return;
  if (kind % 6 < 5)
    rearrange(document, { label: '', time: timestamp(), at, ...changes[kind % 6]() });
  else {
    const notes = some.map((key) => ({
      ...seen(key),
      sentence: noted(document.record(key).sentence),
    }));
    replace(document, '', timestamp(), notes);
  }
}

function travel(document, undone) {
  const steps = document.outline.steps.filter((one) => one.undone !== undone);
  const { made } = steps.at(undone ? -1 : 0) ?? {};
  return reverse(document, { made, undone, time: timestamp() });
}

function edit(document, key, seen = document.record(key).revision) {
  const old = document.record(key);
  const sentence = noted(old.sentence);
  const history = record(old.history, old.sentence, sentence, '', timestamp());
  document.change({ key, record: { sentence, history, revision: newId() }, seen: [seen] });
}

const view = ({ sentences }) => sentences.map(({ id, note }) => `${id}: ${note}`);

test('any steps are undone and redone exactly, with reloads between', async () => {
  const property = fc.asyncProperty(anyDraws, async (draws) => {
    let { store, document } = await created(6);
    const states = [view(document)];
    for (const draw of draws) {
      step(document, draw);
      states[document.outline.steps.length] = view(document);
    }
    for (const undone of [true, false]) {
      await store.flush();
      store.close();
      ({ store, document } = await tab());
      for (const [i, expected] of (undone ? states.toReversed() : states).entries()) {
        if (i > 0) expect(travel(document, undone)).toBe(0);
        expect(view(document)).toEqual(expected);
      }
    }
    store.close();
  });
  await fc.assert(property, { ...SEEDED, numRuns: 60, endOnFailure: true });
});

test('two tabs that act at once end alike, with each edit on the sentence it was meant for', async () => {
  const property = fc.asyncProperty(anyDraws, async (draws) => {
    const tabs = [await created(6), await tab()];
    for (const [kind, a, b, c] of draws) {
      const { store, document } = tabs[c % 2];
      const key = document.keys[a % document.keys.length];
      if (kind % 11 < 4) step(document, [c >> 1, a, b]);
      else if (kind % 11 < 7 && key !== undefined) edit(document, key);
      else if (kind % 11 < 9) travel(document, b % 3 > 0);
      else if (kind % 11 === 9) {
        document.append([named(newId())]);
        document.settle();
      } else {
        await store.flush();
        store.close();
        tabs[c % 2] = await tab();
      }
      if (b % 4 === 0) await tabs[c % 2].store.flush();
    }
    for (const { store, document } of tabs) {
      // The other tab may have moved on since a conflict was met, which makes a second.
      for (let round = 0; round < 3; round++) {
        for (const { key, theirs } of store.state.conflicts) edit(document, key, theirs.revision);
        await store.flush();
      }
      expect(store.state).toMatchObject({ saved: true, failure: null });
    }
    const fresh = await tab();
    const { sentences } = fresh.document;
    for (const { document } of tabs)
      await expect.poll(() => view(document), { interval: 2 }).toEqual(view(fresh.document));
    expect(sentences.filter(({ id, note }) => note && !note.startsWith(`${id} `))).toEqual([]);
    expect(new Set(sentences.map(({ id }) => id)).size).toBe(sentences.length);
    expect(fresh.store.info('dogs').size).toBe(sentences.length);
    for (const { store } of [...tabs, fresh]) store.close();
  });
  await fc.assert(property, { ...SEEDED, numRuns: 60, endOnFailure: true });
});

test('a step is refused if its sentence has changed, and an undo keeps a part that has', async () => {
  const { document } = await created(1);
  const [at] = document.keys;
  const split = { at, add: { key: newKey(), sentences: ['a', 'b'].map(named) } };
  const asked = (seen) => ({ ...split, label: '', time: timestamp(), remove: [{ key: at, seen }] });
  expect(() => rearrange(document, asked('another'))).toThrow('just changed in another tab');
  rearrange(document, asked(''));
  edit(document, document.keys[1]);
  expect(travel(document, true)).toBe(1);
  expect(document.sentences.map(({ id }) => id)).toEqual(['0', 'b']);
});

test('deleting a sentence writes a few hundred bytes, however long the document', async () => {
  const { store, document } = await created(5_000);
  const put = vi.spyOn(IDBObjectStore.prototype, 'put');
  step(document, [0, 2_500, 0]);
  await store.flush();
  expect(JSON.stringify(put.mock.calls).length).toBeLessThan(600);
  put.mockRestore();
  expect((await tab()).document.sentences[2_500].id).toBe('2501');
});

test('storage of version 2 opens whole, and its steps are undone', async () => {
  globalThis.indexedDB = new IDBFactory();
  const { documents } = await storeFixture(2);
  const { document } = await tab(documents[0].id);
  const texts = () => document.sentences.map(({ tds, note }) => tds.words[0].form + note);
  expect(texts()).toEqual(['Cy!', 'Ann!', 'Ann!']);
  for (let steps = 0; steps < 4; steps++) travel(document, true);
  expect(texts()).toEqual(['Ann', 'Bob', 'Cy']);
});
