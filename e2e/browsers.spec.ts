import { expect, test } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BROWSERS, userOf, type Send } from './webdriver.ts';

test.skip(!process.env.STEMMA_EXTERNAL, 'Needs the browsers that .ci/run installs.');

const BLOCKS = '[role=tree] [role=treeitem]';
const WORDS = '[role=tree] text[data-word]';
const SENTENCES = '[aria-label=Sentences] [role=option]';
const TREE =
  '(S (NP (NNP Zoë)) (VP (VBD saw) (NP (DT the) (NN heron)) (PP (IN near) (NP (NNP Leeds)))) (. .))';

/** Notes the page's faults and the files that it offers, as a driver cannot reach a download. */
function watch() {
  Object.assign(window, { faults: [], files: [] });
  for (const type of ['error', 'unhandledrejection', 'securitypolicyviolation'])
    addEventListener(type, (event) =>
      window.faults.push(String(event.message ?? event.reason ?? event.violatedDirective)),
    );
  const create = URL.createObjectURL;
  URL.createObjectURL = (blob) => (window.files.push(blob), create(blob));
  HTMLAnchorElement.prototype.click = () => undefined;
}

/** The share of a picture's pixels that are as dark as text, in each of its two halves. */
async function inkOfPicture() {
  const image = await createImageBitmap(window.files.at(-1));
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
  context.drawImage(image, 0, 0);
  const half = image.width >> 1;
  return [0, half].map((left) => {
    const { data } = context.getImageData(left, 0, half, image.height);
    return data.filter((value) => value < 60).length / data.length;
  });
}

async function mainJob(send: Send, url: string) {
  const { run, click, type, press, texts } = userOf(send);
  const faults = async () => [
    ...(await texts('[role=alert]')),
    ...(await run(() => window.faults)),
  ];
  await send('SetWindowRect', { width: 1440, height: 1000 });
  await send('Navigate', { url });
  await run(watch);
  await expect.poll(() => texts(WORDS)).toContain('ferry');

  await click('#entry');
  await type('the owls sleep.');
  await press('Enter');
  await expect.poll(() => texts(BLOCKS)).toEqual(['sleep: verb', 'the owls: noun']);

  // The tree gets to the clipboard as it would from any other field.
  await click('#entry');
  await run((text) => void document.execCommand('insertText', false, text), TREE);
  for (const keys of ['Control+a', 'Control+x', 'Escape', 'Control+v']) await press(keys);
  await expect.poll(() => texts(WORDS)).toContain('heron');

  await click(WORDS, 'Leeds');
  await press('j');
  const corrected = 'near Leeds: noun transferred to adjective';
  await expect.poll(() => texts(BLOCKS)).toContain(corrected);
  await expect.poll(() => texts('[data-testid=save-status]')).toEqual(['Saved']);
  expect(await faults()).toEqual([]);

  await send('Refresh');
  await run(watch);
  await expect.poll(() => texts(BLOCKS)).toContain(corrected);
  await expect
    .poll(() => texts(SENTENCES))
    .toEqual(['ferry', 'owls', 'heron'].map((word) => expect.stringContaining(word)));

  const exported = async (format: string) => {
    await click('header button', 'Export');
    await click('[role=dialog] label', format);
    await click('[role=dialog] button', 'Download');
    const type = `/${format.toLowerCase()}`;
    await expect.poll(() => run(() => window.files.at(-1)?.type)).toContain(type);
    await expect.poll(() => texts('[role=dialog]')).toEqual([]);
    const bytes = async () => [...new Uint8Array(await window.files.at(-1).arrayBuffer())];
    return Buffer.from(await run(bytes));
  };
  const png = await exported('PNG');
  expect(png.toString('latin1', 1, 4)).toBe('PNG');
  for (const ink of await run(inkOfPicture)) {
    expect(ink).toBeGreaterThan(0.003);
    expect(ink).toBeLessThan(0.2);
  }
  const text = execFileSync('pdftotext', ['-', '-'], { input: await exported('PDF') }).toString();
  expect(text.split(/\s+/)).toEqual(
    expect.arrayContaining(['Zoë', 'saw', 'the', 'heron', 'near', 'Leeds', 'J']),
  );
  expect(await faults()).toEqual([]);
}

for (const [name, inBrowser] of Object.entries(BROWSERS))
  test(`in ${name}, sentences are typed, pasted, corrected, kept and exported`, async ({
    baseURL,
  }) => {
    const home = mkdtempSync(join(tmpdir(), 'stemma-browser-'));
    await inBrowser(home, (send) => mainJob(send, baseURL!)).finally(() =>
      rmSync(home, { recursive: true, force: true, maxRetries: 5 }),
    );
  });
