import { ENGLISH_RULES } from '../../../src/parse/text/english.ts';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createSplitter, writtenSentences } from '../../../src/parse/text/sentences.ts';
import { NEUTRAL_RULES, textTokens } from '../../../src/parse/text/tokens.ts';
import { sentenceText } from '../../../src/tds/tds.ts';
import { RULES } from './support.ts';
import { SEEDED } from '../../support/arbitrary.ts';

const tokenize = (text, rules = ENGLISH_RULES) => textTokens(text, rules).map(({ form }) => form);
const splitText = (text, rules) => writtenSentences(text, rules).map(({ words }) => words);
const split = (text, language = ENGLISH_RULES) =>
  splitText(text, language).map((tokens) => tokens.map(({ form }) => form).join(' '));

describe('the tokenizer', () => {
  it.each([
    ["I can't, won't and shouldn't've.", "I ca n't , wo n't and should n't 've ."],
    ['We’re gonna go; you cannot.', 'We ’re gon na go ; you can not .'],
    ["Mary's and the dogs' bones", "Mary 's and the dogs ' bones"],
    ["O'Neill came at five o'clock in the '90s", "O'Neill came at five o'clock in the '90s"],
    [`"Go," she said, “now (or 'never')!”`, `" Go , " she said , “ now ( or ' never ' ) ! ”`],
    ['a well-known, non-profit e-mail and/or', 'a well - known , non-profit e-mail and / or'],
    ['Wait--no—yes... well', 'Wait -- no — yes ... well'],
    [
      "Dr. J. Smith of the U.S.'s AT&T Inc., e.g. No. 5",
      "Dr. J. Smith of the U.S. 's AT&T Inc. , e.g. No. 5",
    ],
    ['He said no.', 'He said no .'],
    ['$1,200.50, 3.5% or -4 at 9:30 on 9/11', '$ 1,200.50 , 3.5 % or -4 at 9:30 on 9/11'],
    ['1874-1952, call 638-3360', '1874 - 1952 , call 638-3360'],
    ['(see https://a.org/x-y_(z)?q=1).', '( see https://a.org/x-y_(z)?q=1 ) .'],
    [
      "Mail a.b-c@d.co.uk, @me or my-site.com's #tag",
      "Mail a.b-c@d.co.uk , @me or my-site.com 's #tag",
    ],
    ['Café 👩‍👩‍👧!', 'Café 👩‍👩‍👧 !'],
    ["do n't -LRB- it 's", "do n't -LRB- it 's"],
  ])('splits %s', (text, expected) => expect(tokenize(text).join(' ')).toBe(expected));

  it.each([
    ["don't cannot well-known Mr.", "don't cannot well-known Mr ."],
    ["L'eau qu'il boit aujourd'hui, peut-être", "L' eau qu' il boit aujourd'hui , peut-être"],
    ['¿Dónde está?', '¿ Dónde está ?'],
  ])('applies no English rule in neutral mode to %s', (text, expected) =>
    expect(tokenize(text, NEUTRAL_RULES).join(' ')).toBe(expected),
  );

  it('neither loses nor adds a character', () => {
    const unit = fc.oneof(
      fc.constantFrom(...` .,'’"-/@#(n't)sUA1`, 'Mr.', 'www.', '\n'),
      fc.string({ unit: 'grapheme', maxLength: 2 }),
    );
    fc.assert(
      fc.property(
        fc.string({ unit, maxLength: 40 }),
        fc.constantFrom(NEUTRAL_RULES, ...Object.values(RULES)),
        (text, language) => {
          const tokens = tokenize(text, language);
          expect(tokens.join('')).toBe(text.replace(/\s/g, ''));
          expect(tokens).not.toContain('');
        },
      ),
      { ...SEEDED, numRuns: 1000 },
    );
  });
});

describe('the sentence splitter', () => {
  it.each([
    ['Mr. Lee left. Did he? Yes!', ['Mr. Lee left .', 'Did he ?', 'Yes !']],
    ['"Go!" he said. "Now." She went.', ['" Go ! " he said .', '" Now . "', 'She went .']],
    [
      'He met the U.S. Army at 5 p.m. It rained.',
      ['He met the U.S. Army at 5 p.m.', 'It rained .'],
    ],
    [
      'It grew.[1] So did I. Then (it fell.) Oh.',
      ['It grew . [ 1 ]', 'So did I .', 'Then ( it fell . )', 'Oh .'],
    ],
    ['i came. i saw.', ['i came .', 'i saw .']],
    ['Well... maybe. Well... No.', ['Well ... maybe .', 'Well ...', 'No .']],
    [
      'A title\n\nand a line\nthat goes on to\nLondon.',
      ['A title', 'and a line that goes on to London .'],
    ],
    [
      'Mary sings\nJohn dances\n1. buy milk\n2. go',
      ['Mary sings', 'John dances', 'buy milk', 'go'],
    ],
    ['We need plan B. Then we go.', ['We need plan B.', 'Then we go .']],
  ])('splits %j', (text, expected) => expect(split(text)).toEqual(expected));

  it('joins the lines of wrapped text', () => {
    const text = 'The committee that had met for three long days finally told\nMary to go.';
    expect(split(text)).toHaveLength(1);
  });

  it('knows the stops and quotes of other languages', () => {
    expect(split('« Ne me quitte pas ! » Il part.', NEUTRAL_RULES)).toEqual([
      '« Ne me quitte pas ! »',
      'Il part .',
    ]);
    expect(split('यह घर है। वह गया।', NEUTRAL_RULES)).toHaveLength(2);
    const chinese = splitText('我喜欢猫。他喜欢狗。', NEUTRAL_RULES);
    expect(chinese.map((tokens) => tokens.length > 2)).toEqual([true, true]);
  });

  it('returns a sentence once the next has begun', () => {
    const splitter = createSplitter(ENGLISH_RULES);
    expect(splitter.push('One. Two')).toMatchObject([{ words: [{ form: 'One' }, { form: '.' }] }]);
    expect(splitter.end()).toMatchObject([{ words: [{ form: 'Two' }] }]);
  });

  it('keeps the spacing, with a space for a line break or a tab', () => {
    const text = "“He doesn't,\nshe\tsaid  (at 5\u00a0km).” Go on!";
    expect(splitText(text, ENGLISH_RULES).map((words) => sentenceText({ words }))).toEqual([
      "“He doesn't, she said  (at 5\u00a0km).”",
      'Go on!',
    ]);
  });

  it('cuts text that has no stops at the most words that Stemma takes', () => {
    expect(splitText('word '.repeat(2500), ENGLISH_RULES).map((tokens) => tokens.length)).toEqual([
      2000, 500,
    ]);
  });
});
