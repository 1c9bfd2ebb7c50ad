import {
  blocks,
  diagram,
  downloaded,
  expect,
  expectAccessible,
  expectSaved,
  open,
  press,
  test,
  useSmallModel,
  word,
} from './support.ts';

useSmallModel();

test('a document’s labels are set, drawn, kept and exported', async ({ page }) => {
  await open(page);
  await word(page, 'ferry').click();
  await page.getByRole('button', { name: 'Labels…' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('1st actant').fill('<soggetto>');
  await dialog.getByRole('button', { name: 'Add a label' }).click();
  await dialog.getByLabel('New label').fill('circumstant');
  await press(page, 'Enter');
  await expect(dialog.getByRole('alert')).toContainText('already stands for');
  await expectAccessible(page);
  await dialog.getByLabel('New label').fill('attributo');
  await press(page, 'Enter');

  await word(page, 'old').click();
  await page
    .getByRole('group', { name: 'Function' })
    .getByRole('button', { name: 'attributo' })
    .click();
  await expectSaved(page);
  await page.reload();
  for (const name of ['<soggetto>', 'attributo'])
    await expect(diagram(page).locator('text').getByText(name)).toBeVisible();
  expect(await blocks(page)).toContain('  old: adjective, attributo');

  await press(page, 'ControlOrMeta+s');
  const save = dialog.getByRole('button', { name: 'Download' });
  const { bytes } = await downloaded(page, () => save.click());
  expect(bytes.toString()).toMatch(/>&lt;soggetto&gt;<.*>attributo</s);
});

test('in the stemma the panel has Tesnière’s letters, and corrects transferrers', async ({
  page,
}) => {
  await open(page);
  await page.getByRole('button', { name: 'Tesnière’s notation' }).click();
  await word(page, 'across').click();
  const letters = page.getByRole('group', { name: 'Derived category' }).getByRole('button');
  await expect(letters).toHaveText(['I', 'O', 'A', 'E']);
  await press(page, 'a');
  await expect(letters.nth(2)).toHaveAttribute('aria-pressed', 'true');

  const unmarked = diagram(page).locator('text').getByText('Ø');
  const before = await unmarked.count();
  await page.getByRole('button', { name: 'Unmark as a transferrer' }).click();
  await expect(unmarked).toHaveCount(before + 1);
  await expectAccessible(page);
});
