import type { Page } from '@playwright/test';
import {
  blocks,
  drop,
  entry,
  expect,
  goTo,
  input,
  open,
  press,
  sentences,
  test,
  useSmallModel,
} from './support.ts';

useSmallModel();

test.beforeEach(({ page }) => open(page));

/** Presses the keys in the places of these letters, as an input method reports them. */
async function pressUntold(page: Page, letters: string) {
  const session = await page.context().newCDPSession(page);
  for (const letter of letters) {
    const key = { key: 'Process', code: `Key${letter}`, windowsVirtualKeyCode: 229 };
    await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', ...key });
  }
}

test('with an input method on, hints change a governor, and its Enter submits nothing', async ({
  page,
}) => {
  await expect(page.getByRole('link', { name: '127.0.0.1:4959' })).toBeVisible();
  await pressUntold(page, 'H');
  const hints = page.getByRole('region', { name: 'Hints' }).getByRole('button');
  await expect(page.locator('#diagram kbd')).toHaveCount((await blocks(page)).length);
  const hintOf = (text) => hints.filter({ hasText: text }).locator('kbd').innerText();
  await pressUntold(page, (await hintOf('lake')) + (await hintOf('{cars and bicycles}')));
  await expect
    .poll(() => blocks(page))
    .toContain('  across the lake: noun transferred to adjective');

  await entry(page).fill('(S (NN 猫))');
  // Chromium and Firefox say that they compose. Safari has ended by then, and gives only the code.
  for (const sign of [{ isComposing: true }, { keyCode: 229 }])
    await entry(page).dispatchEvent('keydown', { key: 'Enter', ...sign });
  await expect(entry(page)).toHaveValue('(S (NN 猫))');
  await press(page, 'Enter');
  await expect(sentences(page)).toHaveCount(2);
});

test('Back, Forward and a reload return to a document, sentence and page', async ({ page }) => {
  await drop(page, { 'three.mrg': input('odd-repeated.mrg') });
  await expect(sentences(page)).toHaveCount(3);
  await press(page, '] ]');
  await expect(page).toHaveTitle('three.mrg · sentence 3 · View · Stemma');
  await goTo(page, 'Statistics');
  await page.reload();
  await expect(page).toHaveTitle(/sentence 3 · Statistics/);
  for (const title of [/sentence 3 · View/, /three.mrg · sentence 1/, /Scratchpad/]) {
    await page.goBack();
    await expect(page).toHaveTitle(title);
  }
  await page.goForward();
  await expect(sentences(page)).toHaveCount(3);
});
