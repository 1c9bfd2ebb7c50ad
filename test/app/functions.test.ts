import { proxy } from 'comlink';
import { expect, test } from 'vitest';
import { openTab, reload, useBrowser } from './support.ts';

useBrowser();

const LABELS = { first: 'soggetto', attributo: 'attributo' };
const blockOf = (tab, form) => {
  const { words, blocks } = tab.currentTds();
  return blocks[words.find((word) => word.form === form).block];
};

test('digits set a function, which is a correction and is undone', async () => {
  const tab = await openTab();
  tab.click('lake');
  await tab.press('4');
  expect([blockOf(tab, 'lake').function, tab.isCorrected()]).toEqual(['predicative', true]);
  expect(tab.usePreferences.getState().functions).toBe(true);
  await tab.press('Mod+Z');
  expect([blockOf(tab, 'lake').function, tab.isCorrected()]).toEqual(['circumstant', false]);
  await tab.press('b 2');
  expect(blockOf(tab, 'lake').function).toBe('circumstant');
});

test('in the stemma the keys are I, O, A and E', async () => {
  const tab = await openTab();
  await tab.press('Shift+S');
  tab.click('lake');
  const derived = [];
  for (const key of ['a', 'i', 'o', 'e']) {
    await tab.press(key);
    derived.push(blockOf(tab, 'lake').derived);
  }
  expect(derived).toEqual(['J', 'V', 'N', 'A']);
  expect(tab.usePreferences.getState().automatic).toBe(false);
});

test('a document’s labels have keys, and survive a reload, a copy, JSON and a backup', async () => {
  const first = await openTab();
  const { document } = first.useWorkspace.getState();
  await first.documentStore.update(document, { labels: LABELS });
  const tab = await reload();
  tab.click('old');
  await tab.press('6');
  expect(blockOf(tab, 'old').function).toBe('attributo');

  const json = await tab.documentStore.exportData(
    { document },
    { format: 'json' },
    proxy(() => true),
  );
  const backup = await tab.documentStore.backUp(proxy(() => true));
  await tab.documentStore.duplicate(document, 'Copy');
  await tab.drop({ 'a.json': json.blob });
  await tab.drop({ 'b.json.gz': backup.blob });
  const { documents } = (await reload()).useDocuments.getState();
  expect(documents.map(({ labels }) => labels)).toEqual(Array(4).fill(LABELS));
});
