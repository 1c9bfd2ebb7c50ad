import { list } from './lists.ts';
import {
  command,
  diagram,
  drop,
  expect,
  expectAccessible,
  goTo,
  input,
  open,
  openEditor,
  paste,
  press,
  sentences,
  test,
  word,
  useSmallModel,
} from './support.ts';

useSmallModel();

test.beforeEach(({ page }) => open(page));

test('axe finds nothing in View, whatever it shows', async ({ page }) => {
  await openEditor(page);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Tree', exact: true }).click();
  await page.getByRole('button', { name: 'Arcs' }).click();
  await word(page, 'lake').click();
  await press(page, 'j g');
  await expect(page.getByRole('region', { name: 'Likeliest governors' })).toBeVisible();
  await expectAccessible(page);

  await drop(page, { 'three.txt': input('odd-unbalanced.txt') });
  await page.getByRole('button', { name: 'Show the 1 not read' }).click();
  await expect(page.locator('.cm-lintRange-error')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'More', exact: true }).click();
  await expectAccessible(page);
});

test('axe finds nothing in Compare', async ({ page }) => {
  await goTo(page, 'Compare');
  await expect(page.getByText('Nothing to compare yet')).toBeVisible();
  await expectAccessible(page);
  await paste(page, list('Ann', 50));
  await page.getByText('Require or rule out').click();
  await expect(page.locator('.terms li').first()).toBeVisible();
  await expectAccessible(page);
});

test('axe finds nothing in any dialog', async ({ page }) => {
  await word(page, 'lake').click();
  const titles = [
    'Documents',
    'Examples',
    'Share a link',
    'Keyboard shortcuts',
    'How to read',
    'Credits',
    'New document in any',
    'Edit or split',
    'All commands',
  ];
  for (const title of titles) {
    await command(page, title);
    if (title !== 'All commands')
      await expect(page.getByRole('dialog', { name: 'Commands' })).toHaveCount(0);
    await expect(page.getByRole('dialog')).toBeVisible();
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Close', exact: true }).click();
  }
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('sentences are picked, panned and read by touch, and no page is too wide', async ({
    page,
    context,
  }) => {
    await drop(page, { 'lists.txt': list('Ann', 5) + list('Bob', 5) });
    await page.getByRole('button', { name: 'Sentence list' }).tap();
    await sentences(page).nth(1).tap();
    await word(page, 'Bob').tap();
    await expect(page.getByRole('region', { name: 'Selected block' })).toContainText(
      'depends on “sold”',
    );

    await expect(page.getByRole('button', { name: 'Change the governor' })).toBeInViewport({
      ratio: 1,
    });

    const before = (await word(page, 'Bob').boundingBox())!;
    const session = await context.newCDPSession(page);
    const touch = (type, ...xs) =>
      session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: xs.map((x) => ({ x, y: before.y + 5 })),
      });
    await touch('touchStart', before.x + 5);
    await touch('touchMove', before.x + 65);
    await touch('touchEnd');
    await expect
      .poll(async () => Math.round((await word(page, 'Bob').boundingBox())!.x - before.x))
      .toBe(60);
    await expect(diagram(page)).toBeInViewport();
    await expectAccessible(page);

    for (const title of ['Compare', 'Evaluate', 'Models', 'Statistics', 'Agreement']) {
      await goTo(page, title);
      await expect(page.getByText(/^(Loading|Ranking)/)).toHaveCount(0);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), title).toBe(390);
    }
  });
});
