import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createJsonReader, looksLikeJson } from '../../src/formats/json.ts';
import { SEEDED } from '../support/arbitrary.ts';
import { anySentence, RAIN, readWith, SENTENCES, versionFixture, write } from './support.ts';

const read = (text: string) => readWith(createJsonReader('a.json'), text);
const TEXT = write('json', SENTENCES);

function changed(change) {
  const document = JSON.parse(TEXT);
  change(document, document.sentences[2]);
  return JSON.stringify(document, null, 2);
}

describe('JSON', () => {
  it('is one JSON document with a sentence on each line', () => {
    expect(JSON.parse(TEXT)).toMatchObject({ format: 'stemma', version: 1, name: 'Songs' });
    expect(JSON.parse(TEXT.split('\n')[3]).text).toBe('It rains');
  });

  it('opens again unchanged, and is written again byte for byte', () => {
    fc.assert(
      fc.property(fc.array(anySentence, { maxLength: 2 }), (extra) => {
        const sentences = [...SENTENCES, ...extra];
        const text = write('json', sentences);
        expect(read(text)).toEqual(sentences);
        expect(write('json', read(text))).toBe(text);
      }),
      SEEDED,
    );
  });

  it('opens the fixture of version 1', () => {
    const reader = createJsonReader('a.json');
    expect(readWith(reader, versionFixture('document-1.json').toString())).toEqual(SENTENCES);
    expect(reader.reading().documentName).toBe('Songs');
  });

  it('yields a sentence as soon as its line is read', () => {
    const reader = createJsonReader('a.json');
    const counts = TEXT.split('\n').map((line) => reader.push(line).length);
    expect(counts).toEqual([0, 1, 1, 1, 0, 0]);
  });

  it('opens when it has been indented, minified or had its keys reordered', () => {
    const { version, ...rest } = JSON.parse(TEXT);
    for (const indent of [0, 2])
      for (const document of [JSON.parse(TEXT), { ...rest, more: [{ a: [] }], version }]) {
        const text = JSON.stringify(document, null, indent);
        expect(looksLikeJson(text)).toBe(true);
        expect(read(text)).toEqual(SENTENCES);
      }
  });

  it('keeps a document with no sentences, and a score of minus infinity', () => {
    expect(read(write('json', []))).toEqual([]);
    const hopeless = { ...RAIN, chosen: 0, candidates: [{ tree: '(NN a)', score: -Infinity }] };
    expect(read(write('json', [hopeless]))).toEqual([hopeless]);
  });

  it('puts blocks in canonical order', () => {
    const swapped = changed(({ sentences: [{ tds }] }) => {
      [tds.words[4].block, tds.words[6].block] = [tds.words[6].block, tds.words[4].block];
    });
    expect(read(swapped)).toEqual(SENTENCES);
  });

  it.each([
    ['a newer version', (d) => (d.version = 2), /newer Stemma.*version 2/],
    ['no version', (d) => delete d.version, /does not name its format and version/],
    ['no sentences', (d) => delete d.sentences, /no list of sentences/],
    ['a number for a sentence', (d) => d.sentences.push(4), /list of sentences is broken/],
    ['a cycle', (_, s) => (s.tds.blocks[1].parent = 1), /sentence 3.*tds: block 1 does not hang/],
    ['a lost word', (_, s) => (s.tds.words[0].block = 7), /“It” is in no block/],
    ['a wrong category', (_, s) => (s.tds.blocks[0].derived = 'Q'), /tds.blocks.0.derived/],
    ['a broken tree', (_, s) => (s.candidates[0].tree = '(S (NN a)'), /candidates.0.tree.*balance/],
    ['a tree of no words', (_, s) => (s.candidates[0].tree = '(S)'), /it has no words/],
    ['too deep a tree', (_, s) => (s.candidates[0].tree = '(S '.repeat(9000)), /nested more than/],
    ['an empty candidate', (_, s) => (s.candidates[0] = {}), /neither a tree nor a structure/],
    ['a wrong choice', (_, s) => (s.chosen = 3), /chosen candidate does not exist/],
    ['no structure', (_, s) => (s.tds = null), /either a structure or a problem/],
  ])('refuses %s, with the reason', (_, change, reason) => {
    expect(() => read(changed(change))).toThrow(reason);
  });

  it('refuses a score too large to be a number', () => {
    expect(() => read(TEXT.replace('-12.5', '1e999'))).toThrow(/candidates.0.score/);
  });

  it('blames a newer version, and not its sentences, even when the version comes last', () => {
    const text = '{"format":"stemma","sentences":[\n{"new":1}\n],"version":2}';
    expect(() => read(text)).toThrow(/newer Stemma/);
  });

  it('refuses a file that is cut anywhere, or has more after its end', () => {
    for (let end = 1; end < TEXT.length - 1; end += 7)
      expect(() => read(TEXT.slice(0, end))).toThrow(/cut short/);
    expect(() => read(TEXT + TEXT)).toThrow(/damaged/);
  });
});
