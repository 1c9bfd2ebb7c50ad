import type { Locator, Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { clauses } from '../test/diagram/support.ts';
import {
  blocks,
  command,
  diagram,
  downloaded,
  expect,
  expectAccessible,
  open,
  paste,
  press,
  test,
  useSmallModel,
  word,
} from './support.ts';

useSmallModel();

const LONG = `(S (NP (NP (DT The) (JJ retired) (NN captain)) (SBAR (WHNP (WP who)) (S (VP (VBD steered)
  (NP (DT a) (JJ rusty) (NN ferry)) (PP (IN through) (NP (JJ northern) (NNS storms)))))))
  (VP (VBD told) (NP (PRP$ his) (JJ curious) (NNS grandchildren)) (SBAR (IN that) (S (NP (NP (NNS sailors))
  (CC and) (NP (NNS merchants))) (VP (VBD had) (VP (VBN hidden) (NP (JJ several) (JJ heavy) (NNS chests))
  (PP (IN beneath) (NP (NP (DT an) (JJ abandoned) (NN lighthouse)) (PP (IN near) (NP (PRP$ their)
  (NN village)))))))))) (. .))`;

const HEBREW = `(S (NP (NN הילד) (JJ הקטן)) (VP (VBD אמר) (SBAR (IN כי) (S (NP (NN הכלב))
  (VP (VBZ רואה) (NP (NN חתול)))))))`;

test.beforeEach(async ({ page }) => {
  await open(page);
  await paste(page, LONG);
  await expect(word(page, 'captain')).toBeVisible();
});

const inText = (page: Page, form: string) =>
  page.locator('.running-text').getByText(form, { exact: true });
const boxOf = async (locator: Locator) => (await locator.boundingBox())!;
const wordSize = (page: Page) =>
  word(page, 'told').evaluate((text: SVGTextElement) => 16 * text.getScreenCTM()!.a);

async function drag(page: Page, from: Locator, to: Locator) {
  await from.hover();
  await page.mouse.down();
  const { x, y, width, height } = await boxOf(to);
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 3 });
  await page.mouse.up();
}

test('a long sentence opens whole and readable, and the user can ask for columns', async ({
  page,
}) => {
  expect(await wordSize(page)).toBeGreaterThanOrEqual(12);
  await expect(diagram(page).locator('svg.figure')).toBeInViewport({ ratio: 0.99 });
  // The room that test/corpora/geometry.test.ts counts on, with its margins and a third line of text.
  const frame = await boxOf(diagram(page));
  expect(frame.width).toBeGreaterThanOrEqual(872 + 24);
  expect(frame.height).toBeGreaterThanOrEqual(560 + 24 + 24);

  await page.getByRole('button', { name: 'Layout: Automatic' }).click();
  await page.getByRole('menuitem', { name: /^Columns/ }).click();
  await expect.poll(() => wordSize(page)).toBeLessThan(9);
});

test('a click never moves the view, so a double-click edits the word under it', async ({
  page,
}) => {
  await command(page, 'Columns layout');
  await expect.poll(() => wordSize(page)).toBeLessThan(9);
  const before = await boxOf(word(page, 'chests'));
  await word(page, 'chests').dblclick();
  await expect(page.getByRole('textbox', { name: 'Form' })).toHaveValue('chests');
  expect(await boxOf(word(page, 'chests'))).toEqual(before);
});

test('the running text and the diagram light each other', async ({ page }) => {
  await inText(page, 'ferry').hover();
  await expect(diagram(page).locator('[data-mark=hover][data-of=word]')).toHaveCount(1);
  await word(page, 'storms').click();
  await expect(page.locator('.running-text [data-word][data-phrase]')).toHaveText([
    'through',
    'northern',
    'storms',
  ]);
  await press(page, 'g');
  await inText(page, 'ferry').click();
  await expect.poll(() => blocks(page)).toContainEqual(expect.stringMatching(/^ {4}through/));
});

test('blocks fold by pointer and by key, and stay folded through edits', async ({ page }) => {
  await word(page, 'steered').click();
  await page.getByTitle('Fold the block (Z)').first().click();
  await expect(word(page, 'ferry')).toHaveCount(0);
  await expect(inText(page, 'ferry')).toHaveAttribute('data-folded');
  await expectAccessible(page);

  await press(page, 'ArrowRight');
  await expect(inText(page, 'told')).toHaveAttribute('data-lit', 'word');
  await drag(page, word(page, 'steered'), word(page, 'village'));
  await expect.poll(() => blocks(page)).toContainEqual(expect.stringMatching(/^ {4}steered/));
  await press(page, 'ControlOrMeta+z');
  await expect.poll(() => blocks(page)).toContainEqual(expect.stringMatching(/^ {2}steered/));
  await expect(word(page, 'ferry')).toHaveCount(0);

  await press(page, 'ArrowDown');
  await expect(word(page, 'ferry')).toBeVisible();
  await press(page, 'Shift+Z');
  await expect(diagram(page).locator('text[data-fold]')).toHaveCount(2);
  await diagram(page).locator('text[data-fold]').last().click();
  await expect(word(page, 'chests')).toBeVisible();
});

test('what is dropped on a folded junction depends on the junction, which opens', async ({
  page,
}) => {
  await word(page, 'and').click();
  await press(page, 'z');
  await drag(page, word(page, 'curious'), word(page, 'sailors'));
  await expect.poll(() => blocks(page)).toContain('   curious: adjective');
  await expect(diagram(page).locator('[data-fold]')).toHaveCount(0);
});

test('a right-to-left sentence is compact, folded and walked from the right', async ({ page }) => {
  await paste(page, HEBREW);
  await expect(word(page, 'אמר')).toBeVisible();
  await command(page, 'Compact layout');
  for (const find of [word, inText])
    expect((await boxOf(find(page, 'הילד'))).x).toBeGreaterThan(
      (await boxOf(find(page, 'רואה'))).x,
    );
  await word(page, 'כי').click();
  await press(page, 'z ArrowLeft');
  await expect(inText(page, 'רואה')).toHaveAttribute('data-lit', 'word');
  await expect(word(page, 'חתול')).toHaveCount(0);
});

test('Export fits the phrase tree to slides, with continuations', async ({ page }) => {
  await paste(page, clauses(12));
  await expect(word(page, 'rained')).toBeAttached();
  await command(page, 'Export');
  const dialog = page.getByRole('dialog', { name: 'Export' });
  await dialog.getByLabel('Notation').selectOption('tree');
  await dialog.getByLabel('Page', { exact: true }).selectOption('slide');
  await expect(dialog.getByText(/Words of [\d.]+ pt, \d+ continuations?, \d+ pages/)).toBeVisible();
  const pages = await dialog.getByRole('img', { name: /^Preview/ }).count();
  const { bytes } = await downloaded(page, () =>
    dialog.getByRole('button', { name: /^Download/ }).click(),
  );
  expect(Object.keys(unzipSync(bytes))).toHaveLength(pages);
});

test('printing gives the figure alone, on one page and in the colours of paper', async ({
  page,
}) => {
  // The part that prints loads with the dialogs.
  await command(page, 'Compact layout');
  await page.emulateMedia({ media: 'print', colorScheme: 'dark' });
  await expect(page.locator('.printed').getByText('told', { exact: true })).toHaveCSS(
    'fill',
    'rgb(31, 30, 28)',
  );
  await expect(page.getByRole('navigation')).toBeHidden();
  await page.emulateMedia({ media: null });
  const pdf = await page.pdf({ format: 'A4' });
  expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);
  await expect(diagram(page)).toBeVisible();
});
