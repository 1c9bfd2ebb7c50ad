import { mkdtempSync, rmSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { LAUNCH_OPTIONS } from '../scripts/check/chromium.ts';
import { serveFolder } from '../src/cli/site-server.ts';
import { stopwatch } from './report.ts';

/** Serves a build's site to a new browser. Its profile is on disk, as a private one stores in memory. */
export async function inBrowser<T>(
  build: string,
  work: (page: Page, url: string) => Promise<T>,
): Promise<T> {
  const server = await serveFolder(join(build, 'site'), 0);
  const profile = mkdtempSync(join(tmpdir(), 'stemma-bench-'));
  const context = await chromium.launchPersistentContext(profile, {
    ...LAUNCH_OPTIONS,
    viewport: { width: 1440, height: 900 },
    serviceWorkers: 'block',
  });
  context.setDefaultTimeout(300_000);
  try {
    return await work(
      context.pages()[0],
      `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    );
  } finally {
    await context.close();
    server.close();
    rmSync(profile, { recursive: true });
  }
}

export async function visit(page: Page, url: string): Promise<void> {
  await page.goto(url);
  await page.getByTestId('score').waitFor();
}

/** Looks at every frame, where a locator would look only twice a second. */
export async function until(page: Page, selector: string, text = /./): Promise<void> {
  await page.waitForFunction(
    ({ selector, text }) => text.test(document.querySelector(selector)?.textContent ?? ''),
    { selector, text },
  );
}

/** Resolves when the file has been read and stored. Gives the seconds to its first diagram and its end. */
export async function openFile(page: Page, path: string): Promise<{ first: number; all: number }> {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open', exact: true }).click();
  const before = await page.locator('#diagram svg').getAttribute('aria-label');
  await chooser;
  const seconds = stopwatch();
  await (await chooser).setFiles(path);
  await page.waitForFunction(
    (old) => document.querySelector('#diagram svg')?.ariaLabel !== old,
    before,
  );
  const first = seconds();
  await until(page, 'main .note', /Read [\d,]+ sentence/);
  const all = seconds();
  await until(page, '[data-testid=save-status]', /^Saved$/);
  return { first, all };
}
