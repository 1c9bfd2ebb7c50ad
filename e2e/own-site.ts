import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, type Page } from '@playwright/test';
import { serveFolder } from '../src/cli/site-server.ts';
import { SITE } from './serve.ts';
import { diagram, expect } from './support.ts';

/** With service workers, and a copy of the site on a server that the test may stop or update. */
export const test = base.extend({
  serviceWorkers: 'allow',
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  site: async ({}, provide) => {
    const root = mkdtempSync(join(tmpdir(), 'stemma-site-'));
    const folder = join(root, 'app');
    const deploy = (build: string) => {
      rmSync(folder, { recursive: true, force: true });
      cpSync(build, folder, { recursive: true });
    };
    deploy(SITE);
    const server = await serveFolder(root, 0);
    const stop = () => (server.close(), server.closeAllConnections());
    await provide({ folder, url: `http://127.0.0.1:${server.address().port}/app/`, deploy, stop });
    stop();
    rmSync(root, { recursive: true });
  },
  baseURL: ({ site }, provide) => provide(site.url),
});

/** Opens any version of the page, and waits for its service worker. */
export async function visit(page: Page) {
  await page.goto('./');
  await expect(diagram(page)).toBeVisible();
  await page.evaluate(() => document.activeElement.blur());
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null, null, {
    timeout: 90_000,
  });
}

/** The addresses of the files in all offline caches that match a pattern. */
export async function cached(page: Page, pattern: RegExp) {
  const addresses = await page.evaluate(async () => {
    const lists = (await caches.keys()).map(async (name) => (await caches.open(name)).keys());
    return (await Promise.all(lists)).flat().map(({ url }) => url);
  });
  return addresses.filter((address) => pattern.test(address));
}
