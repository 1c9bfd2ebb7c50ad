import { cpSync, appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, type Page } from '@playwright/test';
import { serveFolder } from '../src/cli/site-server.ts';
import { SITE } from './serve.ts';
import { blocks, downloaded, expect, goTo, open, paste, press, word } from './support.ts';

/** A copy of the site on a server of its own, which a test may stop or update. */
const test = base.extend({
  serviceWorkers: 'allow',
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  site: async ({}, provide) => {
    const folder = mkdtempSync(join(tmpdir(), 'stemma-site-'));
    cpSync(SITE, join(folder, 'app'), { recursive: true });
    const server = await serveFolder(folder, 0);
    const stop = () => (server.close(), server.closeAllConnections());
    await provide({
      folder: join(folder, 'app'),
      url: `http://127.0.0.1:${server.address().port}/app/`,
      stop,
    });
    stop();
    rmSync(folder, { recursive: true });
  },
  baseURL: ({ site }, provide) => provide(site.url),
});

async function visit(page: Page) {
  await open(page);
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null, null, {
    timeout: 90_000,
  });
}

test('after one visit the app can be installed, and works with the server gone', async ({
  page,
  context,
  site,
}) => {
  await page.clock.install();
  await visit(page);
  const session = await context.newCDPSession(page);
  const { installabilityErrors } = await session.send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
  await page.clock.fastForward(30_000);
  await expect
    .poll(() =>
      page.evaluate(async () => (await (await caches.open('stemma-parsers')).keys()).length),
    )
    .toBe(2);

  site.stop();
  await context.setOffline(true);
  await page.reload();
  await paste(page, 'The owls sleep.');
  await expect.poll(() => blocks(page)).toEqual(['sleep: verb', ' The owls: noun']);
  await expect(page.getByTestId('score')).toBeVisible();
  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByRole('radio', { name: 'PDF' }).check();
  const { bytes } = await downloaded(page, () =>
    page.getByRole('button', { name: /^Download/ }).click(),
  );
  expect(bytes.subarray(0, 5).toString()).toBe('%PDF-');
  await press(page, 'Escape');
  await goTo(page, 'Statistics');
  await expect(page.getByRole('heading', { name: /Statistics/ })).toBeVisible();
});

test('an update waits to be asked for, and costs no edit', async ({ page, site }) => {
  await visit(page);
  await page.reload();
  await word(page, 'lake').click();
  appendFileSync(join(site.folder, 'sw.js'), '\n// a later version');
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(page.getByText('A new version of Stemma is ready.')).toBeVisible();

  await press(page, 'j');
  await expect(page.getByTestId('save-status')).toHaveText('Saved');
  await Promise.all([
    page.waitForEvent('load'),
    page.getByRole('button', { name: 'Reload' }).click(),
  ]);
  await expect
    .poll(() => blocks(page))
    .toContain(' across the lake: noun transferred to adjective');
});

test('the security policy lets no inline script run', async ({ page }) => {
  await open(page);
  const ran = await page.evaluate(() => {
    document.body.append(
      Object.assign(document.createElement('script'), { text: 'window.ran = true' }),
    );
    return 'ran' in window;
  });
  expect(ran).toBe(false);
});
