import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { convert } from '../../src/convert/penn/convert.ts';
import { drawStructure, type FigureLayout } from '../../src/diagram/draw.ts';
import type { Figure } from '../../src/diagram/figure.ts';
import { lineOrder } from '../../src/diagram/line-order.ts';
import { layoutPhraseTree } from '../../src/diagram/phrase-tree.ts';
import { directionOf } from '../../src/diagram/text.ts';
import { readBrackets } from '../../src/tree/brackets.ts';
import { anyStructure, SEEDED } from '../support/arbitrary.ts';
import { flat, texts } from './support.ts';

const LOOKS: FigureLayout[] = [
  { layout: 'columns' },
  { layout: 'compact' },
  { notation: 'stemma' },
  { notation: 'arcs' },
  { notation: 'source' },
];

/** The words as the eye meets them from left to right, whatever their height. */
function across(figure: Figure, among = /./) {
  return texts(figure)
    .filter(({ word, text, size }) => word !== undefined && size === 16 && among.test(text))
    .sort((a, b) => a.x - b.x)
    .map(({ text }) => text);
}

describe('a Latin name in a Hebrew sentence', () => {
  const tree = readBrackets(
    `(S (NP (NNP Tom) (CC and) (NNP Jerry)) (VP (VBD גרו) (ADVP (RB שם) (RB פעם))
      (PP (IN ליד) (NP (NNP New) (NNP York))) (ADVP (RB מאוד))) (. .))`,
  );

  it.each(LOOKS)('keeps its order in %j', (look) => {
    const figure = drawStructure(convert(tree), look);
    expect(figure.rtl).toBe(true);
    expect(across(figure, /^[A-Za-z]/)).toEqual(['New', 'York', 'Tom', 'and', 'Jerry']);
  });

  it('keeps its order in the phrase tree', () => {
    expect(across(layoutPhraseTree(tree), /^[A-Za-z]/).join(' ')).toBe('New York Tom and Jerry');
  });

  it('keeps its number and its brackets, which are not mirrored', () => {
    const figure = drawStructure(flat('קניתי ( שוב ) את Windows 10 ( Pro ) אתמול'));
    expect(across(figure).slice(1, 6).join(' ')).toBe('Windows 10 ( Pro )');
    const brackets = texts(figure).filter(({ text }) => /[()]/.test(text));
    expect(brackets.map(({ rtl }) => rtl)).toEqual([true, true, false, false]);
  });

  it('does not turn the sentence round, even at its start', () => {
    expect(directionOf('New York Times הוא עיתון')).toBe('rtl');
    expect(directionOf('Tom and Jerry גרו ליד Bank of America בעיר New York שנים')).toBe('rtl');
    expect(directionOf('I love תל אביב')).toBe('ltr');
    expect(directionOf('שלום עליכם is a greeting')).toBe('ltr');
  });
});

it('turns a Hebrew name in an English sentence, and leaves numbers in their places', () => {
  expect(lineOrder(flat('we saw תל אביב today').words)).toEqual([0, 1, 3, 2, 4]);
  expect(lineOrder(flat('בשנים 1990 1991 גרנו').words)).toEqual([0, 1, 2, 3]);
});

it('draws each word of any mixed sentence in its own block, at its own box', () => {
  const scripts = fc.array(fc.boolean(), { minLength: 7, maxLength: 7 });
  fc.assert(
    fc.property(anyStructure, scripts, fc.constantFrom(...LOOKS), (given, hebrew, look) => {
      const words = given.words.map((word, w) => ({
        ...word,
        form: (hebrew[w % 7] ? 'א' : 'a') + w,
      }));
      const figure = drawStructure({ ...given, words }, look);
      const drawn = texts(figure).filter(({ word }) => word !== undefined);
      const spoken = words.filter(({ role }) => role !== 'punctuation');
      expect(drawn.map(({ text }) => text)).toEqual(
        expect.arrayContaining(spoken.map(({ form }) => form)),
      );
      for (const { word, text, block, x } of drawn) {
        expect({ form: text, block }).toEqual({ form: words[word].form, block: words[word].block });
        const isBoxed = figure.blocks.length > 0 && words[word].role === 'content';
        for (const box of [figure.words[word], ...(isBoxed ? [figure.blocks[block]] : [])])
          expect(box.x < x && x < box.x + box.width).toBe(true);
      }
    }),
    SEEDED,
  );
});
