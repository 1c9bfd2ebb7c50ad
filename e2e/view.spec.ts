import { paletteOf } from '../src/diagram/palette.ts';
import {
  blocks,
  command,
  diagram,
  drop,
  editor,
  expect,
  input,
  open,
  paste,
  press,
  sentences,
  test,
  typeTree,
  word,
  useSmallModel,
} from './support.ts';

useSmallModel();

const DOGS = '(S (NP (NNS Dogs)) (VP (VBP bark)) (. .))';

test.beforeEach(({ page }) => open(page));

test('the page opens with an example, and does not wait for the model to draw it', async ({
  page,
}) => {
  await page.route('**/models/**', () => undefined);
  await page.reload();
  await expect
    .poll(() => blocks(page))
    .toEqual([
      'carries: verb',
      ' The … ferry: noun',
      '  old: adjective',
      ' cars and bicycles: junction, noun',
      '  cars: conjunct, noun',
      '  bicycles: conjunct, noun',
      ' across the lake: noun transferred to adverb',
    ]);
  await expect(page.getByText('Loading the model')).toBeVisible();
});

test('the diagram follows the editor, and a missing bracket is marked and can be repaired', async ({
  page,
}) => {
  await typeTree(page, DOGS);
  await expect.poll(() => blocks(page)).toEqual(['bark: verb', ' Dogs: noun']);

  await typeTree(page, '(S (NP (NNS Cats) (VP (VBP purr)) (. .))');
  await expect(page.locator('.cm-lintRange-error')).toBeVisible();
  await expect(page.getByRole('status').getByText(/^Line 1, column \d+: /)).toBeVisible();
  expect(await blocks(page)).toEqual(['bark: verb', ' Dogs: noun']);

  await page.getByRole('button', { name: /^(Insert|Add) .*\)/ }).click();
  await expect.poll(() => blocks(page)).toEqual(['purr: verb', ' Cats: noun']);
});

test('a half-typed tree is still there after a reload, until it is discarded', async ({ page }) => {
  await typeTree(page, '(S (NP (NNS Owls');
  await expect(page.locator('.cm-lintRange-error')).toBeVisible();
  await page.reload();
  await expect(editor(page)).toHaveText('(S (NP (NNS Owls');
  await page.getByRole('button', { name: 'Discard the text' }).click();
  await expect(editor(page)).toContainText('ferry');
});

test('a tree with corrected words does not join candidates that have the old ones', async ({
  page,
}) => {
  await paste(page, `2\ta\n-5\n${DOGS}\n-6\n${DOGS.replace('NNS', 'NNP')}\n`);
  await word(page, 'Dogs').dblclick();
  await page.getByRole('textbox', { name: 'Form' }).fill('Seals');
  await press(page, 'Enter');
  await expect(page.getByText('Candidate 1 of 2.')).toBeVisible();
  await typeTree(page, DOGS.replace('Dogs', 'Seals'));
  await page.getByRole('button', { name: 'Use the new tree' }).click();
  await expect(page.getByRole('button', { name: 'Accept' })).toBeVisible();
  await expect(page.getByText(/^Candidate \d of/)).toHaveCount(0);
});

test('editing the brackets asks before it discards corrections', async ({ page }) => {
  await word(page, 'lake').click();
  await page.keyboard.press('j');
  await typeTree(page, DOGS);
  await page.getByRole('button', { name: 'Keep my corrections' }).click();
  await expect
    .poll(() => blocks(page))
    .toContain(' across the lake: noun transferred to adjective');

  await typeTree(page, DOGS);
  await page.getByRole('button', { name: 'Use the new tree' }).click();
  await expect.poll(() => blocks(page)).toEqual(['bark: verb', ' Dogs: noun']);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect
    .poll(() => blocks(page))
    .toContain(' across the lake: noun transferred to adjective');
  await expect(editor(page)).toContainText('ferry');
});

test('pointing at a word lights it in the diagram, the tree and the arcs', async ({ page }) => {
  await page.getByRole('button', { name: 'Tree', exact: true }).click();
  await page.getByRole('button', { name: 'Arcs' }).click();
  const tree = page.getByRole('region', { name: 'Phrase structure' });
  await tree.locator('text', { hasText: 'ferry' }).hover();
  for (const figure of [tree, page.getByRole('region', { name: 'Dependency arcs' }), diagram(page)])
    await expect(figure.locator('[data-mark=hover][data-of=word]')).toHaveCount(1);
  await expect(diagram(page).locator('[data-mark=hover][data-of=block]')).toHaveCount(1);
});

test('a sentence of 150 words is shown whole, and can be zoomed, panned and fitted again', async ({
  page,
}) => {
  const phrases = Array.from(
    { length: 49 },
    (_, i) => `(PP (IN near) (NP (DT the) (NN lake${i})))`,
  );
  await paste(page, `(S (NP (PRP We)) (VP (VBD walked) ${phrases.join(' ')}) (. .))`);
  const [first, last] = [word(page, 'We'), word(page, 'lake48')];
  await expect(last).toBeInViewport();
  await expect(first).toBeInViewport();

  await page.getByRole('button', { name: 'Zoom to read' }).click();
  await expect(last).not.toBeInViewport();
  const before = (await first.boundingBox())!;
  expect(before.height).toBeGreaterThan(14);
  const frame = (await diagram(page).boundingBox())!;
  await page.mouse.move(frame.x + 300, frame.y + 8);
  await page.mouse.down();
  await page.mouse.move(frame.x + 400, frame.y + 8);
  await page.mouse.up();
  expect((await first.boundingBox())!.x).toBeCloseTo(before.x + 100, 0);

  await page.getByRole('button', { name: 'Fit', exact: true }).click();
  await expect(last).toBeInViewport();
});

test('words that look like markup stay text', async ({ page }) => {
  await drop(page, { 'markup.txt': input('odd-markup.txt') });
  await expect(word(page, '<b>x</b>')).toBeVisible();
  await expect(sentences(page).first()).toContainText('<b>x</b> & =1+1');
});

test('a right-to-left sentence runs right to left', async ({ page }) => {
  await paste(page, '(S (NP (NN הכלב)) (VP (VBZ רואה) (NP (NN חתול))))');
  const [first, last] = [
    await word(page, 'הכלב').boundingBox(),
    await word(page, 'חתול').boundingBox(),
  ];
  expect(first!.x).toBeGreaterThan(last!.x);
});

test('bricks have the same colours in the light theme as in print', async ({ page }) => {
  for (const category of 'VNJA') {
    const printed = paletteOf({})[category];
    const channels = printed.match(/\w\w/g).map((hex) => parseInt(hex, 16));
    const colour = `rgb(${channels.join(', ')})`;
    await expect(page.locator('.brick', { hasText: category })).toHaveCSS(
      'background-color',
      colour,
    );
    const fills = await diagram(page)
      .locator('rect[data-brick]')
      .evaluateAll((bricks) => bricks.map((brick) => getComputedStyle(brick).fill));
    expect(fills).toContain(colour);
  }
});

test('the classical notation shows Tesnière’s letters', async ({ page }) => {
  await page.getByRole('button', { name: 'Tesnière’s notation' }).click();
  await expect(diagram(page).locator('svg text').getByText('E', { exact: true })).toBeVisible();
});

test('a link carries the sentence, its corrections and the view, and overwrites nothing', async ({
  page,
}) => {
  await word(page, 'lake').click();
  await page.keyboard.press('j');
  await page.getByRole('button', { name: 'Arcs' }).click();
  await command(page, 'Share a link');
  await expect(page.getByLabel('Link', { exact: true })).toHaveValue(/#share=1\./);
  const link = await page.getByLabel('Link', { exact: true }).inputValue();
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Arcs' }).click();
  await word(page, 'lake').click();
  await page.keyboard.press('n');

  await page.goto('about:blank');
  await page.goto(link);
  await expect(page.getByRole('region', { name: 'Dependency arcs' })).toBeVisible();
  expect(await blocks(page)).toContain(' across the lake: noun transferred to adjective');
  await sentences(page).first().click();
  await expect.poll(() => blocks(page)).toContain(' across the lake: noun');

  await page.goto(link.slice(0, -20));
  await expect(page.getByRole('alert')).toContainText('cut short or damaged');
});
