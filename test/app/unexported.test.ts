import { expect, test, vi } from 'vitest';
import { correct, openTab, reload, useBrowser } from './support.ts';

useBrowser();

/** The edits, counted from 1, after which a reminder came. */
async function reminders(tab, edits: number) {
  const found = [];
  for (let edit = 1; edit <= edits; edit++) {
    await correct(tab, edit % 2 ? 'j' : 'a');
    if (tab.notices().some((text) => text.includes('in this browser only'))) found.push(edit);
    tab.useNotices.setState({ shown: [] });
  }
  return found;
}

test('reminders of unexported work grow rarer, outlast a reload, and start again after an export', async () => {
  expect(await reminders(await openTab(), 60)).toEqual([50]);
  const tab = await reload();
  expect(await reminders(tab, 96)).toEqual([40]);
  await tab.documentStore.update(tab.SCRATCHPAD, { exported: Date.now() });
  expect(await reminders(tab, 52)).toEqual([50]);
});

const WEBKIT = 'AppleWebKit/605.1.15 (KHTML, like Gecko)';

test.each([
  [`(Macintosh) ${WEBKIT} Version/18.0 Safari/605.1.15`, false, true],
  [`(Macintosh) ${WEBKIT} Version/18.0 Safari/605.1.15`, true, false],
  [`(iPhone) ${WEBKIT} CriOS/130.0 Mobile/15E148 Safari/604.1`, false, true],
  [`(iPad) ${WEBKIT} FxiOS/132.0 Mobile/15E148 Safari/605.1.15`, false, true],
  ['(Macintosh) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/130.0 Safari/537.36', false, false],
  ['(Macintosh; rv:132.0) Gecko/20100101 Firefox/132.0', false, false],
])('%s, installed: %s, erases storage: %s', async (userAgent, matches, erases) => {
  vi.stubGlobal('navigator', { userAgent });
  vi.stubGlobal('matchMedia', () => ({ matches }));
  vi.resetModules();
  expect((await import('../../src/app/documents/SafariNote.tsx')).IS_ERASING).toBe(erases);
});
