import {
  blocks,
  command,
  drop,
  entry,
  expect,
  expectAccessible,
  goTo,
  open,
  paste,
  press,
  sentences,
  test,
  word,
} from './support.ts';

test.beforeEach(({ page }) => open(page));

test('a typed sentence is parsed, and both parsers’ candidates fill Compare', async ({ page }) => {
  await page.getByLabel('Parser').selectOption('both');
  await entry(page).fill("The children didn't see the boat.");
  await press(page, 'Enter');
  await expect.poll(() => blocks(page)).toContain(' the boat: noun');
  await expect(sentences(page).last()).toContainText("The children didn't see the boat.");

  await goTo(page, 'Compare');
  await page.getByRole('button', { name: 'of the vote' }).first().click();
  await expect(page.getByRole('article').first()).toContainText(/Tree-gram #\d/);
  await page.getByRole('button', { name: 'How the nucleus model' }).click();
  await expect(
    page
      .getByRole('dialog')
      .getByRole('row', { name: /the boat p = / })
      .first(),
  ).toBeVisible();
  await expectAccessible(page);
});

test('the language is detected and changed in one click, and one that is lacking is asked about', async ({
  page,
}) => {
  const choice = (name: string) =>
    page.getByRole('group', { name: 'Parse as' }).getByRole('button', { name });
  await paste(page, 'Nous parlons au voisin.');
  await expect(page.getByText('Parsed as French')).toBeVisible();
  await expect(word(page, 'à')).toBeVisible();
  await choice('English').click();
  await expect(word(page, 'au')).toBeVisible();
  await press(page, 'ControlOrMeta+z');
  await expect(choice('French')).toHaveAttribute('aria-pressed', 'true');

  await word(page, 'voisin').click();
  await press(page, 'r');
  await choice('Italian').click();
  await expect(page.getByText('is now Italian, and keeps its analysis')).toBeVisible();
  expect((await blocks(page))[0]).toContain('voisin');

  await paste(page, 'Mijn zus leest een boek. De hond slaapt in de tuin.');
  await expect(page.getByRole('heading', { name: 'This looks like Dutch' })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Start it flat' }).click();
  await expect(sentences(page)).toHaveCount(2);
  await expect(page.getByRole('region', { name: 'Sentence', exact: true })).toContainText('Dutch');
});

test('a long text fills a document, and stops when it is cancelled', async ({ page }) => {
  await drop(page, {
    'story.txt': 'Dr. Lee rang the bell. Nobody came to the door. '.repeat(2000),
  });
  await expect(sentences(page).nth(1)).toContainText('Nobody came to the door.');
  await expect(page.getByRole('progressbar')).toBeVisible();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByText(/^Stopped, and kept the first \d+ sentences/)).toBeVisible();
  await expect(sentences(page).first()).toContainText('Dr. Lee rang the bell.');
});

test('a broken tree is reported as one, and never parsed as text', async ({ page }) => {
  await paste(page, '(S (NP (DT The) (NN dog)) (VP (VBZ barks)');
  await expect(page.getByRole('heading', { name: 'This tree could not be read' })).toBeVisible();
});

test('the rest is parsed again around the blocks that are kept', async ({ page }) => {
  // A right link that the parser would not choose, and then a wrong root.
  await word(page, 'lake').click();
  await press(page, 'g');
  await word(page, 'bicycles').click();
  await word(page, 'old').click();
  await press(page, 'r');
  for (const form of ['bicycles', 'lake']) {
    await word(page, form).click();
    await press(page, 'l');
  }
  await press(page, 'Shift+L');
  await expect.poll(async () => (await blocks(page))[0]).toBe('carries: verb');
  expect((await blocks(page)).join('\n')).toMatch(
    /^( +)bicycles: .*\n\1 across the lake: noun transferred to adjective/m,
  );
});

test('the rest of a French document is drafted from its accepted sentences, which stay as they are', async ({
  page,
}) => {
  await command(page, 'New document in any language');
  await page
    .getByLabel('Text', { exact: true })
    .fill('Le chat dort. Le chien mange. Le chien dort. Le chat mange.');
  await page.getByRole('button', { name: 'Create the document' }).click();
  await expect(sentences(page)).toHaveCount(4);
  for (const verb of ['dort', 'mange']) {
    await word(page, verb).click();
    await press(page, 'r Shift+V v Home m ArrowRight Enter Enter');
    await expect(word(page, verb === 'dort' ? 'mange' : 'dort')).toBeVisible();
  }
  await command(page, 'Draft the rest');
  await page.getByRole('button', { name: 'Change 2 sentences' }).click();
  await expect(page.getByText(/^Drafted 2 sentences/)).toBeVisible();
  await press(page, '[');
  await expect(word(page, 'mange')).toBeVisible();
  const taught = await blocks(page);
  expect(taught[0]).toBe('mange: verb');
  await press(page, '] ]');
  await expect
    .poll(() => blocks(page))
    .toEqual(taught.map((line) => line.replace('chien', 'chat')));
  await expect(page.getByText('2 of 4 accepted', { exact: true })).toBeVisible();
});

test('the gallery parses Samuelsson’s crossing link', async ({ page }) => {
  await page.getByRole('button', { name: 'Examples' }).click();
  await page.getByRole('button', { name: /What beans did Mary say/ }).click();
  await expect(page.getByRole('article', { name: 'Rank 1' })).toBeVisible();
  await goTo(page, 'View');
  expect((await blocks(page)).join('\n')).toMatch(/^ that … ate: .*\n {2}What beans: /m);
});
