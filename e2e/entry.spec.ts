import {
  blocks,
  diagram,
  drop,
  editor,
  entry,
  expect,
  goTo,
  press,
  sentences,
  test,
  useSmallModel,
  word,
} from './support.ts';

useSmallModel();

const DOGS = '(S (NP (NNS Dogs)) (VP (VBP bark)))';

test.beforeEach(({ page }) => page.goto('./'));

test('on a first visit, what is typed at once is a sentence and no command', async ({ page }) => {
  await expect(entry(page)).toBeFocused();
  await page.keyboard.type('We row across the river.\n');
  await expect(sentences(page)).toHaveText([/ferry/, /We row across the river/]);
  await expect(page.getByText('Parsed as English.')).toBeVisible();
  await page.keyboard.type(`${DOGS}\n`);
  await expect.poll(() => blocks(page)).toEqual(['bark: verb', ' Dogs: noun']);
  await expect(page.getByText('0 of 3 accepted', { exact: true })).toBeVisible();
});

test('the keys are commands after Escape, a click on a word or a file, and I returns', async ({
  page,
}) => {
  await word(page, 'lake').click();
  await expect(diagram(page)).toBeFocused();
  await press(page, 'i Escape');
  await expect(diagram(page)).toBeFocused();
  await goTo(page, 'Statistics');
  await press(page, 'i');
  await expect(entry(page)).toBeFocused();
  await expect(entry(page)).toHaveValue('');

  await drop(page, { 'two.mrg': DOGS + DOGS.replace('Dogs', 'Seals') });
  await expect(sentences(page)).toHaveCount(2);
  await press(page, ']');
  await expect(word(page, 'Seals')).toBeVisible();
  await page.reload();
  await expect(word(page, 'Seals')).toBeVisible();
  await expect(entry(page)).not.toBeFocused();
});

test('a paste into the empty box is drawn at once, and a broken tree opens the brackets', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-write']);
  await expect(diagram(page)).toBeVisible();
  await expect(editor(page)).toBeHidden();
  await page.evaluate((text) => navigator.clipboard.writeText(text), DOGS.slice(0, -1));
  await press(page, 'ControlOrMeta+v');
  await page.getByRole('button', { name: /^(Insert|Add) .*\)/ }).click();
  await expect.poll(() => blocks(page)).toEqual(['bark: verb', ' Dogs: noun']);
  await expect(editor(page)).toContainText('Dogs');
  await expect(sentences(page)).toHaveCount(2);
});
