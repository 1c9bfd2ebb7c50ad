// Takes the pictures of the README and the guide from the built site: npm run screenshots -- CORPORA
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { serveFolder } from '../../src/cli/site-server.ts';
import { LAUNCH_OPTIONS } from '../check/chromium.ts';

/** The sentence of dev.50best.gz that the README shows, counted from 1. */
const SENTENCE = 55;

const server = await serveFolder('dist/site', 0);
const browser = await chromium.launch(LAUNCH_OPTIONS);
const page = await browser.newPage({
  viewport: { width: 1440, height: 900 },
  serviceWorkers: 'block',
});

async function shoot(
  name: string,
  clip?: { x: number; y: number; width: number; height: number },
): Promise<void> {
  await page.mouse.move(900, 20);
  await page.screenshot({ path: `docs/images/${name}.png`, clip });
}

await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
// The port is any free one, so the page would say where documents usually are.
await page.locator('.elsewhere').evaluate((note) => note.toggleAttribute('hidden'));
await page.getByTestId('score').waitFor();
await page.getByRole('tree').locator('text', { hasText: 'lake' }).click();
await shoot('view');

// The first suggestions do not wait for the network, but have it loaded.
await page.keyboard.press('g');
await page.waitForTimeout(10_000);
await page.keyboard.press('Escape');
await page.keyboard.press('g');
await page.getByRole('region', { name: 'Likeliest governors' }).waitFor();
await page.keyboard.press('Home');
await shoot('governor', { x: 265, y: 49, width: 1175, height: 660 });
await page.keyboard.press('Escape');

const chooser = page.waitForEvent('filechooser');
await page.getByRole('button', { name: 'Open', exact: true }).click();
await (await chooser).setFiles(join(process.argv[2], 'kbest', 'dev.50best.gz'));
await page.getByRole('button', { name: 'Dismiss this note' }).click();
await page.getByLabel('Sentence number').fill(String(SENTENCE));
await page.keyboard.press('Enter');
await page.getByRole('navigation').getByRole('button', { name: 'Compare' }).click();
await page.locator('.terms li').first().waitFor();
await page.getByText('Saved', { exact: true }).waitFor();
await shoot('compare');

await browser.close();
server.close();
