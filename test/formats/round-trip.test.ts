import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toSentence } from '../../src/document/entry.ts';
import { readText } from '../../src/formats/read/read.ts';
import { SEEDED } from '../support/arbitrary.ts';
import {
  anySentence,
  DEEPEST,
  SENTENCES,
  SONG,
  versionFixture,
  withoutCandidates,
  write,
} from './support.ts';

const read = (text: string) => readText(text, 'in').entries.map((entry) => toSentence(entry));

it.each(['json', 'xml', 'conllu'] as const)('%s keeps a sentence’s language', (format) => {
  const languages = read(write(format, [{ ...SONG, language: 'fr' }, SONG])).map((s) => s.language);
  expect(languages).toEqual(['fr', undefined]);
});

describe.each([
  ['xml', 'Songs'],
  ['conllu', undefined],
] as const)('a document in %s', (format, name) => {
  it('is recognised and opens again whole, whatever the structure and the text', () => {
    fc.assert(
      fc.property(anySentence, (sentence) => {
        expect(read(write(format, [sentence, SONG]))).toEqual([sentence, SONG]);
      }),
      SEEDED,
    );
  });

  it('takes the deepest sentence there and back', () => {
    expect(read(write(format, [DEEPEST]))[0].tds).toEqual(DEEPEST.tds);
  });

  it('opens from version 1, with its ids, comments, notes and bad sentence', () => {
    const text = versionFixture(`document-1.${format}`).toString();
    expect(read(text)).toEqual(SENTENCES.map(withoutCandidates));
    expect(readText(text, 'in').reading.documentName).toBe(name);
  });
});
