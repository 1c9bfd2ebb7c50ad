import { expect, test } from 'vitest';
import { ADJECTIVE, ADVERB, correct, input, openTab, reload, useBrowser } from './support.ts';

useBrowser();

test('junctions are dissolved, made and extended', async () => {
  const { click, press, structure } = await openTab();
  click('and');
  await press('d');
  expect(structure()).not.toContain('{');

  click('cars');
  await press('c');
  click('bicycles');
  await press('Shift+C');
  click('lake');
  expect(structure().match(/\+\[/g)).toHaveLength(3);

  click('lake');
  await press('x');
  expect(structure().match(/\+\[/g)).toHaveLength(2);
  expect(structure()).toContain('&and');
  click('and');
  await press('k');
  expect(structure()).toContain('~and');
});

test('words are moved, split off, merged and switched, and a block is made the root', async () => {
  const { click, press, structure } = await openTab();
  click('across');
  await press('m');
  click('carries');
  expect(structure()).toMatch(/^\[V carries ~across/);

  click('The');
  await press('s');
  expect(structure()).toMatch(/\[N ferry \[\S+ The\]/);
  await press('b');
  click('ferry');
  click('old');
  await press('f');
  expect(structure()).toMatch(/\[N ~?The ~old ferry\]/);

  await press('r');
  expect(structure()).toMatch(/^\[N ~?The ~old ferry \[/);
});

test('a refused or cancelled edit changes nothing, and a refusal says why', async () => {
  const { click, press, structure, notices, useWorkspace } = await openTab();
  const before = structure();
  click('old');
  await press('b');
  click('old');
  expect(notices()).toEqual([expect.stringMatching(/itself/)]);
  await press('b Escape');
  click('ferry');
  expect(structure()).toBe(before);
  expect(useWorkspace.getState().record.history.done).toEqual([]);
});

test('an edit takes back an acceptance but not a flag, and reverting undoes the status too', async () => {
  const tab = await openTab();
  const status = () => tab.currentSentence().status;
  await tab.press('Enter');
  expect(status()).toBe('accepted');
  await correct(tab);
  expect(status()).toBe('edited');
  await tab.press('Shift+F');
  await correct(tab, 'n');
  expect(status()).toBe('flagged');
  await tab.press('Shift+F');
  expect(status()).toBe('edited');
  await tab.press('Shift+R');
  expect([status(), tab.structure()]).toEqual(['untouched', expect.stringContaining(ADVERB)]);
});

test('a run of keystrokes is undone as one, and undo survives a reload', async () => {
  const tab = await openTab();
  await correct(tab);
  for (const note of ['w', 'wh', 'why'])
    tab.commit({ ...tab.currentSentence(), note }, 'Commented', { typed: true });
  const next = await reload();
  expect(next.currentSentence().note).toBe('why');
  await next.press('Mod+Z');
  expect([next.currentSentence().note, next.structure()]).toEqual([
    '',
    expect.stringContaining(ADJECTIVE),
  ]);
  await next.press('Mod+Z');
  expect(next.structure()).toContain(ADVERB);
  await next.press('Mod+Y Mod+Shift+Z');
  expect(next.currentSentence().note).toBe('why');
});

test('keys typed ahead reach the sentence that is about to be shown', async () => {
  const { drop, press, documentStore, useWorkspace } = await openTab();
  await drop({ 'three.mrg': input('odd-repeated.mrg') });
  await press('Enter Shift+F ] Enter');
  const rows = await documentStore.rows(useWorkspace.getState().document, [0, 1, 2]);
  expect(rows.map(({ status }) => status)).toEqual(['accepted', 'flagged', 'accepted']);
});

test('no key changes a sentence that is not on show', async () => {
  const tab = await openTab();
  tab.click('lake');
  tab.prefer({ page: 'models' });
  await tab.press('j Enter Shift+F');
  expect(tab.useWorkspace.getState().record.revision).toBe('');
});
