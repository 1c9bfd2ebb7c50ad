import { OTHER_UD, UD, withoutOurKeys } from '../test/support/ud.ts';
import { downloaded, drop, expect, expectAccessible, expectSaved, goTo } from './support.ts';
import { open, press, sentences, test, word } from './support.ts';

test('a UD file is compared, corrected, reloaded and exported, and nothing is lost', async ({
  page,
}) => {
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  await open(page);
  await drop(page, { 'a.conllu': UD, 'b.conllu': OTHER_UD });
  await button('Take the files as candidates').click();
  await expect(sentences(page)).toHaveText([/parle du chat, et/, /voit l'homme/]);
  await sentences(page).last().click();
  await goTo(page, 'Compare');
  await expect(page.getByRole('article').first()).toBeVisible();
  await expect(page.getByText('This order is without the network')).toBeHidden();
  await page.getByRole('button', { name: 'of the vote' }).first().click();
  await expect(page.getByRole('article').first()).toContainText('Links');
  await expect(page.getByText('trained on English')).toBeHidden();
  await page.getByRole('article').filter({ hasText: 'b.conllu' }).getByText('Adopt').click();

  await goTo(page, 'View');
  await word(page, 'homme').click();
  await press(page, 'a e');
  await page.getByLabel('Lemma').fill('Homme');
  await expectAccessible(page);
  await press(page, 'Enter');
  await expectSaved(page);
  await page.reload();

  await button('Export').click();
  await page.getByRole('dialog').getByText('CoNLL-U', { exact: true }).click();
  await page.getByLabel('Of several dependency trees').selectOption('chosen');
  const text = String((await downloaded(page, () => button('Download CoNLL-U').click())).bytes);
  expect(text).toMatch(/\tHomme\t.*OrigCat=N\|DerivedCat=A/);
  expect(withoutOurKeys(text)).toBe(OTHER_UD.replace('homme\thomme', 'homme\tHomme'));
});
