import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildLexicon } from '../../scripts/train/build-lexicon.ts';
import { NO_LEXICON, readLexicon } from '../../src/learn/lexicon.ts';

const form = fc.string({ unit: fc.constantFrom('a', 'b', 'é', 'ß', '語', '𐐨'), maxLength: 6 });
const analyses = fc.subarray(['ADJ.f.pl', 'ADV', 'NOUN.m.sg', 'VERB.inf']);
const entries = fc
  .array(fc.tuple(form, analyses), { maxLength: 40, size: 'max' })
  .map((all) => new Map(all));

test('a stored lexicon gives each form its analyses, and other forms none', () => {
  fc.assert(
    fc.property(entries, fc.array(form), (map, others) => {
      const lexicon = readLexicon(buildLexicon(map).bytes);
      for (const asked of [...map.keys(), ...others])
        expect(lexicon.analyses(asked)).toEqual(map.get(asked) ?? []);
    }),
  );
});

test('the bytes do not depend on the order of the entries', () => {
  fc.assert(
    fc.property(entries, (map) => {
      expect(buildLexicon(new Map([...map].reverse())).bytes).toEqual(buildLexicon(map).bytes);
    }),
  );
});

test('case, normalisation and the shape of an apostrophe are ignored', () => {
  const lexicon = buildLexicon(
    new Map([
      ['Été', ['PROPN']],
      ['été', ['NOUN.m.sg']],
      ["aujourd'hui", ['ADV']],
    ]),
  );
  expect(lexicon.analyses('ÉTÉ'.normalize('NFD'))).toEqual(['NOUN.m.sg', 'PROPN']);
  expect(lexicon.analyses('Aujourd’hui')).toEqual(['ADV']);
});

test('forms that end alike share their states', () => {
  const numbers = new Map(Array.from({ length: 10_000 }, (_, n) => [`${10_000 + n}`, ['NUM']]));
  expect(buildLexicon(numbers).bytes.length).toBeLessThan(200);
});

test('the empty lexicon knows nothing, and one that is cut short says so', () => {
  expect(NO_LEXICON.analyses('word')).toEqual([]);
  expect(NO_LEXICON.bytes).toEqual(buildLexicon(new Map()).bytes);
  const { bytes } = buildLexicon(new Map([['word', ['NOUN.sg']]]));
  expect(() => readLexicon(bytes.slice(0, -2)).analyses('word')).toThrow('cut short');
});
