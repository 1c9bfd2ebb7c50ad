import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import {
  blocks,
  command,
  downloaded,
  drop,
  expect,
  expectSaved,
  input,
  open,
  paste,
  press,
  sentences,
  test,
  word,
  useSmallModel,
} from './support.ts';

useSmallModel();

const ADJECTIVE = ' across the lake: noun transferred to adjective';

async function correct(page: Page, key = 'j') {
  await word(page, 'lake').click();
  await press(page, key);
}

/** Runs code in the worker that holds the documents, before that worker's own. */
async function inDocumentsWorker(page: Page, code: string) {
  await page.route('**/documents.worker-*.js', async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `${code};\n${await response.text()}` });
  });
}

function documentsWorker(page: Page) {
  return page.workers().find((worker) => worker.url().includes('documents.worker'))!;
}

test('an edit survives the tab being killed before the database has it', async ({
  page,
  context,
}) => {
  await open(page);
  await expectSaved(page);
  // With the worker stalled, the write cannot have begun.
  await documentsWorker(page).evaluate('setTimeout(() => { for (;;); }); 0');
  await correct(page);
  await expect(page.getByTestId('save-status')).toHaveText('Saving…');
  const session = await context.newCDPSession(page);
  await Promise.all([
    page.waitForEvent('crash'),
    void session.send('Page.crash').catch(() => undefined),
  ]);

  const next = await context.newPage();
  await open(next);
  expect(await blocks(next)).toContain(ADJECTIVE);
  await expectSaved(next);
});

test('the first edit asks the browser for persistent storage', async ({ page }) => {
  await page.addInitScript('navigator.storage.persist = async () => (window.asked = true)');
  await open(page);
  await correct(page);
  await expect.poll(() => page.evaluate('window.asked')).toBe(true);
});

/** Drops a file whose first piece is read at once, and whose end waits for `finishReading`. */
async function dropSlowly(page: Page, files: Record<string, string>) {
  await documentsWorker(page).evaluate(`{
    const { stream } = Blob.prototype;
    const gate = new Promise((resolve) => (self.finishReading = resolve));
    File.prototype.stream = function () {
      return stream.call(this).pipeThrough(new TransformStream({ flush: () => gate }));
    };
    0;
  }`);
  await drop(page, files);
}

const OWLS = '(S (NP (NNS Owls)) (VP (VBP hoot)))\n(S (NP (NNS Bats)) (VP (VBP fly)))\n'.repeat(
  1500,
);
const EDITED_OWLS = ' Owls: noun transferred to adjective';

for (const finished of [true, false])
  test(`an edit made during an import survives a reload ${finished ? 'after' : 'before'} its end`, async ({
    page,
  }) => {
    page.on('dialog', (dialog) => dialog.accept());
    await open(page);
    await dropSlowly(page, { 'owls.mrg': OWLS });
    await word(page, 'Owls').click();
    await press(page, 'j');
    await expect(page.getByTestId('save-status')).toHaveText('Saving…');
    if (finished) {
      await documentsWorker(page).evaluate('finishReading()');
      await expectSaved(page);
    }
    await page.reload();
    await expect.poll(() => blocks(page)).toContain(EDITED_OWLS);
    await expect(
      page.getByText(finished ? '0 of 3,000 accepted, 1 edited' : 'put in the scratchpad'),
    ).toBeVisible();
    if (finished) return;
    await page.getByRole('button', { name: /^Documents/ }).click();
    await page.getByRole('button', { name: 'owls.mrg', exact: true }).click();
    await expect(page.getByText('Reading owls.mrg did not finish.')).toBeVisible();
  });

test('a sentence of a file that is then refused gives way to the one that takes its place', async ({
  page,
}) => {
  await open(page);
  const fixture = JSON.parse(readFileSync('test/fixtures/versions/storage-1.json', 'utf8'));
  const line = `${JSON.stringify(fixture.edits[0][1].sentence)},\n`;
  await dropSlowly(page, {
    'a.json': `{"format":"stemma","version":1,"name":"Cut","sentences":[\n${line.repeat(200)}`,
    'b.mrg': OWLS,
  });
  await expect.poll(() => blocks(page)).toContain(ADJECTIVE);
  await documentsWorker(page).evaluate('finishReading()');
  await expect(page.getByRole('alert')).toContainText('a.json');
  await expect(word(page, 'Owls')).toBeVisible();
});

test('a paste made before storage has answered joins what is stored', async ({ page }) => {
  await open(page);
  await correct(page);
  await expectSaved(page);
  await inDocumentsWorker(
    page,
    `const gate = new Promise((resolve) => (self.answer = resolve));
    const listen = IDBOpenDBRequest.prototype.addEventListener;
    IDBOpenDBRequest.prototype.addEventListener = function (type, listener) {
      listen.call(this, type, (event) => gate.then(() => listener(event)));
    }`,
  );
  await Promise.all([
    page.waitForEvent('worker', (worker) => worker.url().includes('documents.worker')),
    page.reload(),
  ]);
  await expect(page.getByText('Opening your documents')).toBeVisible();
  await paste(page, '(S (NP (NNS Owls)) (VP (VBP hoot)))');
  await expect.poll(() => documentsWorker(page).evaluate('typeof answer')).toBe('function');
  await documentsWorker(page).evaluate('answer()');
  await expect(sentences(page)).toHaveText([/ferry/, /Owls/]);
  await expectSaved(page);
});

test('a tab leaves a document that another has deleted', async ({ page, context }) => {
  await open(page);
  await expectSaved(page);
  const other = await context.newPage();
  await open(other);
  await page.getByRole('button', { name: /^Documents/ }).click();
  await page.getByRole('button', { name: 'Delete Scratchpad' }).click();
  await expect(other.getByText('“Scratchpad” was deleted in another tab.')).toBeVisible();
  await expect(other.getByRole('button', { name: /^Documents: Untitled/ })).toBeVisible();
});

test('a database, a journal and preferences of version 1 are taken up', async ({ page }) => {
  const dump = JSON.parse(readFileSync('test/fixtures/versions/storage-1.json', 'utf8'));
  await page.route('**/blank', (route) => route.fulfill({ body: '', contentType: 'text/html' }));
  await page.goto('blank');
  await page.evaluate(async ({ documents, chunks, localStorage: items }) => {
    Object.assign(localStorage, items);
    const request = indexedDB.open('stemma', 1);
    request.onupgradeneeded = () => {
      const create = (name, keyPath?) => request.result.createObjectStore(name, { keyPath });
      create('documents', 'id').put(documents[0]);
      create('chunks').put(chunks[0][1], chunks[0][0]);
      create('edits');
      create('models', 'id');
    };
    await new Promise((resolve) => (request.onsuccess = resolve));
    request.result.close();
  }, dump);
  await open(page);
  await expect.poll(() => blocks(page)).toContain(ADJECTIVE);
  await expect(sentences(page)).toHaveCount(1);
});

test('when storage is full the page says so, keeps the work, and offers it for download', async ({
  page,
  context,
  baseURL,
}) => {
  const session = await context.newCDPSession(page);
  const origin = new URL(baseURL!).origin;
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  await open(page);
  await correct(page);
  await expect(page.getByRole('alert')).toContainText('storage is full');
  await expect(page.getByTestId('save-status')).toHaveText('Not saved');
  expect(await blocks(page)).toContain(ADJECTIVE);
  const backup = await downloaded(page, () =>
    page.getByRole('button', { name: 'Download my work' }).click(),
  );

  await session.send('Storage.overrideQuotaForOrigin', { origin });
  await page.getByRole('button', { name: 'Try saving again' }).click();
  await expectSaved(page);
  await page.reload();
  await expect.poll(() => blocks(page)).toContain(ADJECTIVE);

  await correct(page, 'n');
  await drop(page, { [backup.name]: backup.bytes });
  await expect.poll(() => blocks(page)).toContain(ADJECTIVE);
});

test('without any storage the page still works, and says that nothing is saved', async ({
  page,
}) => {
  await inDocumentsWorker(
    page,
    'indexedDB.open = () => { throw new DOMException("denied", "SecurityError"); }',
  );
  await page.addInitScript(
    'Object.defineProperty(window, "localStorage", { get() { throw new Error("denied"); } })',
  );
  await open(page);
  await correct(page);
  await expect(page.getByRole('alert')).toContainText('storage is unavailable');
  await drop(page, { 'three.mrg': input('odd-repeated.mrg') });
  await expect(sentences(page)).toHaveCount(3);
  await page.getByRole('button', { name: /^Documents/ }).click();
  await page.getByRole('button', { name: 'Scratchpad', exact: true }).click();
  await expect.poll(() => blocks(page)).toContain(ADJECTIVE);
  await expect(page.getByTestId('save-status')).toHaveText('Not saved');
});

test('a second tab sees each edit of the first', async ({ page, context }) => {
  await open(page);
  await expectSaved(page);
  const other = await context.newPage();
  await open(other);
  await correct(page);
  await expect(other.getByText('changed in another tab')).toBeVisible();
  await expect.poll(() => blocks(other)).toContain(ADJECTIVE);
});

test('a tab that missed an edit does not overwrite it, but asks', async ({ page, context }) => {
  await open(page);
  await expectSaved(page);
  const deaf = await context.newPage();
  await inDocumentsWorker(
    deaf,
    'Object.defineProperty(BroadcastChannel.prototype, "onmessage", { set() {} })',
  );
  await open(deaf);
  await correct(page);
  await expectSaved(page);
  await correct(deaf, 'n');

  await expect(deaf.getByRole('dialog')).toContainText('Two tabs changed this sentence');
  expect(await blocks(page)).toContain(ADJECTIVE);
  await deaf.getByRole('button', { name: 'Keep this tab’s version' }).click();
  await expect.poll(() => blocks(page)).toContain(' across the lake: noun');
  await press(page, 'ControlOrMeta+z');
  await expect.poll(() => blocks(page)).toContain(ADJECTIVE);
});

test('a damaged or newer file is refused whole, with the reason', async ({ page }) => {
  await open(page);
  const sentence = JSON.stringify({
    comments: [],
    candidates: [],
    chosen: 0,
    status: 'untouched',
    note: '',
    tds: {
      words: [{ form: 'Hi', tag: 'UH', role: 'content', block: 0 }],
      blocks: [
        { kind: 'standard', parent: -1, conjunct: false, original: 'N', derived: 'N', label: '' },
      ],
    },
  });
  const start = (version) =>
    `{"format":"stemma","version":${version},"name":"Mine","sentences":[\n`;
  await drop(page, {
    'cut.json': start(1) + `${sentence},\n`.repeat(2000) + sentence.slice(0, 50),
  });
  await expect(page.getByRole('alert').last()).toContainText('cut.json');
  await drop(page, { 'new.json': `${start(2)}${sentence}\n]}` });
  await expect(page.getByRole('alert').last()).toContainText(/new\.json.*newer/);
  await expect(sentences(page)).toHaveText([/ferry/]);
  await drop(page, { 'good.json': `${start(1)}${sentence}\n]}` });
  await expect(sentences(page)).toHaveText([/Hi/]);
  await page.getByRole('button', { name: /^Documents/ }).click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(2);
});

test('documents are renamed, duplicated, appended to, deleted and brought back', async ({
  page,
}) => {
  await open(page);
  await correct(page);
  await page.getByRole('button', { name: /^Documents/ }).click();
  await page.getByRole('button', { name: 'Duplicate Scratchpad' }).click();
  await page.getByRole('button', { name: 'Rename Scratchpad (copy)' }).click();
  await page.getByLabel('Name', { exact: true }).fill('Ferries');
  await press(page, 'Enter');
  await expect(page.getByRole('button', { name: 'Rename Ferries' })).toBeFocused();
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Append files to Ferries' }).click();
  await (await chooser).setFiles('test/fixtures/inputs/odd-repeated.mrg');
  await expect(sentences(page)).toHaveCount(4);

  await page.getByRole('button', { name: /^Documents/ }).click();
  await page.getByRole('button', { name: 'Delete Ferries' }).click();
  await expect(page.getByRole('button', { name: 'Erase for good' })).toBeVisible();
  await page
    .getByRole('region', { name: 'Messages' })
    .getByRole('button', { name: 'Undo' })
    .last()
    .click();
  await expectSaved(page);
  await page.reload();
  await expect(sentences(page)).toHaveCount(4);
  await expect.poll(() => blocks(page)).toContain(ADJECTIVE);
});

test('one file restores everything in another browser, undo included', async ({
  page,
  browser,
  baseURL,
}) => {
  await open(page);
  await correct(page);
  await expect(page.getByText('Never exported')).toBeVisible();
  const { name, bytes } = await downloaded(page, () => command(page, 'Back up everything'));
  await expect(page.getByText(/^Last exported/)).toBeVisible();

  const other = await browser.newPage({ baseURL });
  await open(other);
  await drop(other, { [name]: bytes });
  await expect.poll(() => blocks(other)).toContain(ADJECTIVE);
  await press(other, 'ControlOrMeta+z');
  await expect.poll(() => blocks(other)).toContain(' across the lake: noun transferred to adverb');
  await other.close();
});
