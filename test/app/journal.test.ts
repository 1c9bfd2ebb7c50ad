import { expect, test, vi } from 'vitest';
import { storeFixture } from '../support/storage.ts';
import { ADJECTIVE, ADVERB, correct, idle, openTab, reload, useBrowser } from './support.ts';

useBrowser();

const journal = () => Object.keys(localStorage).filter((key) => key.includes('journal'));

test('an edit is struck out once it is stored, and the first asks for persistent storage', async () => {
  const tab = await openTab();
  expect(navigator.storage.persist).not.toHaveBeenCalled();
  const saved = correct(tab);
  expect(journal()).toHaveLength(1);
  await saved;
  expect(journal()).toEqual([]);
  await correct(tab, 'n');
  expect(navigator.storage.persist).toHaveBeenCalledOnce();
});

test('edits that never reached the worker are saved by the next tab, with their history', async () => {
  const tab = await openTab();
  tab.stall();
  await correct(tab, 'n');
  await correct(tab);
  const next = await reload();
  expect(next.structure()).toContain(ADJECTIVE);
  expect(journal()).toEqual([]);
  await next.press('Mod+Z Mod+Z');
  expect(next.structure()).toContain(ADVERB);
});

test('an edit stays in the journal while storage is full', async () => {
  const tab = await openTab();
  const full = vi.spyOn(IDBDatabase.prototype, 'transaction').mockImplementation(() => {
    throw new DOMException('full', 'QuotaExceededError');
  });
  await correct(tab);
  expect(journal()).toHaveLength(1);
  full.mockRestore();
  await tab.documentStore.retry();
  await expect.poll(journal).toEqual([]);
  expect((await reload()).structure()).toContain(ADJECTIVE);
});

test('a journal outlasts a visit on which storage is out of reach', async () => {
  const tab = await openTab();
  tab.stall();
  await correct(tab);
  const lost = vi.spyOn(indexedDB, 'open').mockImplementation(() => {
    throw new DOMException('lost', 'UnknownError');
  });
  const blind = await reload();
  expect(journal()).toHaveLength(1);
  lost.mockRestore();

  // Once storage is back, the tab has what was stored before what it has added.
  await blind.documentStore.retry();
  await expect.poll(() => blind.useWorkspace.getState().index).toBe(1);
  expect(blind.documents()).toEqual(['Scratchpad: 2']);
  const next = await reload();
  await next.goTo(0);
  expect(next.structure()).toContain(ADJECTIVE);
});

test('a journal and preferences of version 1 are taken up', async () => {
  Object.assign(localStorage, (await storeFixture(1, ['chunks'])).localStorage);
  expect((await reload()).structure()).toContain(ADJECTIVE);
});

test('a journalled edit is not laid over another sentence that has taken its place', async () => {
  const [[, record]] = (await storeFixture(1, ['chunks'])).edits;
  const change = { document: 'scratchpad', index: 0, record, seen: [''], over: 'Other words .' };
  localStorage.setItem('stemma.journal.1.lost', JSON.stringify(change));
  const tab = await reload();
  expect(tab.notices()).toEqual([expect.stringContaining('put in the scratchpad')]);
  expect(tab.structure()).toContain(ADJECTIVE);
  await tab.press('[');
  expect(tab.structure()).toContain(ADVERB);
});

test('a second tab sees each edit of the first, and leaves a document that it deletes', async () => {
  const [tab, other] = [await openTab(), await openTab()];
  await correct(tab);
  await expect.poll(other.structure).toContain(ADJECTIVE);
  expect(other.notices()).toEqual([expect.stringContaining('changed in another tab')]);

  await tab.deleteDocument('scratchpad');
  await expect.poll(other.notices).toContain('“Scratchpad” was deleted in another tab.');
  await idle();
  expect(other.infoOf(other.useWorkspace.getState().document).name).toBe('Untitled');
});

test('a journal of version 2 is taken up', async () => {
  Object.assign(localStorage, (await storeFixture(2)).localStorage);
  const tab = await openTab();
  expect(await tab.sentences()).toEqual(['Ann sings', 'Cy sings', 'Ann sings']);
  await tab.goTo(1);
  expect(tab.currentSentence().status).toBe('flagged');
});
