import { readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium, type Page } from '@playwright/test';
import { LAUNCH_OPTIONS } from '../scripts/check/chromium.ts';
import { serveFolder } from '../src/cli/site-server.ts';
import { readBrackets } from '../src/tree/brackets.ts';
import { leavesOf } from '../src/tree/tree.ts';
import { median, report } from './report.ts';

const SITE = 'dist/site';

/** Lets one more script through each time, until those let through are enough to draw. */
async function measureScripts(page: Page, url: string): Promise<void> {
  const waiting: (() => Promise<void>)[] = [];
  let bytes = 0;
  await page.route('**/*.js', (route) => {
    waiting.push(() => {
      bytes += gzipSync(readFileSync(join(SITE, new URL(route.request().url()).pathname))).length;
      return route.continue();
    });
  });
  await page.goto(url, { waitUntil: 'commit' });
  while (!(await page.getByRole('tree').isVisible())) {
    await waiting.shift()?.();
    await page.waitForTimeout(500);
  }
  report('JavaScript for the first diagram, gzipped', bytes / 1000, 'kB');
  await page.unrouteAll({ behavior: 'ignoreErrors' });
}

/** From the paste event to the end of the frame in which the new diagram is painted. */
function timePaste(text: string): Promise<number> {
  const label = (): unknown => document.querySelector('#diagram svg')?.ariaLabel;
  const [before, start] = [label(), performance.now()];
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  return new Promise((resolve) => {
    const check = (): unknown =>
      label() === before
        ? requestAnimationFrame(check)
        : setTimeout(() => resolve(performance.now() - start));
    requestAnimationFrame(check);
  });
}

async function measurePaste(page: Page, treebank: string): Promise<void> {
  const trees = readFileSync(treebank, 'utf8').trim().split('\n');
  const times: number[] = [];
  for (const tree of trees
    .filter((line) => leavesOf(readBrackets(line)).length === 40)
    .slice(0, 15)) {
    times.push(await page.evaluate(timePaste, tree));
    await page.waitForTimeout(300);
  }
  report(`paste to drawn diagram, 40 words, median of ${times.length}`, median(times), 'ms');
}

/** Resolves when the file has been read and its first diagram drawn; gives the seconds to each. */
async function timeOpening(page: Page, path: string): Promise<{ first: number; all: number }> {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open', exact: true }).click();
  const before = await page.locator('#diagram svg').getAttribute('aria-label');
  await chooser;
  const start = performance.now();
  await (await chooser).setFiles(path);
  await page.waitForFunction(
    (old) => document.querySelector('#diagram svg')?.ariaLabel !== old,
    before,
  );
  const first = (performance.now() - start) / 1000;
  await page.waitForFunction(() =>
    /Read [\d,]{3,} sentences/.test(document.querySelector('main .note')?.textContent ?? ''),
  );
  return { first, all: (performance.now() - start) / 1000 };
}

async function measureTreebank(page: Page, treebank: string): Promise<void> {
  const tasks = await page.evaluateHandle(() => {
    const durations: number[] = [];
    new PerformanceObserver((list) =>
      durations.push(...list.getEntries().map((task) => task.duration)),
    ).observe({ type: 'longtask' });
    return durations;
  });
  const { first, all } = await timeOpening(page, treebank);
  await page.getByTestId('save-status').getByText('Saved', { exact: true }).waitFor();
  report('open train-craft.mrg: first diagram', first, 's');
  report('  all searchable', all, 's');
  report(
    '  longest task on the page’s thread (0: none over 50)',
    Math.max(0, ...(await tasks.jsonValue())),
    'ms',
  );
}

async function measureScrolling(page: Page, lists: string): Promise<void> {
  await timeOpening(page, lists);
  await page.getByRole('option', { name: /^5 / }).click();
  await page.getByRole('navigation').getByRole('button', { name: 'Compare' }).click();
  await page.locator('.terms li').first().waitFor();
  const frames = await page.getByRole('region', { name: 'Candidates' }).evaluate(async (cards) => {
    const times: number[] = [];
    for (let frame = 0; frame < 300; frame++) {
      const start = performance.now();
      cards.scrollTop += 60;
      await new Promise(requestAnimationFrame);
      times.push(performance.now() - start);
    }
    return times.sort((a, b) => a - b);
  });
  report('scroll a 1,000-best list, 60 px a frame: median frame', median(frames), 'ms');
  report('  95th percentile', frames[Math.floor(0.95 * frames.length)], 'ms');
}

export async function measurePage(folder: string): Promise<void> {
  const server = await serveFolder(SITE, 0);
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const browser = await chromium.launch(LAUNCH_OPTIONS);
  const newPage = (): Promise<Page> =>
    browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
  try {
    const first = await newPage();
    await measureScripts(first, url);
    await first.close();
    const page = await newPage();
    page.setDefaultTimeout(180_000);
    await page.goto(url);
    await page.getByTestId('score').waitFor();
    await measurePaste(page, join(folder, 'treebanks', 'train-masc.mrg'));
    await measureTreebank(page, join(folder, 'treebanks', 'train-craft.mrg'));
    await measureScrolling(page, join(folder, 'kbest', 'dev-first200.1000best.gz'));
  } finally {
    await browser.close();
    server.close();
  }
}
