import { expect, test, vi } from 'vitest';
import { ADJECTIVE, correct, input, openTab, reload, useBrowser } from './support.ts';

useBrowser();

test('two tabs keep each other’s settings, and the next visit starts where the last ended', async () => {
  const [tab, other] = [await openTab(), await openTab()];
  tab.prefer({ theme: 'dark' });
  other.prefer({ tags: true });
  await other.drop({ 'three.mrg': input('odd-repeated.mrg') });
  await other.press(']');
  const next = await reload();
  expect(next.usePreferences.getState()).toMatchObject({ theme: 'dark', tags: true });
  expect(next.useWorkspace.getState().index).toBe(1);
});

test('settings that are damaged or cannot be stored do not stop the page', async () => {
  localStorage.setItem('stemma.preferences.1', '{"theme":');
  vi.spyOn(Object.getPrototypeOf(localStorage), 'setItem').mockImplementation(() => {
    throw new DOMException('full', 'QuotaExceededError');
  });
  const tab = await openTab();
  tab.prefer({ tags: true });
  expect(tab.usePreferences.getState()).toMatchObject({ theme: 'system', tags: true });
});

test('a link’s view lasts for one visit, and its sentence is added once', async () => {
  const tab = await openTab();
  await correct(tab);
  tab.prefer({ arcs: true, theme: 'dark' });
  location.href = await tab.shareLink();
  tab.prefer({ arcs: false, theme: 'light' });

  const visit = await reload();
  expect(visit.usePreferences.getState()).toMatchObject({ arcs: true, theme: 'light' });
  expect(visit.structure()).toContain(ADJECTIVE);
  const next = await reload();
  expect(next.usePreferences.getState().arcs).toBe(false);
  expect(next.documents()).toEqual(['Scratchpad: 2']);
});
