import {
  blocks,
  command,
  diagram,
  drop,
  expect,
  expectSaved,
  input,
  open,
  press,
  sentences,
  test,
  word,
  useSmallModel,
} from './support.ts';

useSmallModel();

test.beforeEach(({ page }) => open(page));

test('dragging a block changes its governor, the score follows, and undo survives a reload', async ({
  page,
}) => {
  const before = await blocks(page);
  const score = await page.getByTestId('score').innerText();
  await word(page, 'lake').hover();
  await page.mouse.down();
  await word(page, 'cars').hover();
  await expect(page.getByRole('region', { name: 'Likeliest governors' })).toBeVisible();
  await word(page, 'bicycles').hover();
  await page.mouse.up();
  const after = '   across the lake: noun transferred to adjective';
  await expect.poll(() => blocks(page)).toContain(after);
  await expect(page.getByTestId('spoken')).toContainText(/across the lake.*bicycles/);
  await expect(page.getByTestId('score')).not.toHaveText(score);

  await expectSaved(page);
  await open(page);
  await expect.poll(() => blocks(page)).toContain(after);
  await press(page, 'ControlOrMeta+z');
  await expect.poll(() => blocks(page)).toEqual(before);
  await press(page, 'ControlOrMeta+Shift+z');
  await expect.poll(() => blocks(page)).toContain(after);
});

test('a sentence is corrected, accepted and left for the next by keyboard alone', async ({
  page,
}) => {
  await drop(page, { 'two.txt': input('kbest-bllip.txt') });
  await expect(sentences(page)).toHaveCount(2);
  await press(page, '] [ End ArrowLeft g ArrowLeft ArrowLeft Enter');
  await expect
    .poll(() => blocks(page))
    .toContain('  with binoculars: noun transferred to adjective');
  await press(page, 'Shift+M');
  await page.keyboard.type('armed birds');
  await press(page, 'Escape Enter Home Shift+N');
  await expect.poll(() => blocks(page)).toContain('  Old: noun transferred to adjective');
  await expect(page.getByText('1 of 2 accepted, 1 edited')).toBeVisible();

  // Undo stays with its own sentence.
  await press(page, 'ControlOrMeta+z ControlOrMeta+z [');
  await expect(page.getByLabel('Comment', { exact: true })).toHaveValue('armed birds');
  await expect(page.getByText('1 of 2 accepted', { exact: true })).toBeVisible();
});

test('junctions are dissolved, made and extended', async ({ page }) => {
  await word(page, 'and').click();
  await page.getByRole('button', { name: 'Dissolve the junction' }).click();
  expect((await blocks(page)).join()).not.toContain('junction');

  await word(page, 'cars').click();
  await press(page, 'c');
  await word(page, 'bicycles').click();
  await press(page, 'Shift+C');
  await word(page, 'lake').click();
  expect((await blocks(page)).filter((line) => line.includes('conjunct,'))).toHaveLength(3);

  await word(page, 'lake').click();
  await press(page, 'x');
  expect((await blocks(page)).filter((line) => line.includes('conjunct,'))).toHaveLength(2);
  await word(page, 'and').click();
  await expect(page.getByRole('region', { name: 'Selected word' })).toContainText(
    'CC · conjunction',
  );
  await press(page, 'k');
  await expect(page.getByRole('region', { name: 'Selected word' })).toContainText(
    'CC · functional',
  );
});

test('words are moved, split off, merged and switched, and a block is made the root', async ({
  page,
}) => {
  await word(page, 'across').click();
  await press(page, 'm');
  await word(page, 'carries').click();
  expect(await blocks(page)).toContain('carries … across: verb');

  await word(page, 'The').click();
  await press(page, 's');
  expect((await blocks(page)).join('\n')).toMatch(/^ ferry: noun\n {2}The: /m);
  await press(page, 'b');
  await word(page, 'ferry').click();
  await word(page, 'old').click();
  await press(page, 'f');
  expect(await blocks(page)).toContain(' The old ferry: noun');

  await press(page, 'r');
  expect((await blocks(page))[0]).toBe('The old ferry: noun');
});

test('a refused edit says why, and changes nothing', async ({ page }) => {
  const before = await blocks(page);
  await word(page, 'old').click();
  await press(page, 'g');
  await word(page, 'old').click();
  await expect(page.getByRole('alert')).toContainText(/“old”.*itself/);
  expect(await blocks(page)).toEqual(before);
});

test('tokens are corrected, split and joined, and the sentence is reverted', async ({ page }) => {
  const before = await blocks(page);
  await word(page, 'ferry').click();
  await press(page, 'e');
  await page.getByRole('textbox', { name: 'Form' }).fill('ferry boat');
  await press(page, 'Enter');
  await expect(word(page, 'boat')).toBeVisible();
  await word(page, 'ferry').click();
  await press(page, 't');
  await expect(sentences(page)).toContainText('old ferryboat carries');

  await command(page, 'Show the structure before corrections');
  await expect(
    page.getByRole('region', { name: 'Before corrections' }).getByText('ferry', { exact: true }),
  ).toBeVisible();
  await command(page, 'Revert to the automatic conversion');
  await expect.poll(() => blocks(page)).toEqual(before);
});

test('the palette finds a command by a few typed letters', async ({ page }) => {
  await word(page, 'lake').click();
  await press(page, 'ControlOrMeta+k');
  await page.getByRole('combobox', { name: 'Find a command' }).pressSequentially('make root');
  await expect(page.getByRole('dialog').getByRole('option')).toHaveAttribute('data-focused');
  await press(page, 'Enter');
  await expect.poll(async () => (await blocks(page))[0]).toBe('across the lake: noun');
  await expect(diagram(page)).toBeFocused();
});

test('a screen reader walks the diagram as a tree', async ({ page }) => {
  const heard = async () =>
    page.locator(`#${await diagram(page).getAttribute('aria-activedescendant')}`).textContent();
  await diagram(page).focus();
  await press(page, 'ArrowDown ArrowDown');
  expect(await heard()).toBe('The … ferry: noun');
  await press(page, 'Shift+ArrowRight');
  expect(await heard()).toBe('cars and bicycles: junction, noun');
  await press(page, 'ArrowUp');
  expect(await heard()).toBe('carries: verb');
});
