import { strToU8, zipSync } from 'fflate';
import { cancel, goOn, sentencesOf, storeOf } from './support.ts';
import { expect, test } from 'vitest';
import { backupCalls } from '../../src/worker/backup-calls.ts';
import { documentCalls } from '../../src/worker/document-calls.ts';
import { importCalls } from '../../src/worker/import-calls.ts';

const DOGS = '(S (NP (NNS Dogs)) (VP (VBP bark)))\n';
const CATS = '(S (NP (NNS Cats)) (VP (VBP purr)))\n';
const filesOf = (...texts) => texts.map((text, i) => new File([text], `${i}.txt`));

test.each([
  [DOGS, 'sentence'],
  [DOGS + CATS, 'several'],
  ['Dogs bark.', 'prose'],
  ['%PDF-1.7\n', 'refused'],
])('typed %j is %s', async (text, kind) => {
  expect((await importCalls(await storeOf()).readTyped(text)).kind).toBe(kind);
});

test('a refused file costs none of the others, and bad trees and prose are told apart', async () => {
  const store = await storeOf({ pets: DOGS });
  const files = filesOf(CATS, '%PDF-1.7\n', 'Some prose.', `(())\n${DOGS}`);
  expect(await importCalls(store).importFiles('pets', files, {}, goOn)).toMatchObject({
    added: 3,
    problems: 1,
    refusals: [expect.stringContaining('1.txt')],
    prose: [2],
    cancelled: false,
  });
  expect(await documentCalls(store).problems('pets')).toEqual([2]);
});

test('a damaged or encrypted archive is refused whole, even after a sound member', async () => {
  const store = await storeOf({ pets: DOGS });
  const zip = Buffer.from(zipSync({ a: strToU8(DOGS), b: strToU8(CATS) }, { level: 0 }));
  const damaged = zip.with(zip.indexOf(CATS) + 20, 0x21);
  const files = [damaged, zip.with(6, 1)].map((bytes) => new File([bytes], 'a.zip'));
  expect(await importCalls(store).importFiles('pets', files, 'guess', goOn)).toMatchObject({
    added: 0,
    refusals: [expect.stringContaining('a.zip/b is damaged'), expect.stringContaining('encrypted')],
  });
});

test('a cancelled import keeps what it has read, and opens no further file', async () => {
  const store = await storeOf({ pets: '' });
  const files = filesOf((DOGS + CATS).repeat(5_000), DOGS);
  const { added, cancelled } = await importCalls(store).importFiles('pets', files, {}, cancel);
  expect([cancelled, added > 0, added < 10_000]).toEqual([true, true, true]);
  await store.flush();
  expect(store.state).toMatchObject({ saved: true, documents: [{ size: added }] });
});

test('nothing else is appended to a document while it is being read', async () => {
  const store = await storeOf({ pets: '' });
  const reading = importCalls(store).importFiles('pets', filesOf(DOGS), {}, goOn);
  await expect(documentCalls(store).append('pets', sentencesOf(CATS))).rejects.toThrow('Wait');
  expect((await reading).added).toBe(1);
});

test('a backup holds models and no deleted document, and one that is cut short adds nothing', async () => {
  const store = await storeOf({ dogs: DOGS, cats: CATS });
  store.update('cats', { deleted: 1 });
  store.putModel({ id: 'm', name: 'Mine', created: 1, bytes: Uint8Array.of(1, 2, 3) });
  const { blob } = await backupCalls(store).backUp(goOn);
  expect([store.info('dogs').exported > 0, store.info('cats').exported]).toEqual([true, undefined]);
  await store.flush();

  const other = await storeOf();
  const [cut, whole] = filesOf(blob.slice(0, -10), blob);
  await expect(backupCalls(other).restore(cut, goOn)).rejects.toThrow('0.txt');
  expect(other.state).toMatchObject({ documents: [], models: [] });
  await backupCalls(other).restore(whole, goOn);
  expect(other.state).toMatchObject({ documents: [{ name: 'dogs' }], models: [{ name: 'Mine' }] });
  expect([...other.model(other.state.models[0].id)!.bytes]).toEqual([1, 2, 3]);
});

test.each([
  ['Nous aimons cette chanson', 'fr'],
  ['Mijn zus leest een boek', 'nl'],
  ['We like this song', undefined],
])(
  'CoNLL-U of “%s” gets the language %s, also in a sentence too short to tell',
  async (text, language) => {
    const rows = (words: string) =>
      words
        .split(' ')
        .map((form, w) => `${w + 1}\t${form}\t_\tX\t_\t_\t${w}\tdep\t_\t_\n`)
        .join('');
    const store = await storeOf({ empty: '' });
    const files = [new File([`${rows('Anna')}\n${rows(text)}`], 'a.conllu')];
    await importCalls(store).importFiles('empty', files, {}, goOn);
    const { sentences } = await store.open('empty');
    expect(sentences.map((sentence) => sentence.language)).toEqual([language, language]);
  },
);
