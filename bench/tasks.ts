// The page's long tasks, each in a new browser.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { LIMITS } from '../src/base/limits.ts';
import { checksum } from '../src/learn/container.ts';
import { languageOf } from '../src/parse/languages.ts';
import { inBrowser, openFile, until, visit } from './browser.ts';
import { sideBySide, stopwatch, type Figures, type Setup } from './report.ts';

/** Gives a stopwatch that started with the command. */
async function runCommand(page: Page, title: string): Promise<() => number> {
  await page.keyboard.press('ControlOrMeta+k');
  const option = page.getByRole('dialog').getByRole('option', { name: title }).first();
  await option.hover();
  const seconds = stopwatch();
  await option.click();
  return seconds;
}

async function sortByDoubt(page: Page): Promise<Figures> {
  const seconds = await runCommand(page, 'Sort by doubt');
  await until(page, '.listing', /Most doubtful/);
  const first = seconds();
  await until(page, '.listing span', /^Most doubtful first$/);
  return { 'first results, s': first, 'all, s': seconds() };
}

async function compare(page: Page): Promise<Figures> {
  const seconds = stopwatch();
  await page.getByRole('navigation').getByRole('button', { name: 'Compare' }).click();
  await until(page, '.pinned article');
  return { 'first results, s': seconds() };
}

/** From Enter to the diagram, with the parsers' files cached. */
async function firstSentence(page: Page, delay: number): Promise<Figures> {
  const addresses = Object.values(languageOf().files).map(
    (path) => `${path}?v=${checksum(readFileSync(`public/${path}`))}`,
  );
  await page.evaluate(
    async (files) => (await caches.open(`stemma ${new URL('./', location.href)}`)).addAll(files),
    addresses,
  );
  const box = page.getByRole('textbox', { name: 'New sentence or tree' });
  await box.pressSequentially("The children didn't see the boat.", { delay });
  const seconds = stopwatch();
  await page.keyboard.press('Enter');
  await until(page, '#diagram svg', /boat/);
  return { 'time, s': seconds() };
}

/** Resident memory in MB, of the largest process that holds a page and of the browser's own. */
async function memoryGauge(page: Page): Promise<() => [number, number]> {
  const session = await page.context().browser()?.newBrowserCDPSession();
  const processes = (await session?.send('SystemInfo.getProcessInfo'))?.processInfo ?? [];
  const largest = (kind: string): number => {
    const ids = processes.filter(({ type }) => type === kind).map(({ id }) => id);
    const sizes = execFileSync('ps', ['-o', 'rss=', '-p', ids.join()], { encoding: 'utf8' });
    return Math.max(...sizes.split('\n').map(Number)) / 1024;
  };
  return () => [largest('renderer'), largest('browser')];
}

async function exportAll(page: Page, format: string): Promise<Figures> {
  await runCommand(page, 'Export');
  const dialog = page.getByRole('dialog', { name: 'Export' });
  await dialog.getByRole('radio', { name: format }).check();
  await dialog.getByLabel('What to export').selectOption('document');
  const gauge = await memoryGauge(page);
  const samples = [gauge()];
  const timer = setInterval(() => samples.push(gauge()), 100);
  const seconds = stopwatch();
  try {
    const download = page.waitForEvent('download');
    await dialog.getByRole('button', { name: /^Download/ }).click();
    await (await download).path();
  } finally {
    clearInterval(timer);
  }
  const [[before, browserBefore]] = samples;
  return {
    'time, s': seconds(),
    'the page’s memory before, MB': before,
    'the page’s memory at its peak, MB': Math.max(...samples.map(([own]) => own)),
    'the same with what the browser’s process gained, MB': Math.max(
      ...samples.map(([own, browser]) => own + browser - browserBefore),
    ),
  };
}

export async function measureTasks(setup: Setup): Promise<void> {
  const { corpora, scratch } = setup;
  const measure = (
    name: string,
    file: string,
    task: (page: Page) => Promise<Figures>,
  ): Promise<void> =>
    sideBySide(setup, name, (build) =>
      inBrowser(build, async (page, url) => {
        await visit(page, url);
        await openFile(page, file);
        return task(page);
      }),
    );
  for (const delay of [100, 0])
    await sideBySide(setup, `the first sentence, typed at ${delay} ms a key`, (build) =>
      inBrowser(build, async (page, url) => {
        await visit(page, url);
        return firstSentence(page, delay);
      }),
    );
  await measure(
    'Sort by doubt on dev.50best',
    join(corpora, 'kbest', 'dev.50best.gz'),
    sortByDoubt,
  );

  const packed = readFileSync(join(corpora, 'kbest', 'dev-first200.1000best.gz'));
  const lists = gunzipSync(packed).toString().split('\n\n');
  const file = join(scratch, 'input.txt');
  for (const [words, index] of [
    [25, 4],
    [67, 71],
  ]) {
    writeFileSync(file, lists[index]);
    await measure(`first Compare of a 1,000-best list of ${words} words`, file, compare);
  }
  writeFileSync(file, lists[4]);
  await sideBySide(setup, 'first Compare of 25 words while the network never comes', (build) =>
    inBrowser(build, async (page, url) => {
      await page.context().route('**/models/grammar.bin*', () => undefined);
      await visit(page, url);
      await openFile(page, file);
      return compare(page);
    }),
  );

  const trees = readFileSync(join(corpora, 'treebanks', 'train-craft.mrg'), 'utf8')
    .trim()
    .split('\n');
  writeFileSync(
    file,
    Array.from({ length: LIMITS.sentences }, (_, i) => trees[i % trees.length]).join('\n'),
  );
  for (const format of ['XML', 'JSON', 'CoNLL-U'])
    await measure(`export 100,000 sentences as ${format}`, file, (page) => exportAll(page, format));
}
