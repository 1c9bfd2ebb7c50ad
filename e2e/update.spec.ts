import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { cached, test, visit } from './own-site.ts';
import { changeModel, rewrite, SITE } from './serve.ts';
import {
  blocks,
  command,
  expect,
  expectSaved,
  goTo,
  paste,
  press,
  sentences,
  word,
} from './support.ts';

/** A built site of the release. `npm run check:update` makes one. */
const RELEASE = process.env.STEMMA_TEST_RELEASE;

test.describe.configure({ timeout: 240_000 });

/** Makes a built site into a later version, which shares no script and no model with it. */
function advance(site: string) {
  for (const name of readdirSync(join(site, 'models')))
    changeModel(site, `models/${name}`, (file) =>
      writeFileSync(file, readFileSync(file, 'latin1').replace('\n', ' \n'), 'latin1'),
    );
  const assets = join(site, 'assets');
  const scripts = readdirSync(assets).filter((name) => name.endsWith('.js'));
  for (const name of scripts) renameSync(join(assets, name), join(assets, `next-${name}`));
  const names = new RegExp(scripts.join('|'), 'g');
  rewrite(site, (text) => text.replace(names, 'next-$&').replaceAll('"revision":"', '$&next-'));
}

const version = (page: Page) => page.locator('script[src]').getAttribute('src');
const draft = (page: Page) => page.getByRole('dialog').getByRole('textbox', { name: 'Text' });
const reloadButton = (page: Page) => page.getByRole('button', { name: 'Reload', exact: true });

async function reloadAsOffered(page: Page) {
  await Promise.all([page.waitForEvent('load'), reloadButton(page).click()]);
}

async function expectParsed(page: Page, noun: string) {
  await paste(page, `The ${noun} sleep.`);
  await expect.poll(() => blocks(page)).toContainEqual(expect.stringContaining(`The ${noun}:`));
  await expect(page.getByTestId('score')).toBeVisible();
}

async function correct(page: Page, form: string) {
  await word(page, form).click();
  await press(page, 'j');
}

async function expectCorrected(page: Page, form: string) {
  await sentences(page).filter({ hasText: form }).click();
  await expect.poll(() => blocks(page)).toContainEqual(expect.stringMatching(`${form}.*adjective`));
}

/**
 * `first` is on its first visit and asks for the update, while `second` has an edit and text in a
 * dialog. Leaves `second` on the old version, which has not yet opened a parser.
 */
async function updateOneOfTwo(first: Page, second: Page, deploy: () => void) {
  await visit(first);
  await expectParsed(first, 'owls');
  await expect.poll(() => cached(first, /models\//)).toHaveLength(3);
  await visit(second);
  await correct(second, 'owls');
  await expectSaved(second);
  await command(second, 'New document in any language');
  await draft(second).fill('Half a thought');
  const old = await version(first);

  deploy();
  await first.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(reloadButton(second)).toBeVisible();
  await reloadAsOffered(first);
  expect(await version(first)).not.toBe(old);
  await expectCorrected(first, 'owls');

  await expect(draft(second)).toHaveValue('Half a thought');
  expect(await version(second)).toBe(old);
}

/** With the server gone, the parser of before the update still works, and old files are dropped. */
async function expectNewAlone(page: Page) {
  await visit(page);
  await expectParsed(page, 'dogs');
  await expect.poll(() => cached(page, /models\//)).toHaveLength(3);
  await expect.poll(() => cached(page, /engine\.worker/)).toHaveLength(1);
}

test('an update reloads only the tab that asks, and each tab keeps its own code and models', async ({
  page,
  context,
  site,
}) => {
  const second = await context.newPage();
  await updateOneOfTwo(page, second, () => advance(site.folder));
  await reloadButton(second).click();
  await expect(second.getByText('A dialog is open, so Stemma was not reloaded.')).toBeVisible();
  await draft(second).press('Escape');

  await expectParsed(second, 'cats');
  await paste(second, 'Nous parlons au voisin.');
  await expect(second.getByText(/nucleus-fr.bin .* not of this version/)).toBeVisible();
  await correct(second, 'cats');
  await goTo(second, 'Statistics');
  await expect(second.getByRole('heading', { name: /Statistics/ })).toBeVisible();
  await goTo(second, 'View');
  await expectSaved(second);
  await reloadAsOffered(second);
  expect(await version(second)).toBe(await version(page));

  const plain = await context.request.get('models/grammar.bin');
  expect((await plain.body()).toString('latin1', 0, 15)).toBe('stemma-grammar ');
  await second.close();
  site.stop();
  await expectNewAlone(page);
  await expectCorrected(page, 'cats');
});

test.describe('from the release', () => {
  test.skip(!RELEASE, 'Needs a build of the release.');
  test.beforeEach(({ site }) => site.deploy(RELEASE));

  test('a tab that is left open keeps its dialog, its files and its edits', async ({
    page,
    context,
    site,
  }) => {
    const second = await context.newPage();
    await updateOneOfTwo(page, second, () => site.deploy(SITE));
    await draft(second).press('Escape');

    // The database is of a later version now, so these edits wait in the journal.
    await sentences(second).first().click();
    await correct(second, 'lake');
    await expect(second.getByTestId('save-status')).toHaveText('Not saved');
    await expectParsed(second, 'cats');
    await correct(second, 'cats');
    await goTo(second, 'Statistics');
    await expect(second.getByRole('heading', { name: /Statistics/ })).toBeVisible();
    await goTo(second, 'View');

    await second.close();
    site.stop();
    await expectNewAlone(page);
    await expectCorrected(page, 'cats');
    await sentences(page).first().click();
    await expect.poll(() => blocks(page)).toContainEqual(expect.stringMatching(/lake.*adjective/));
  });

  for (const visits of [1, 2])
    test(`a lone tab reloads on visit ${visits}`, async ({ page, site }) => {
      for (let i = 0; i < visits; i++) await visit(page);
      const old = await version(page);
      site.deploy(SITE);
      await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
      await reloadAsOffered(page);
      expect(await version(page)).not.toBe(old);
      await goTo(page, 'Statistics');
      await expect(page.getByRole('heading', { name: /Statistics/ })).toBeVisible();
    });
});
