import {
  command,
  downloaded,
  drop,
  expect,
  expectAccessible,
  expectSaved,
  goTo,
  input,
  open,
  press,
  test,
  useSmallModel,
} from './support.ts';

test.beforeEach(({ page }) => open(page));

test('models are trained, used, merged, exported, imported, renamed and kept', async ({ page }) => {
  const shipped = await page.getByTestId('score').innerText();
  const model = (name) => page.getByRole('article', { name, exact: true });
  await goTo(page, 'Models');
  await expect(model('Stemma’s English model')).toContainText('MASC');
  const zone = page.getByRole('group', { name: 'Train or import a model' });
  await drop(page, { 'ferry.mrg': input('tree-ptb.mrg') }, zone);
  await expect(model('ferry').getByRole('row').last()).toHaveText(/ferry\.mrg\s*1\s*11/);
  await drop(page, { 'yes.mrg': input('odd-repeated.mrg') }, zone);
  await page.getByLabel('Merge ferry').check();
  await page.getByLabel('Merge yes').check();
  await page.getByRole('button', { name: 'Merge into a new model' }).click();
  await expect(model('ferry + yes').getByRole('row')).toHaveCount(3);
  await expectAccessible(page);

  await model('ferry + yes').getByRole('button', { name: 'Rename' }).click();
  await page.getByLabel('Name', { exact: true }).fill('Both');
  await press(page, 'Enter');
  const file = await downloaded(page, () =>
    model('Both').getByRole('button', { name: 'Export' }).click(),
  );
  await model('Both').getByRole('button', { name: 'Delete' }).click();
  await expect(model('Both')).toHaveCount(0);
  await drop(page, { 'cut.model': file.bytes.subarray(0, 200) }, zone);
  await expect(page.getByRole('alert')).toContainText(/cut\.model.*damaged/);
  await drop(page, { [file.name]: file.bytes }, zone);
  await model('Both').getByRole('button', { name: 'Use' }).click();

  await expectSaved(page);
  await page.reload();
  await expect(model('Both').getByRole('button', { name: 'In use' })).toBeVisible();
  await goTo(page, 'View');
  await expect(page.getByTestId('score')).not.toHaveText(shipped);
});

test.describe('with any model', () => {
  useSmallModel();

  test('training can be cancelled, and leaves no model', async ({ page }) => {
    await goTo(page, 'Models');
    // The worker that would train never starts, so the job is surely still running.
    await page.route('**/engine.worker-*.js', () => undefined);
    await drop(
      page,
      { 'ferry.mrg': input('tree-ptb.mrg') },
      page.getByRole('group', { name: 'Train or import a model' }),
    );
    await expect(page.getByRole('progressbar')).toBeVisible();
    await page.getByRole('button', { name: 'Cancel' }).click();
    await expect(page.getByRole('progressbar')).toHaveCount(0);
    await expect(page.getByRole('article')).toHaveCount(1);
  });

  test('learning from an accepted sentence raises its score, and can be undone', async ({
    page,
  }) => {
    const score = async () =>
      Number((await page.getByTestId('score').innerText()).replace('−', '-'));
    const before = await score();
    await press(page, 'Enter');
    await command(page, 'Learn from my corrections');
    await expect.poll(score, { timeout: 90_000 }).toBeGreaterThan(before);
    await page
      .getByRole('region', { name: 'Messages' })
      .getByRole('button', { name: 'Undo' })
      .click();
    await expect.poll(score).toBe(before);
  });
});
