import type { Page } from '@playwright/test';
import {
  blocks,
  command,
  diagram,
  drop,
  expect,
  expectAccessible,
  goTo,
  open,
  test,
  word,
  useSmallModel,
} from './support.ts';

useSmallModel();

const TREEBANK = `
(S (NP-SBJ (PRP She)) (VP (VBD watched) (NP (NNS birds)) (PP-MNR (IN with) (NP (NNS binoculars)))))
(S (NP-SBJ (NP (NNS Men)) (PP (IN of) (NP (NN honour)))) (VP (VBP sing) (CC and) (VBP dance)))
(S (NP-SBJ (NP (NNS Cups)) (PP (IN of) (NP (NN tea)))) (VP (VBP help) (NP (NP (NNS people)) (PP (IN of) (NP (NN taste))))))
`;

async function openTreebank(page: Page) {
  await open(page);
  await drop(page, { 'three.mrg': TREEBANK });
  await expect(word(page, 'binoculars')).toBeVisible();
}

const litBlocks = (page: Page) => diagram(page).locator('[data-mark=hit][data-of=block]');

test('a query is typed, mended and followed from hit to hit by keyboard', async ({ page }) => {
  await openTreebank(page);
  await page.keyboard.press('/');
  await expect(page.getByRole('searchbox')).toBeFocused();
  await page.keyboard.type('func:of derived:Q\n');
  await expect(page.getByRole('search').getByRole('alert')).toContainText('Column 17');
  await expectAccessible(page);
  // The faulty value is selected, so typing replaces it.
  await page.keyboard.type('J\n');
  await expect(page.getByText('3 hits in 2 sentences for func:of derived:J')).toBeVisible();
  await expect(word(page, 'honour')).toBeVisible();
  await expect(litBlocks(page)).toHaveCount(1);
  await page.keyboard.press(']');
  await expect(litBlocks(page)).toHaveCount(2);

  await page.getByRole('searchbox').fill('unicorn');
  await page.keyboard.press('Enter');
  await expect(page.getByText('No hits for unicorn')).toBeVisible();
  await page.getByRole('searchbox').fill('');
  await expect(page.getByText('No hits for unicorn')).toBeHidden();
});

test('the form writes the query and counts its hits', async ({ page }) => {
  await openTreebank(page);
  await command(page, 'Search with a form');
  const part = (name) => page.getByRole('group', { name });
  await part('Find a block').getByLabel('Transference').selectOption('N>J');
  await part('Whose governor has').getByLabel('Word', { exact: true }).fill('cup* | a "b');
  await expect(page.getByLabel('Query')).toHaveText(
    'N>J governor:(word:cup*|"a \\"b")1 hit in 1 sentence',
  );
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(word(page, 'tea')).toBeVisible();
  await expect(litBlocks(page)).toHaveCount(1);
});

test('a bar of the statistics runs the search that finds its count', async ({ page }) => {
  await openTreebank(page);
  await goTo(page, 'Statistics');
  await expect(page.getByRole('button', { name: 'N → J: 3 blocks' })).toBeVisible();
  await expect(page.getByRole('button', { name: '2 conjuncts: 1 junction' })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'of: 3 blocks' }).press('Enter');
  await expect(page.getByText('3 hits in 2 sentences for transferrer:of')).toBeVisible();
  await expect(page.getByRole('searchbox')).toHaveValue('transferrer:of');
  await expect(litBlocks(page)).toHaveCount(1);
});

test('the statistics list a verb’s frames, with examples that open', async ({ page }) => {
  await openTreebank(page);
  await goTo(page, 'Statistics');
  await page.getByRole('textbox', { name: 'Find a verb' }).fill('watching');
  const frames = page.getByRole('list', { name: 'Frames of watched' });
  await frames.getByRole('button', { name: /^She.*watched.*birds/ }).click();
  await expect(word(page, 'binoculars')).toBeVisible();
  await goTo(page, 'Statistics');
  await page.getByRole('button', { name: 'help 1' }).click();
  await page.getByRole('button', { name: '1st actant + 2nd actant: 1 time' }).click();
  await expect(page.getByRole('searchbox')).toHaveValue('verb:help frame:first+second');
  await expect(litBlocks(page)).toHaveCount(1);
});

test('an edit of all hits is previewed, made at those that are kept, and undone', async ({
  page,
}) => {
  const tree = (who: string) =>
    `(S (NP (NNS ${who})) (VP (VBP see) (NP (NP (NNS birds)) (PP (IN in) (NP (NNS trees))))))\n`;
  await open(page);
  await drop(page, { 'a.mrg': `${tree('Dogs')}${tree('Cats')}(PP (IN in) (NP (NN time)))` });
  await expect(word(page, 'Dogs')).toBeVisible();
  await page.getByRole('searchbox').fill('func:in');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Edit all…' }).click();
  await page.getByLabel('Change the').selectOption('above');
  await page.getByLabel('That fits').fill('orig:V');
  await page.keyboard.press('Enter');
  await expect(page.getByText('2 hits will change, 1 refused.')).toBeVisible();
  await expect(page.getByText('1 × No block above “…” fits')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('listbox', { name: 'Changes' }).press('ArrowDown');
  await page.keyboard.press('Space');
  await page.getByRole('button', { name: 'Change 1 hit' }).click();
  const last = async () => (await blocks(page)).at(-1);
  await expect.poll(last).toMatch(/^ in trees/);
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(last).toMatch(/^ {2}in trees/);
});
