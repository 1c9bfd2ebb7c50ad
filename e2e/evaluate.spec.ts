import { list } from './lists.ts';
import { downloaded, drop, expect, expectAccessible, goTo, open, test } from './support.ts';

/** A list's nth candidate, which serves as its gold tree. */
const nth = (text: string, n: number) => `${text.split('\n')[2 * n]}\n`;

test.beforeEach(async ({ page }) => {
  await open(page);
  await goTo(page, 'Evaluate');
});

test('gold and lists give the table and plots, which export, and a sentence opens beside its gold', async ({
  page,
}) => {
  const lists = [list('Ann', 50), list('Bob', 50)];
  await drop(
    page,
    { 'gold.mrg': nth(lists[0], 1) + nth(lists[1], 45) },
    page.getByRole('group', { name: 'Gold trees' }),
  );
  await drop(
    page,
    { 'lists.txt': lists.join('') },
    page.getByRole('group', { name: 'K-best lists' }),
  );
  await expect(page.getByRole('row', { name: /^oracle best F 50 100.00 100.00/ })).toBeVisible();
  await expect(page.getByRole('row', { name: /^combined / })).toHaveCount(5);
  await expectAccessible(page);

  const saved = async (name) =>
    (
      await downloaded(page, () => page.getByRole('button', { name, exact: true }).click())
    ).bytes.toString();
  expect(await saved('CSV')).toContain('"oracle best F",50,100,100');
  expect(await saved('LaTeX')).toContain('oracle best F & 50 & 100.00');
  const plot = await saved('SVG of F of each scorer');
  expect(plot).toMatch(/^<svg[^>]*xmlns=.*oracle best/s);
  expect(plot).not.toContain('var(');

  await page.getByLabel('Scorer in focus').selectOption('pcfg');
  await page.getByRole('group', { name: /^Most/ }).getByRole('button').first().click();
  await expect(page.getByRole('article', { name: 'Gold' })).toBeVisible();
  await page.getByRole('button', { name: 'Back to Evaluate' }).click();
  await expect(page.getByRole('table')).toBeVisible();
});

test('files that do not line up get a message that names the first such sentence', async ({
  page,
}) => {
  const gold = nth(list('Ann', 5), 1) + nth(list('Cy', 5), 1);
  await drop(
    page,
    { 'gold.mrg': gold, 'lists.5best': list('Ann', 5) + list('Bob', 5) },
    page.getByRole('heading', { name: 'Evaluate', exact: true }),
  );
  await expect(page.getByRole('alert')).toContainText(/[Ss]entence 2/);
});

test('the demonstration runs in one click', async ({ page }) => {
  await page.getByRole('button', { name: 'Run the demonstration' }).click();
  await expect(page.getByText(/^20 sentences, scored with/)).toBeVisible({ timeout: 90_000 });
  await expect(page.getByRole('figure')).toHaveCount(2);
});
