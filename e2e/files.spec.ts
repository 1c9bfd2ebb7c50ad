import { devices, type Page } from '@playwright/test';
import {
  blocks,
  command,
  expect,
  expectAccessible,
  expectSaved,
  open,
  paste,
  press,
  test,
  useSmallModel,
  word,
} from './support.ts';

useSmallModel();

/** No test can answer the browser's own picker, so it gives a real handle in the site's private folder. */
const PICKER = `window.showSaveFilePicker = async () =>
  (await navigator.storage.getDirectory()).getFileHandle('kept.json', { create: true })`;

const inFolder = (page: Page, code: string) =>
  page.evaluate<string>(`navigator.storage.getDirectory().then(async (folder) => {
    const handle = await folder.getFileHandle('kept.json');
    ${code};
  })`);

/** A read fails if a tab writes the file in the meantime. */
async function fileText(page: Page) {
  let text;
  const read = async () => (text = await inFolder(page, 'return (await handle.getFile()).text()'));
  await expect(read).toPass({ timeout: 30_000 });
  return text;
}

const inWorker = (page: Page, code: string) =>
  page
    .workers()
    .find((worker) => worker.url().includes('documents.worker'))!
    .evaluate(code);

async function correct(page: Page, key: string) {
  await word(page, 'lake').click();
  await press(page, key);
  await expectSaved(page);
}

/** Waits until the file is said to be up to date, and gives the derived category of “lake” in it. */
async function keptCategory(page: Page) {
  await expect(page.getByText('Saved to kept.json')).toBeVisible();
  const { words, blocks } = JSON.parse(await fileText(page)).sentences[0].tds;
  return blocks[words.find(({ form }) => form === 'lake').block].derived;
}

const note = (page: Page) => page.getByRole('region', { name: 'File' });
const choose = (page: Page, name: string) => note(page).getByRole('button', { name }).click();

test('a document is kept in a file, by two tabs, and never over changes made elsewhere', async ({
  page,
  context,
}) => {
  await context.addInitScript(PICKER);
  await open(page);
  await command(page, 'Keep saved to a file');
  expect(await keptCategory(page)).toBe('A');
  await correct(page, 'j');
  expect(await keptCategory(page)).toBe('J');

  // A new tab knows the file, and takes the other tab's writes for its own.
  const other = await context.newPage();
  await open(other);
  await correct(other, 'n');
  expect(await keptCategory(other)).toBe('N');
  await paste(page, '(S (NP (NNS Dogs)) (VP (VBP bark)))');
  await expect.poll(() => fileText(page)).toContain('Dogs');
  expect([await keptCategory(page), await keptCategory(other)]).toEqual(['N', 'N']);
  await other.close();
  await page.getByRole('button', { name: 'Previous sentence' }).click();

  await inWorker(page, `FileSystemHandle.prototype.queryPermission = async () => 'prompt'; 0`);
  await correct(page, 'v');
  await expect(note(page)).toContainText('needs your permission');
  await inWorker(page, `FileSystemHandle.prototype.queryPermission = async () => 'granted'; 0`);
  await choose(page, 'Allow saving');
  expect(await keptCategory(page)).toBe('V');

  const theirs = (await fileText(page)).replaceAll('Dogs', 'Cats');
  const write = `await stream.write(${JSON.stringify(theirs)}); await stream.close()`;
  await inFolder(page, `const stream = await handle.createWritable(); ${write}`);
  await correct(page, 'j');
  await expect(note(page)).toContainText('was changed elsewhere');
  await expectAccessible(page);
  await page.reload();
  await expect(page.getByText('Not saving to kept.json')).toBeVisible();
  expect(await fileText(page)).toBe(theirs);
  await choose(page, 'Overwrite it');
  expect(await keptCategory(page)).toBe('J');

  await inFolder(page, `await folder.removeEntry('kept.json')`);
  await correct(page, 'a');
  await expect(note(page)).toContainText('It was moved or deleted.');
  await choose(page, 'Stop saving to it');
  await expect(page.getByText('Never exported')).toBeVisible();
});

test('work that only the file has is not overwritten on the next visit', async ({ page }) => {
  await page.addInitScript(PICKER);
  await open(page);
  await command(page, 'Keep saved to a file');
  await keptCategory(page);
  await inWorker(
    page,
    `{
      const { put } = IDBObjectStore.prototype;
      IDBObjectStore.prototype.put = function (...given) {
        if (this.name !== 'files') throw new DOMException('', 'QuotaExceededError');
        return put.apply(this, given);
      };
      0;
    }`,
  );
  await word(page, 'lake').click();
  await press(page, 'j');
  await expect(page.getByText('storage is full')).toBeVisible();
  expect(await keptCategory(page)).toBe('J');

  // As if the journal had been full too.
  await page.evaluate('localStorage.clear()');
  page.on('dialog', (dialog) => dialog.accept());
  await page.reload();
  await choose(page, 'Open it as a new document');
  await expect
    .poll(() => blocks(page))
    .toContain(' across the lake: noun transferred to adjective');
});

test.describe('in Safari', () => {
  test.use({ userAgent: devices['Desktop Safari'].userAgent });

  test('the page says once that storage is erased, and Documents always', async ({ page }) => {
    const warning = page.getByText('after seven days without a visit');
    await open(page);
    await expect(warning).toBeVisible();
    await page.getByRole('button', { name: 'Got it' }).click();
    await open(page);
    await expect(warning).toBeHidden();
    await page.getByTitle('All documents').click();
    await expect(warning).toBeVisible();
  });
});
