import type { Page } from '@playwright/test';
import { list } from './lists.ts';
import {
  blocks,
  command,
  drop,
  expect,
  goTo,
  input,
  open,
  paste,
  sentences,
  test,
  useSmallModel,
} from './support.ts';

function card(page: Page, rank: number) {
  return page.getByRole('article', { name: `Rank ${rank}`, exact: true });
}

async function details(page: Page, rank: number) {
  const button = card(page, rank).getByRole('button', { name: 'of the vote' });
  if ((await button.getAttribute('aria-expanded')) === 'false') await button.click();
}

async function compare(page: Page, text: string) {
  await open(page);
  await paste(page, text);
  await expect(page.getByText(/^Read 1 sentence: BLLIP/)).toBeVisible();
  await goTo(page, 'Compare');
  await expect(card(page, 1)).toBeVisible();
}

for (const scorer of ['paper', 'combined'])
  test(`the reasons of ${scorer} add up to the difference in score, and point at blocks`, async ({
    page,
  }) => {
    await compare(page, list('Ann', 50));
    await page.getByLabel('Scorer').selectOption(scorer);
    await expect(page.getByText('This order is without the network')).toBeHidden();
    await details(page, 1);
    await expect(card(page, 1)).toContainText(
      scorer === 'paper' ? /BGM.*BEM.*WFM/ : /Parser.*Links.*Phrases/,
    );
    const why = page.getByRole('region', { name: 'Why' });
    const reason = why.locator('summary', { hasText: /depends? on .*, not on/ }).first();
    await expect(reason).toBeVisible();
    const cents = async (rank: number) =>
      (
        await why
          .getByRole('group', { name: `For rank ${rank}` })
          .locator('.delta')
          .allInnerTexts()
      ).reduce((sum, text) => sum + Math.round(100 * Number(text)), 0);
    const lead = Number(await page.getByTestId('lead').innerText());
    expect((await cents(1)) - (await cents(2))).toBe(Math.round(100 * lead));

    const evidence = scorer === 'paper' ? /back-off level/ : /the network gives this/;
    await expect(why.getByText(evidence).first()).toBeHidden();
    await reason.click();
    await why.getByRole('button', { name: evidence }).first().click();
    await expect(page.locator('.card [data-mark=selected]')).toHaveCount(1);
  });

test('the counted scores show while the network is on its way', async ({ page }) => {
  let arrive = () => {};
  const arrival = new Promise<void>((resolve) => (arrive = resolve));
  await page.route('**/models/grammar.bin*', (route) => arrival.then(() => route.continue()));
  await compare(page, list('Ann', 5));
  await page.getByLabel('Scorer').selectOption('combined');
  await details(page, 1);
  await expect(card(page, 1)).toContainText(/Parser.*BGM/);
  await expect(page.getByText('This order is without the network')).toBeVisible();
  arrive();
  await expect(page.getByText('This order is without the network')).toBeHidden();
  await details(page, 1);
  await expect(card(page, 1)).toContainText(/Parser.*Links/);
});

test('a long list stays in sight while the rest of it, and then the network, come', async ({
  page,
}) => {
  let arrive = () => {};
  const arrival = new Promise<void>((resolve) => (arrive = resolve));
  await page.route('**/models/grammar.bin*', (route) => arrival.then(() => route.continue()));
  await compare(page, list('Ann', 300));
  const blanks = await page.evaluateHandle(() => {
    const seen = { count: 0 };
    const look = () => (seen.count += Number(!document.querySelector('article')));
    new MutationObserver(look).observe(document.body, { childList: true, subtree: true });
    return seen;
  });
  await expect(page.getByText(/^This order is without the network/)).toBeVisible();
  arrive();
  await expect(page.getByText(/These are the first|without the network/)).toBeHidden();
  expect(await blanks.jsonValue()).toEqual({ count: 0 });
});

test('the model’s winners are adopted everywhere but in a sentence that was worked on', async ({
  page,
}) => {
  const good = '(S (NP (PRP She)) (VP (VBD watched) (NP (DT the) (NNS birds))))';
  const bad = '(S (VP (NP (PRP She)) (NP (VBD watched) (ADVP (DT the))) (NNS birds)))';
  await open(page);
  await drop(page, { 'lists.txt': `2\ta\n-50\n${bad}\n-50.1\n${good}\n\n`.repeat(3) });
  await expect(sentences(page)).toHaveCount(3);
  const before = await blocks(page);
  await page.keyboard.press('Enter');
  await command(page, 'Adopt the best candidate everywhere');
  await page.getByRole('button', { name: 'Change 2 sentences' }).click();
  await expect(page.getByText('Adopted another candidate in 2 sentences.')).toBeVisible();
  expect(await blocks(page)).toEqual(['watched: verb', ' She: noun', ' the birds: noun']);
  await page.keyboard.press('[');
  await expect.poll(() => blocks(page)).toEqual(before);
});

test('sentences sort by doubt, and the doubtful blocks are marked', async ({ page }) => {
  await open(page);
  await drop(page, { 'a.mrg': input('odd-repeated.mrg'), 'b.txt': list('Ann', 50) });
  await expect(sentences(page)).toHaveCount(4);
  await command(page, 'Sort by doubt');
  await expect(sentences(page).first()).toContainText('Ann sold');
  await expect(page.locator('[data-mark=doubt]')).not.toHaveCount(0);
});

test.describe('with any model', () => {
  useSmallModel();

  test('candidates with one structure fold, and differences from the pinned one are lit', async ({
    page,
  }) => {
    await open(page);
    await page.getByRole('button', { name: 'Examples' }).click();
    await page.getByRole('button', { name: /Who has the binoculars/ }).click();
    await expect(page.getByText('3 candidates gave 2 structures.')).toBeVisible();
    await expect(card(page, 2)).toContainText(/“with binoculars” depends on “.+”, not on “.+”\./);
    for (const rank of [1, 2]) await details(page, rank);
    await expect(page.getByText('same structure:')).toHaveCount(1);
    await expect(card(page, 2).getByRole('img')).toHaveAccessibleName(
      'It differs in: with binoculars',
    );
    await expect(card(page, 2).locator('[data-mark=differs][data-of=link]')).not.toHaveCount(0);

    await card(page, 2).getByRole('button', { name: 'Pin' }).click();
    await expect(
      page.getByRole('region', { name: 'Pinned' }).getByRole('article'),
    ).toHaveAccessibleName('Rank 2');
  });

  test('answering questions settles a list, and a link can be ruled out', async ({ page }) => {
    await compare(page, list('Ann', 50));
    const panel = page.getByRole('region', { name: 'Narrow it down' });
    await expect(panel).toContainText(/Does “.*” depend on “.*” or on “.*”\?/);
    const left = async () => Number(/(\d+) of 50 left/.exec(await panel.innerText())![1]);
    for (let before = 50; before > 1; before = await left()) {
      await panel.getByRole('group', { name: 'Answers' }).getByRole('button').first().click();
      await expect.poll(left).toBeLessThan(before);
    }
    await expect(panel).toContainText('That settles it');

    const takeBack = panel.getByRole('button', { name: /^Take back/ });
    while ((await takeBack.count()) > 0) await takeBack.first().click();
    await expect.poll(left).toBe(50);
    await page.getByRole('button', { name: 'Fit whole' }).click();
    await card(page, 1).locator('text', { hasText: 'birds' }).click();
    await panel.getByRole('button', { name: 'Rule out its link' }).click();
    await expect(panel).toContainText('“of birds” does not depend on');
    await expect(card(page, 1)).toHaveCount(0);
  });

  test('two cards of a long sentence stand side by side, open on what differs', async ({
    page,
  }) => {
    await compare(page, list('Ann', 101).replaceAll('(NNP Ann)', '(JJ old) (NNP Ann)'));
    const [first, second] = await Promise.all([1, 2].map((rank) => card(page, rank).boundingBox()));
    expect([second!.y, second!.x > first!.x]).toEqual([first!.y, true]);
    for (const mark of await card(page, 2).locator('[data-mark=differs][data-of=link]').all())
      await expect(mark).toBeInViewport();

    const words = card(page, 2).locator('text[data-word]');
    const folded = await words.count();
    await card(page, 2).locator('text[data-fold]', { hasText: /\d/ }).first().click();
    await expect.poll(() => words.count()).toBeGreaterThan(folded);
  });

  test.describe('on a phone', () => {
    test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

    test('tapping Why shows it, and the page scrolls to the last card', async ({ page }) => {
      await compare(page, list('Ann', 50));
      await card(page, 2).evaluate((element) => element.scrollIntoView());
      await card(page, 2).getByRole('button', { name: 'Why' }).tap();
      await expect(
        page.getByRole('region', { name: 'Why' }).locator('summary').first(),
      ).toBeInViewport();
      await expect(async () => {
        await page.getByText('50 candidates gave').scrollIntoViewIfNeeded();
        await expect(card(page, 50)).toBeInViewport({ timeout: 500 });
      }).toPass();
    });
  });

  test('of 1,000 candidates only those in sight are drawn, down to the last', async ({ page }) => {
    await compare(page, list('Ann', 1000));
    const cards = page.getByRole('region', { name: 'Candidates' });
    await expect(async () => {
      await cards.evaluate((element) => element.scrollTo(0, element.scrollHeight));
      await expect(card(page, 1000)).toBeVisible({ timeout: 500 });
    }).toPass();
    expect(await page.getByRole('article').count()).toBeLessThan(10);
  });
});
