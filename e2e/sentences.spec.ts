import { faultsIn, UD } from '../test/support/ud.ts';
import {
  command,
  downloaded,
  drop,
  expect,
  expectAccessible,
  expectSaved,
  open,
  press,
  sentences,
  test,
  useSmallModel,
  word,
} from './support.ts';

useSmallModel();

test('sentences and words are rearranged from the list, the menu and the palette, and undone', async ({
  page,
}) => {
  const dialog = page.getByRole('dialog');
  const menu = async (name: string) => {
    await page.getByRole('button', { name: 'Sentence actions' }).click();
    await page.getByRole('menuitem', { name }).click();
  };
  await open(page);
  await drop(page, { 'tales.conllu': UD });
  await word(page, 'et').click();
  await page.getByRole('button', { name: 'Split the sentence before the word' }).click();
  await expect(sentences(page)).toHaveText([/chat,$/, /et Paul/, /Elle/]);
  await page.getByRole('button', { name: 'Move the sentence down' }).click();
  await expect(sentences(page)).toHaveText([/et Paul/, /Marie/, /Elle/]);
  await menu('Move the sentence to…');
  await page.getByLabel('Its new number').fill('3');
  await press(page, 'Enter');
  await expect(sentences(page)).toHaveText([/et Paul/, /Elle/, /Marie/]);

  await word(page, 'chat').click();
  await press(page, 'Shift+W');
  await dialog.getByLabel('Form').fill('noir');
  await dialog.getByLabel('Tag').fill('ADJ');
  await expectAccessible(page);
  await press(page, 'Enter');
  await command(page, 'Edit the id');
  await dialog.getByRole('textbox', { name: 'Id' }).fill('a b');
  await press(page, 'Enter');
  await expect(dialog.getByRole('alert')).toContainText('cannot hold a space');
  await dialog.getByRole('textbox', { name: 'Id' }).fill('cat');
  await dialog.getByRole('textbox', { name: 'Comments' }).fill('# source = a tale');
  await dialog.getByRole('button', { name: 'Apply' }).click();

  await sentences(page).first().click();
  await press(page, 'Delete');
  await expect(sentences(page)).toHaveText([/Elle/, /chat noir,/]);
  await expectSaved(page);
  await page.reload();
  await expect(sentences(page)).toHaveText([/Elle/, /chat noir,/]);
  await command(page, 'Export');
  await dialog.getByText('CoNLL-U', { exact: true }).click();
  const { bytes } = await downloaded(page, () =>
    dialog.getByRole('button', { name: 'Download' }).click(),
  );
  expect(faultsIn(String(bytes))).toEqual([]);
  expect(String(bytes)).toContain(
    '# sent_id = cat\n# text = Marie parle du chat noir,\n# source = a',
  );
  await press(page, 'Escape');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(sentences(page)).toHaveText([/et Paul/, /Elle/, /Marie/]);
});
