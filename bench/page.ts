import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { readBrackets } from '../src/tree/brackets.ts';
import { leavesOf } from '../src/tree/tree.ts';
import { inBrowser, openFile, visit } from './browser.ts';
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

async function measureTreebank(page: Page, treebank: string): Promise<void> {
  const tasks = await page.evaluateHandle(() => {
    const durations: number[] = [];
    new PerformanceObserver((list) =>
      durations.push(...list.getEntries().map((task) => task.duration)),
    ).observe({ type: 'longtask' });
    return durations;
  });
  const { first, all } = await openFile(page, treebank);
  report('open train-craft.mrg: first diagram', first, 's');
  report('  all searchable', all, 's');
  report(
    '  longest task on the page’s thread (0: none over 50)',
    Math.max(0, ...(await tasks.jsonValue())),
    'ms',
  );
}

async function measureScrolling(page: Page, lists: string): Promise<void> {
  await openFile(page, lists);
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
  await inBrowser('dist', measureScripts);
  await inBrowser('dist', async (page, url) => {
    await visit(page, url);
    await measurePaste(page, join(folder, 'treebanks', 'train-masc.mrg'));
    await measureTreebank(page, join(folder, 'treebanks', 'train-craft.mrg'));
    await measureScrolling(page, join(folder, 'kbest', 'dev-first200.1000best.gz'));
  });
}
