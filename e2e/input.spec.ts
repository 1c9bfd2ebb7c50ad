import { zipSync } from 'fflate';
import { gzipSync } from 'node:zlib';
import {
  blocks,
  drop,
  editor,
  expect,
  input,
  open,
  paste,
  sentences,
  test,
  word,
  useSmallModel,
} from './support.ts';

useSmallModel();

test.beforeEach(({ page }) => open(page));

test('the page draws another treebank’s tree, and warns of labels that it does not know', async ({
  page,
}) => {
  await paste(page, '(SENT (VN (CLS Elle) (V dort)) (PP (P dans) (NP (DET la) (NC cour))))');
  await expect(page.getByText(/^Read 1 sentence: .*French Treebank/)).toBeVisible();
  expect(await blocks(page)).toContain(' dans la cour: noun transferred to adverb');
  await paste(page, '(S (NP (nn.utr Hunden)) (VP (vb.prs skäller)))');
  await expect(page.getByRole('alert').getByText(/Too few labels.*nn\.utr vb\.prs/)).toBeVisible();
});

test('the page says what it took a paste for', async ({ page }) => {
  await paste(page, input('tree-qtree.tex').toString());
  await expect(page.getByText(/^Read 1 sentence: .*LaTeX/)).toBeVisible();
  await paste(page, '[S [NP the old dog] [VP sleeps [PP on [NP a rug]]]]');
  await expect(page.getByText(/^Read 1 sentence: .*guessed/)).toBeVisible();
  expect(await blocks(page)).toContain(' on a rug: noun transferred to adverb');
  await expect(sentences(page)).toHaveCount(3);
});

test('repeated words are taken for candidates, and one click reads them as sentences', async ({
  page,
}) => {
  await drop(page, { 'trees.txt': input('kbest-unscored.txt') });
  await expect(sentences(page)).toHaveCount(2);
  await page.getByRole('button', { name: 'Take them as separate sentences' }).click();
  await expect(sentences(page)).toHaveCount(4);
  await page.getByRole('button', { name: 'Take them as candidates' }).click();
  await expect(sentences(page)).toHaveCount(2);
});

test('a bad tree keeps its place among good ones, and is repaired there', async ({ page }) => {
  await drop(page, { 'three.txt': input('odd-unbalanced.txt') });
  await expect(sentences(page)).toHaveCount(3);
  await page.getByRole('button', { name: 'Show the 1 not read' }).click();
  await expect(page.getByText(/three\.txt, line 2, column \d+/)).toBeVisible();
  await expect(editor(page)).toContainText('Cats');
  await page.getByRole('button', { name: /^(Insert|Add) .*\)/ }).click();
  await expect.poll(() => blocks(page)).toEqual(['purr: verb', ' Cats: noun']);
  const number = page.getByLabel('Sentence number');
  await expect(number).toHaveValue('2');

  // A number past the end leads to the last sentence.
  await number.fill('30');
  await number.press('Enter');
  await expect.poll(() => blocks(page)).toEqual(['hoot: verb', ' Owls: noun']);
});

test('several files, packed or not, make one document', async ({ page }) => {
  await drop(page, {
    'a.mrg.gz': gzipSync(input('odd-repeated.mrg')),
    'b.zip': Buffer.from(
      zipSync({ 'x/one.mrg': input('tree-ptb.mrg'), 'x/two.txt': input('tree-top.txt') }),
    ),
    'c.txt': Buffer.from(`\ufeff${input('odd-scripts.txt')}`, 'utf16le'),
  });
  await expect(page.getByText(/^Read 6 sentences from 4 files/)).toBeVisible();
  await expect(sentences(page).last()).toContainText('Zoë wrote λόγος');
});

test('a file with no tree gets one message, and changes nothing', async ({ page }) => {
  await drop(page, { 'paper.pdf': '%PDF-1.7\n1 0 obj\n<< /Type /Catalog >>\n' });
  await expect(page.getByRole('alert')).toContainText(/paper\.pdf.*PDF/);
  await page.getByRole('button', { name: /^Documents/ }).click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(1);
});

test('a tree nested to the limit is drawn, and stored', async ({ page }) => {
  const depth = 995;
  await paste(
    page,
    `${'(NP (NN end) (PP (IN of) '.repeat(depth)}(NP (NN it))${'))'.repeat(depth)}`,
  );
  await expect.poll(async () => (await blocks(page)).length).toBe(depth + 1);
  await expect(word(page, 'end')).toBeInViewport();
  expect((await word(page, 'end').boundingBox())!.height).toBeGreaterThan(14);
  await page.getByRole('button', { name: 'Tree', exact: true }).click();
  await expect(page.getByRole('img', { name: 'Phrase structure' })).toBeVisible();
  await expect(page.getByTestId('score')).toBeVisible();
});

test('a long list draws only the rows near sight, and follows the open sentence', async ({
  page,
}) => {
  const trees = Array.from({ length: 2000 }, (_, i) => `(NP (NN page) (CD ${i + 1}))`);
  await drop(page, { 'pages.mrg': trees.join('\n') });
  await expect(page.getByText(/^Read 2,000 sentences/)).toBeVisible();
  const list = page.getByRole('listbox', { name: 'Sentences' });
  await list.press('End');
  await expect(list.getByRole('option', { name: 'page 2000' })).toBeInViewport();
  await list.evaluate((element) => element.scrollTo(0, element.scrollHeight / 2));
  await expect(list.getByRole('option', { name: 'page 1003' })).toBeInViewport();
  expect(await sentences(page).count()).toBeLessThan(50);
});
