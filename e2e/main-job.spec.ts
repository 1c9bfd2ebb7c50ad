import { list } from './lists.ts';
import {
  blocks,
  downloaded,
  drop,
  expect,
  expectSaved,
  goTo,
  open,
  press,
  sentences,
  test,
  word,
} from './support.ts';

test('a 50-best list is compared, corrected, reloaded, exported and imported again', async ({
  page,
}) => {
  await open(page);
  await drop(page, { 'sales.50best': list('Ann', 50) + list('Bob', 50) + list('Cy', 50) });
  await sentences(page).getByText('Bob sold').click();
  await expect(word(page, 'Bob')).toBeVisible();
  const first = await blocks(page);

  await goTo(page, 'Compare');
  const rival = page
    .getByRole('region', { name: 'Candidates' })
    .getByRole('article')
    .filter({ hasText: 'Adopt' })
    .first();
  await rival.getByRole('button', { name: 'Why' }).click();
  await expect(
    page
      .getByRole('region', { name: 'Why' })
      .getByText(/depends? on .*, not on/)
      .first(),
  ).toBeVisible();
  await rival.getByRole('button', { name: 'Adopt' }).click();
  await goTo(page, 'View');
  await expect(word(page, 'Bob')).toBeVisible();
  expect(await blocks(page)).not.toEqual(first);

  await word(page, 'and').click();
  await press(page, 'Shift+C');
  await word(page, 'Leeds').click();
  const corrected = await blocks(page);
  expect(corrected).toContainEqual(expect.stringContaining('near Leeds: conjunct'));
  await expectSaved(page);
  await page.reload();
  await expect.poll(() => blocks(page)).toEqual(corrected);

  const exported = async (format: string) => {
    await page.getByRole('button', { name: 'Export', exact: true }).click();
    await page.getByRole('radio', { name: format }).check();
    await page.getByLabel('What to export').selectOption('document');
    const file = await downloaded(page, () =>
      page.getByRole('button', { name: /^Download/ }).click(),
    );
    await expect(page.getByRole('dialog')).toHaveCount(0);
    return file;
  };
  const files = [await exported('XML'), await exported('CoNLL-U'), await exported('JSON')];
  for (const { name, bytes } of files) {
    await drop(page, { [name]: bytes });
    await expect(word(page, 'Ann')).toBeVisible();
    await sentences(page).getByText('Bob sold').click();
    await expect.poll(() => blocks(page)).toEqual(corrected);
  }
  const sentencesOf = ({ bytes }) => JSON.parse(bytes.toString()).sentences;
  expect(sentencesOf(await exported('JSON'))).toEqual(sentencesOf(files[2]));
});
