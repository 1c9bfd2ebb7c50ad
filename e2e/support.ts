import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { SMALL_SITE } from './serve.ts';

export { expect };

/** Every test also fails on a console error, or on a request to another host. */
export const test = base.extend({
  context: async ({ context, baseURL }, provide) => {
    const faults = [];
    context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    context.on('weberror', (error) => faults.push(String(error.error())));
    context.on('request', (request) => {
      const url = request.url();
      if (!url.startsWith(baseURL) && !url.startsWith('blob:')) faults.push(`requested ${url}`);
    });
    await provide(context);
    expect(faults).toEqual([]);
  },
});

/** For tests of anything but the shipped model, which takes each new page two seconds to unpack. */
export function useSmallModel() {
  test.use({ baseURL: ({ baseURL }, provide) => provide(baseURL + SMALL_SITE) });
}

export function input(name: string) {
  return readFileSync(`test/fixtures/inputs/${name}`);
}

/** Leaves the box for new sentences, so that keys are commands. */
export async function open(page: Page) {
  await page.goto('./');
  await expect(diagram(page)).toBeVisible();
  await entry(page).blur();
}

export function entry(page: Page) {
  return page.getByRole('textbox', { name: 'New sentence or tree' });
}

export function diagram(page: Page) {
  return page.getByRole('tree');
}

/** A word of the main diagram. */
export function word(page: Page, form: string) {
  return diagram(page).locator('text[data-word]').getByText(form, { exact: true }).first();
}

/** The structure as a screen reader hears it: a line for each block, indented by its level. */
export function blocks(page: Page) {
  return diagram(page)
    .getByRole('treeitem')
    .evaluateAll((items) =>
      items.map((item) => ' '.repeat(Number(item.ariaLevel) - 1) + item.textContent),
    );
}

export async function paste(page: Page, text: string) {
  await page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);
}

/** Drops files, given by name and content, on the page or on a part of it. */
export async function drop(
  page: Page,
  files: Record<string, string | Buffer>,
  target = page.locator('main'),
) {
  const encoded = Object.entries(files).map(([name, content]) => [
    name,
    Buffer.from(content).toString('base64'),
  ]);
  const dataTransfer = await page.evaluateHandle((entries) => {
    const transfer = new DataTransfer();
    for (const [name, base64] of entries)
      transfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
    return transfer;
  }, encoded);
  await target.dispatchEvent('drop', { dataTransfer });
}

export async function goTo(page: Page, title: string) {
  await page.getByRole('navigation').getByRole('button', { name: title }).click();
}

/** Runs a command through the palette. */
export async function command(page: Page, title: string) {
  await page.keyboard.press('ControlOrMeta+k');
  await page.getByRole('dialog').getByRole('option', { name: title }).first().click();
}

export async function expectSaved(page: Page) {
  await expect(page.getByTestId('save-status')).toHaveText('Saved');
}

/** The name and bytes of the file that an action downloads. */
export async function downloaded(page: Page, action: () => Promise<unknown>) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** Checks the screen as it stands with axe, in both themes. */
export async function expectAccessible(page: Page) {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    // The page has no frames, and its themes differ in colour alone.
    const axe = new AxeBuilder({ page }).setLegacyMode();
    if (colorScheme === 'dark') axe.withRules(['color-contrast', 'link-in-text-block']);
    const { violations } = await axe.analyze();
    const found = violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
    expect(found, `axe in the ${colorScheme} theme`).toEqual([]);
  }
}

export function editor(page: Page) {
  return page.getByRole('textbox', { name: 'Brackets of this sentence' });
}

export async function openEditor(page: Page) {
  const toggle = page.getByRole('button', { name: 'Edit the brackets' });
  if ((await toggle.getAttribute('aria-expanded')) === 'false') await toggle.click();
  await editor(page).click();
}

/** Replaces the text of the bracket editor. */
export async function typeTree(page: Page, text: string) {
  await openEditor(page);
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

export async function press(page: Page, keys: string) {
  for (const key of keys.split(' ')) await page.keyboard.press(key);
}

export function sentences(page: Page) {
  return page.getByRole('listbox', { name: 'Sentences' }).getByRole('option');
}
