import { cached, test, visit } from './own-site.ts';
import { blocks, command, downloaded, expect, goTo, open, paste, press } from './support.ts';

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
  await expect.poll(() => cached(page, /models\//)).toHaveLength(3);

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
  await command(page, 'Credits');
  await page.goto(await page.getByRole('link', { name: 'notices' }).evaluate((a) => a.href));
  await expect(page.locator('pre')).toContainText('source-sans-3');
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
