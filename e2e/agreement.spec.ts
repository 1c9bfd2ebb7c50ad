import {
  blocks,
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

const ANN = `
(S (NP-SBJ (PRP She)) (VP (VBD watched) (NP (NNS birds)) (PP-MNR (IN with) (NP (NNS binoculars)))))
(S (NP-SBJ (NNS Dogs)) (VP (VBP bark)))
(S (NP-SBJ (DT Teh) (JJ old) (NN cat)) (VP (VBD slept)))
(S (NP-SBJ (NNS Bells)) (VP (VBP ring)))
`;
const BEN = `
(S (NP-SBJ (PRP She)) (VP (VBD watched) (NP (NP (NNS birds)) (PP (IN with) (NP (NNS binoculars))))))
(S (NP-SBJ (NNS Dogs)) (VP (VBP bark)))
(S (NP-SBJ (DT The) (JJ old) (NN cat)) (VP (VBD slept)))
`;

test('two versions are measured, adjudicated by keyboard across a reload, and merged', async ({
  page,
}) => {
  await open(page);
  await goTo(page, 'Agreement');
  await drop(
    page,
    { 'a.mrg': ANN, 'b.mrg': BEN },
    page.getByText('Choose two versions of a document'),
  );
  const figure = (name) => page.locator(`dt:text-is("${name}") + dd`);
  // Of eleven words, “with” and “binoculars” have another governor.
  await expect(figure('BAS')).toHaveText('81.82');
  await expect(figure('Identical')).toHaveText('1');
  await expect(page.getByText('They differ in links and categories.')).toBeVisible();
  await expect(page.getByRole('img', { name: 'It differs in: with binoculars' })).toHaveCount(2);
  await page.keyboard.press('b');
  await expect(page.getByRole('article', { name: 'Side A' }).locator('mark')).toHaveText('Teh/DT');
  await expectAccessible(page);

  await page.reload();
  await expect(page.getByRole('heading', { name: 'Disagreement 2 of 3' })).toBeVisible();
  await page.keyboard.press('b');
  await expect(page.getByText('Only version A has this sentence.')).toBeVisible();
  await expect(page.getByText('2 of 3 decided.')).toBeVisible();
  await page.getByRole('button', { name: 'Make the merged document' }).click();
  await expect(page.getByText('2 choices will be followed, 1 undecided.')).toBeVisible();
  await page.getByRole('button', { name: 'Merge', exact: true }).click();

  await expect(
    page.getByText('Made “a.mrg + b.mrg”, with 1 undecided sentence flagged.'),
  ).toBeVisible();
  await expect(word(page, 'binoculars')).toBeVisible();
  expect((await blocks(page)).at(-1)).toMatch(/^ {2}with binoculars/);
  await expect(page.getByRole('complementary', { name: 'Document' })).toContainText(
    'The old cat slept',
  );
});

test('one link is taken from a side, and the rest from the other', async ({ page }) => {
  const tree = (object: string, rest: string) =>
    `(S (NP-SBJ (PRP She)) (VP (VBD saw) (NP (NP ${object}) ${rest}`;
  const a = tree('(NNP New) (NNP York)', ') (PP-TMP (IN by) (NP (NN night)))))');
  const b = tree('(JJ New) (NNP York)', '(PP (IN by) (NP (NN night))))))');
  await open(page);
  await goTo(page, 'Agreement');
  await drop(page, { a, b }, page.getByText('Choose two versions of a document'));
  await page.getByRole('button', { name: /B “by night” under “York”/ }).click();
  await expect(page.getByRole('article', { name: 'Merged' })).toContainText('undecided');
  await expectAccessible(page);
  await page.keyboard.press('a');
  await page.getByRole('button', { name: 'Make the merged document' }).click();
  await page.getByRole('button', { name: 'Merge', exact: true }).click();
  await expect(word(page, 'night')).toBeVisible();
  expect((await blocks(page)).slice(2)).toEqual([
    expect.stringMatching(/^ New York/),
    expect.stringMatching(/^ {2}by night/),
  ]);
});

test('choices that the browser will not store last for the visit, and the page says so', async ({
  page,
}) => {
  await page.addInitScript('Storage.prototype.setItem = () => { throw new Error("full"); }');
  await open(page);
  await goTo(page, 'Agreement');
  await drop(
    page,
    { 'a.mrg': ANN, 'b.mrg': BEN },
    page.getByText('Choose two versions of a document'),
  );
  await page.getByRole('button', { name: 'Take this' }).first().click();
  await expect(page.getByRole('alert')).toContainText('would not store your choices');
  const version = page.getByRole('combobox', { name: 'Version B' });
  await version.selectOption('');
  await version.selectOption({ label: 'b.mrg (3 sentences)' });
  await expect(page.getByText('1 of 3 decided.')).toBeVisible();
});

test('a file with no trees is refused, and unrelated documents are not scored', async ({
  page,
}) => {
  await open(page);
  await goTo(page, 'Agreement');
  const versionB = page.getByRole('combobox', { name: 'Version B' });
  await drop(page, { 'notes.txt': 'Just some prose.' }, versionB);
  await expect(page.getByText('notes.txt holds no trees or structures.')).toBeVisible();
  await drop(page, { 'b.mrg': BEN }, versionB);
  await drop(
    page,
    { 'other.mrg': '(S (NP (NN Rain)) (VP (VBD fell)))' },
    page.getByRole('combobox', { name: 'Version A' }),
  );
  await expect(page.getByText('These documents share no sentence')).toBeVisible();
});
