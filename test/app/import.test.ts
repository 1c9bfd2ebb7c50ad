import { proxy } from 'comlink';
import { zipSync } from 'fflate';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { IDBFactory } from 'fake-indexeddb';
import { ADJECTIVE, ADVERB, correct, idle, input, openTab, reload, useBrowser } from './support.ts';

useBrowser();

test('several files, packed or not, make one document', async () => {
  const tab = await openTab();
  await tab.drop({
    'a.mrg.gz': gzipSync(input('odd-repeated.mrg')),
    'b.zip': zipSync({
      'x/one.mrg': Buffer.from(input('tree-ptb.mrg')),
      'x/two.txt': Buffer.from(input('tree-top.txt')),
    }),
    'c.txt': Buffer.from(`\ufeff${input('odd-scripts.txt')}`, 'utf16le'),
  });
  expect(tab.documents()).toContain('a.mrg.gz and 2 more: 6');
  expect(tab.useTaken.getState().taken.readings).toHaveLength(4);
  expect((await tab.sentences()).at(-1)).toContain('Zoë wrote λόγος');
});

test('a file with no tree gets one message, and changes nothing', async () => {
  const tab = await openTab();
  await tab.drop({ 'paper.pdf': '%PDF-1.7\n1 0 obj\n<< /Type /Catalog >>\n' });
  expect(tab.notices()).toEqual([expect.stringMatching(/paper\.pdf.*PDF/)]);
  expect(tab.documents()).toEqual(['Scratchpad: 1']);
});

test('a damaged or newer file is refused whole, with the reason', async () => {
  const tab = await openTab();
  const sentence = JSON.stringify(tab.currentSentence()).replaceAll('ferry', 'barge');
  const start = (version) =>
    `{"format":"stemma","version":${version},"name":"Mine","sentences":[\n`;
  await tab.drop({ 'cut.json': start(1) + `${sentence},\n`.repeat(200) + sentence.slice(0, 50) });
  await tab.drop({ 'new.json': `${start(2)}${sentence}\n]}` });
  expect(tab.notices()).toEqual([
    expect.stringContaining('cut.json'),
    expect.stringMatching(/new\.json.*newer/),
  ]);
  expect(tab.structure()).toContain('ferry');
  await tab.drop({ 'good.json': `${start(1)}${sentence}\n]}` });
  expect(tab.structure()).toContain('barge');
  expect(tab.documents().sort()).toEqual(['Mine: 1', 'Scratchpad: 1']);
});

test('a README among trees is not parsed unasked', async () => {
  const tab = await openTab();
  await tab.drop({ 'a.mrg': input('tree-ptb.mrg'), README: 'These are some trees.' });
  expect(await tab.sentences()).toHaveLength(1);
  expect(tab.notices()).toEqual(['Left out, as plain text with no trees: README.']);
});

test('one pasted tree goes to the scratchpad or an empty document, and more make a document', async () => {
  const tab = await openTab();
  await tab.openText(input('odd-repeated.mrg'));
  await tab.openText(input('odd-repeated.mrg'));
  await tab.openText(input('tree-ptb.mrg'));
  await tab.createDocument();
  await tab.openText(input('tree-ptb.mrg'));
  await idle();
  await expect
    .poll(() => tab.documents().sort())
    .toEqual(['Pasted text 2: 3', 'Pasted text: 3', 'Scratchpad: 2', 'Untitled: 1']);
});

test('a backup restores everything in another browser, undo included, and replaces nothing', async () => {
  const tab = await openTab();
  await correct(tab);
  const { blob } = await tab.documentStore.backUp(proxy(() => true));
  globalThis.indexedDB = new IDBFactory();
  const other = await reload();
  await other.drop({ 'backup.json.gz': blob });
  expect(other.documents().sort()).toEqual(['Scratchpad (restored): 1', 'Scratchpad: 1']);
  expect(other.structure()).toContain(ADJECTIVE);
  await other.press('Mod+Z');
  expect(other.structure()).toContain(ADVERB);
  await other.drop({ 'backup.json.gz': blob });
  expect(other.documents()).toContain('Scratchpad (restored) 2: 1');
});
