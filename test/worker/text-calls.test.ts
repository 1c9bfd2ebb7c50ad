import { goOn, storeOf } from './support.ts';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from '../../src/index.ts';
import { importCalls } from '../../src/worker/import-calls.ts';
import { textCalls } from '../../src/worker/text-calls.ts';
import { PASTED, shown } from '../parse/text/support.ts';

const bytesOf = (name: string) => readFileSync(`test/fixtures/faults/${name}`);

test.each(Object.entries(PASTED))(
  'the page takes %s for text, and splits it',
  async (name, expected) => {
    const store = await storeOf({ empty: '' });
    const files = [new File([bytesOf(name)], name)];
    expect((await importCalls(store).readTyped(bytesOf(name).toString())).kind).toBe('prose');
    expect(await importCalls(store).importFiles('empty', files, 'guess', goOn)).toMatchObject({
      prose: [0],
    });
    const { sentences } = await textCalls(store).splitFiles(files, 'en', goOn);
    expect(sentences.map((json) => shown(JSON.parse(json)))).toEqual(expected);
  },
);

test('the page is told of bytes that are not UTF-8', async () => {
  const files = [new File([bytesOf('text-legacy-encoding-no-note.txt')], 'old.txt')];
  const { notes } = await textCalls(await storeOf()).splitFiles(files, 'en', goOn);
  expect(notes).toEqual([expect.stringContaining('Windows-1252')]);
});

test('the library splits as the page does', async () => {
  const entries = await parse(Object.keys(PASTED).map(bytesOf).join('\n\n'));
  expect(entries.map((entry) => shown({ ...entry, words: entry.tds!.words }))).toEqual(
    Object.values(PASTED).flat(),
  );
});

test('the page is told of a sentence in another language than the rest', async () => {
  const files = [new File(['We like this song. Mijn zus leest een boek. The dog barks.'], 'a.txt')];
  const { notes } = await textCalls(await storeOf()).splitFiles(files, 'en', goOn);
  expect(notes).toEqual(['Another language seems to be in sentence 2.']);
});
