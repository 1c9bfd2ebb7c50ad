import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convert, read } from '../../src/index.ts';
import { anyStructure, SEEDED } from '../support/arbitrary.ts';
import { build, notate } from '../support/notation.ts';
import { BROKEN, RAIN, sentenceOf, SONG, write } from './support.ts';

/** Each sentence's words, by the rules that docs/formats.md gives for the original's reader. */
function asTheOriginalReads(xml: string) {
  const sentences = [];
  const lines = xml.trimEnd().split(/[\n\r\u0085\u2028\u2029]/);
  let depth = 0;
  for (const line of lines.slice(lines.findIndex((line) => line.startsWith('<TDS')))) {
    if (depth === 0 && /^(<TDS|<\/TDS|<\/corpus>$)/.test(line)) continue;
    if (depth === 0 && !/^<(Standard|Junction)Box /.test(line)) throw new Error(`No box: ${line}`);
    if (depth === 0) sentences.push([]);
    const [name, ...pieces] = line.trim().split(/[ \t\v\f]/);
    const values = pieces.map((piece) => piece.slice(piece.indexOf('=') + 2, -1));
    if (/^<\w+Box$/.test(name)) expect(values.slice(1, 3).join()).toMatch(/^\d,\d$/);
    if (/^<\w+Word$/.test(name)) sentences.at(-1)[values[2]] = values[0];
    if (/Box>?$/.test(name)) depth += name[1] === '/' ? -1 : 1;
  }
  return sentences;
}

const withForms = (forms: string[]) => {
  const tds = build('a/NN b/NN c/NN d/NN e/NN f/VBZ', '[V f [N a] [N b] [N c] [N d] [N e]]');
  return sentenceOf({ ...tds, words: tds.words.map((word, i) => ({ ...word, form: forms[i] })) });
};

test('the original can read this XML, and not the usual one', () => {
  const sentences = [RAIN, BROKEN, SONG];
  expect(asTheOriginalReads(write('sangati', sentences)).map((words) => words.join(' '))).toEqual([
    'It rains',
    '_',
    'Mary is singing an old and beautiful song .',
  ]);
  expect(() => asTheOriginalReads(write('xml', sentences))).toThrow('No box');
});

test('words are spelt as the original spells them, and Stemma reads them back', () => {
  const xml = write('sangati', [withForms(['AT&T', '"', '<', '(', 'New York', 'a\tb\u0085c'])]);
  expect(asTheOriginalReads(xml)).toEqual([['AT&T', '"', '<', '-LRB-', 'New_York', 'a_b_c']]);
  const { words } = convert(read(xml)[0]);
  expect(words.map(({ form }) => form)).toEqual(['AT&T', '"', '<', '(', 'New_York', 'a_b_c']);
});

test('any structure keeps its words and blocks', () => {
  fc.assert(
    fc.property(anyStructure, (tds) => {
      const xml = write('sangati', [sentenceOf(tds)]);
      expect(asTheOriginalReads(xml)).toEqual([tds.words.map(({ form }) => form)]);
      expect(notate(convert(read(xml)[0]))).toBe(notate(tds));
    }),
    SEEDED,
  );
});
