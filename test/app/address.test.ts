import { beforeEach, expect, test, vi } from 'vitest';
import { idle, openTab, reload, useBrowser } from './support.ts';

useBrowser();

const TREES = Array.from({ length: 70 }, (_, i) => `(S (NP (CD ${i + 1})) (VP (VBD left)))`);

let [entries, at] = [[''], 0];
let listeners: Record<string, () => void> = {};

beforeEach(() => {
  [entries, at, listeners] = [[''], 0, {}];
  const replaceState = (_state, _title, url) => (location.hash = entries[at] = url);
  const pushState = (_state, _title, url) => replaceState((entries.length = ++at), '', url);
  vi.stubGlobal('history', { replaceState, pushState });
  vi.stubGlobal('addEventListener', (type, listener) => (listeners[type] = listener));
});

/** Does something as the user. */
async function act(work: () => unknown) {
  listeners.click();
  await work();
  await idle();
}

async function travel(by: number) {
  location.hash = entries[(at += by)];
  listeners.hashchange();
  await idle();
}

async function openTrees() {
  const tab = await openTab();
  await act(() => tab.drop({ 'a.mrg': TREES.join('\n') }));
  return tab;
}

test('Back and Forward go by jumps, pages and whole runs of steps', async () => {
  const tab = await openTrees();
  await act(() => tab.goTo(9));
  for (let i = 0; i < 40; i++) await act(() => tab.press(']'));
  await act(() => tab.prefer({ page: 'statistics' }));
  expect(location.hash).toMatch(/^#document=[\w-]+&sentence=50&page=statistics$/);
  const titles = [document.title];
  for (const by of [-1, -1, -1, -1, 3]) titles.push(await travel(by).then(() => document.title));
  expect(titles.map((title) => title.replace(' · Stemma', ''))).toEqual([
    'a.mrg · sentence 50 · Statistics',
    'a.mrg · sentence 50 · View',
    'a.mrg · sentence 10 · View',
    'a.mrg · sentence 1 · View',
    'Scratchpad · sentence 1 · View',
    'a.mrg · sentence 50 · View',
  ]);
  expect([entries.length, tab.notices()]).toEqual([5, []]);
});

test('a held key changes the address less often than browsers allow, and it ends right', async () => {
  const tab = await openTrees();
  const replaced = vi.spyOn(history, 'replaceState');
  await tab.press(Array(69).fill(']').join(' '));
  await vi.waitFor(() => expect(location.hash).toContain('sentence=70'), 10_000);
  expect(replaced.mock.calls.length).toBeLessThan(60);
});

test('a bookmark follows its sentence, and says when that or its document is gone', async () => {
  let tab = await openTrees();
  await act(() => tab.goTo(4));
  const [bookmark, { document }] = [location.hash, tab.useWorkspace.getState()];
  const openBookmark = async () => {
    location.hash = bookmark;
    tab = await reload();
    return [tab.currentTds().words[0].form, ...tab.notices()];
  };
  const remove = () =>
    tab.rearrange({
      label: 'Deleted',
      remove: [{ key: tab.useWorkspace.getState().key, seen: '' }],
    });
  await tab.goTo(0);
  await remove();
  expect(await openBookmark()).toEqual(['5']);
  expect(location.hash).toContain('sentence=4&key=4');
  await remove();
  expect(await openBookmark()).toEqual(['6', expect.stringMatching(/sentence .* not found/)]);
  await tab.deleteDocument(document);
  expect(await openBookmark()).toEqual(['The', '“a.mrg” was deleted.']);
  await tab.documentStore.erase(document);
  expect(await openBookmark()).toEqual(['The', expect.stringMatching(/not here/)]);
  expect(location.hash).toContain('document=scratchpad');
});

test.each([
  '#document=scratchpad&sentence=3&key=12&page=view',
  '#page=constructor&sentence=x',
  '#%',
])('a first visit to %s shows the example', async (hash) => {
  location.hash = hash;
  const tab = await openTab();
  expect([document.title, tab.notices()]).toEqual(['Scratchpad · sentence 1 · View · Stemma', []]);
});
