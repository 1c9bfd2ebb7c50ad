import type { Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import {
  command,
  downloaded,
  drop,
  expect,
  expectAccessible,
  goTo,
  input,
  open,
  paste,
  test,
  word,
  useSmallModel,
} from './support.ts';

useSmallModel();

test.beforeEach(({ page }) => open(page));

const dialog = (page: Page) => page.getByRole('dialog', { name: 'Export' });

/** Opens the dialog and fills it in. */
async function choose(page: Page, format: string, fields: Record<string, string> = {}) {
  await command(page, 'Export');
  await dialog(page).getByRole('radio', { name: format }).check();
  for (const [label, value] of Object.entries(fields))
    await dialog(page).getByLabel(label, { exact: true }).selectOption(value);
}

const save = (page: Page) =>
  downloaded(page, () =>
    dialog(page)
      .getByRole('button', { name: /^Download/ })
      .click(),
  );

async function openExamples(page: Page, times = 1) {
  await drop(page, {
    'examples.mrg': readFileSync('test/fixtures/examples.mrg', 'utf8').repeat(times),
  });
  await expect(word(page, 'singing')).toBeVisible();
}

test('the preview follows the options, and the SVG is what it showed', async ({ page }) => {
  await choose(page, 'SVG', { Notation: 'stemma', Colours: 'monochrome', Tags: 'shown' });
  const preview = dialog(page).getByRole('img', { name: /^Preview/ });
  await expect(preview.getByText('I', { exact: true })).toHaveCSS('fill', 'rgb(64, 64, 64)');
  const shown = await preview.locator('text').allTextContents();
  expect(shown).toContain('VBZ');
  await expectAccessible(page);

  const svg = (await save(page)).bytes.toString();
  expect([...svg.matchAll(/>([^<]*)<\/text>/g)].map(([, text]) => text)).toEqual(shown);
  expect(svg).toContain('#404040');
});

test('a PNG at 600 dpi says so, and is drawn to its far edge though wider than a canvas', async ({
  page,
}) => {
  await paste(
    page,
    `(S (VB list) (NP ${'(NN incomprehensibilities) (, ,) '.repeat(14)} (CC and) (NN more)))`,
  );
  await expect(word(page, 'more')).toBeAttached();
  await choose(page, 'PNG', { Resolution: '600', Layout: 'columns' });
  const { bytes } = await save(page);
  expect(bytes.readUInt32BE(16)).toBeGreaterThan(16_384);
  expect(Math.round(bytes.readUInt32BE(bytes.indexOf('pHYs') + 4) * 0.0254)).toBe(600);

  const inkAtTheEnd = await page.evaluate(async (base64) => {
    const blob = new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]);
    const image = await createImageBitmap(blob);
    const context = new OffscreenCanvas(400, image.height).getContext('2d')!;
    context.drawImage(image, 400 - image.width, 0);
    const { data } = context.getImageData(0, 0, 400, image.height);
    return data.filter((value) => value < 60).length / data.length;
  }, bytes.toString('base64'));
  expect(inkAtTheEnd).toBeGreaterThan(0.003);
  expect(inkAtTheEnd).toBeLessThan(0.2);
});

test('a figure is copied as an image, and TikZ as text', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await choose(page, 'PNG');
  await dialog(page).getByRole('button', { name: 'Copy image' }).click();
  await expect(dialog(page).getByRole('status')).toHaveText('Copied.');
  expect(await page.evaluate(async () => (await navigator.clipboard.read())[0].types)).toEqual([
    'image/png',
  ]);

  await dialog(page).getByRole('radio', { name: 'TikZ' }).check();
  await dialog(page).getByRole('button', { name: 'Copy code' }).click();
  await expect(dialog(page).getByRole('status')).toHaveText('Copied.');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('{ferry}');
});

test('a PDF embeds the fonts of other scripts, and names a word that it has no font for', async ({
  page,
}) => {
  await paste(page, input('odd-scripts.txt').toString().replace('wrote', 'தமிழ்'));
  await expect(word(page, 'Zoë')).toBeVisible();
  await choose(page, 'PDF');
  expect((await save(page)).bytes.toString('latin1')).toMatch(/NotoSerifHebrew[^]*NotoSerifCJK/);
  await expect(page.getByText(/lack letters of “தமிழ்”/).first()).toBeVisible();
});

test('a whole document becomes a PDF of many pages, a zip, or data', async ({ page }) => {
  await openExamples(page);
  await choose(page, 'PDF', { 'What to export': 'document' });
  expect((await save(page)).bytes.toString('latin1').match(/\/Type \/Page\n/g)).toHaveLength(13);

  await choose(page, 'SVG', { 'What to export': 'document' });
  const files = unzipSync((await save(page)).bytes);
  expect(Object.keys(files)).toHaveLength(13);
  expect(strFromU8(files['0013.svg'])).toContain('>ferry<');

  await choose(page, 'CoNLL-U');
  await expect(dialog(page).getByRole('region', { name: 'Preview' })).toContainText('singing');
  await expectAccessible(page);
  const { name, bytes } = await save(page);
  expect(name).toMatch(/^examples.*\.conllu$/);
  expect(bytes.toString().match(/^# text = /gm)).toHaveLength(13);
  await expect(page.getByText(/^Last exported/)).toBeVisible();
});

test('a long export shows its progress, and gives no file when it is cancelled', async ({
  page,
}) => {
  const names = [];
  page.on('download', (download) => names.push(download.suggestedFilename()));
  await openExamples(page, 40);
  await choose(page, 'PNG', { 'What to export': 'document', Resolution: '600' });
  await dialog(page)
    .getByRole('button', { name: /^Download/ })
    .click();
  await expect(page.getByRole('progressbar', { name: /Exporting/ })).toBeVisible();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByRole('progressbar', { name: /Exporting/ })).toBeHidden();
  expect(names).toEqual([]);
});

test('a comparison stacks the candidates and dashes their differences', async ({ page }) => {
  await drop(page, { 'list.txt': input('kbest-bllip.txt') });
  await expect(word(page, 'ferry')).toBeHidden();
  await goTo(page, 'Compare');
  await expect(page.getByRole('button', { name: /Adopt/ }).first()).toBeVisible();
  await choose(page, 'SVG');
  await expect(dialog(page).getByLabel('What to export')).toHaveValue('comparison');
  const { name, bytes } = await save(page);
  expect(name).toMatch(/-candidates\.svg$/);
  expect(bytes.toString()).toContain('<title>2 diagrams</title>');
  expect(bytes.toString()).toContain('stroke-dasharray="5 4"');
});
