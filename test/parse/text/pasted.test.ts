import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { writtenSentences } from '../../../src/parse/text/sentences.ts';
import { SEEDED } from '../../support/arbitrary.ts';
import { PASTED, RULES, shown } from './support.ts';

const split = (text: string, rules = RULES.en) =>
  writtenSentences(text, rules).map(shown).join(' | ');
const gives = (text: string, expected: string) => expect(split(text)).toBe(expected);

it.each(Object.entries(PASTED))('splits %s', (file, expected) =>
  gives(readFileSync(`test/fixtures/faults/${file}`, 'utf8'), expected.join(' | ')),
);

describe('examples and lists', () => {
  it.each([
    [
      '1. John sings\n2) *John sing\n(3) ??Who left',
      '[1] John sings | [2] [judgement = *] John sing | [3] [judgement = ??] Who left',
    ],
    ['(4)\na. Go home.\nb. # Ideas sleep.', '[4a] Go home . | [4b] [judgement = #] Ideas sleep .'],
    ["(5a) Hi\n(5') Ho\n(2.4) (ii) Ha", "[5a] Hi | [5'] Ho | [2.4ii] Ha"],
    ['1. One.\n\n1. Again. And more.', '[1] One . | [1] Again . | And more .'],
    ['John sings. *John sing.', 'John sings . | [judgement = *] John sing .'],
    ['Buy these:\n1. milk\n2. eggs\nThen go.', 'Buy these : | [1] milk | [2] eggs | Then go .'],
    ['* one\n* two\n✅ Done', '* one | * two | ✅ Done'],
    ['1. experi-\nment', '[1] experiment'],
    [
      'who did you talk to\nwhat is it for\ndid she go?',
      'who did you talk to | what is it for | did she go ?',
    ],
    [
      'The dog barked\nthe cat sat\nJohn likes her',
      'The dog barked | the cat sat | John likes her',
    ],
    ['salt and\npepper,\nto taste', 'salt and pepper , to taste'],
  ])('splits %j', gives);

  it('keeps long examples apart if each has its capital', () => {
    const line = 'Mary gave the book that she had bought yesterday to John';
    expect(writtenSentences(`${line}\n${line}\n${line}`, RULES.en)).toHaveLength(3);
  });

  it.each([
    [
      'The committee that had met for three long days reached page\n12. It rested.',
      /page 12 \. \| It/,
    ],
    ['The committee that had met for three long days made a plan\n– a bad one.', /plan – a bad/],
    ['c. 1900 it fell.', /^c\. 1900/],
    ['(1999) was a year.', /^\( 1999 \)/],
    ['#tag is a word', /^#tag/],
  ])('takes no marker from %j', (text, expected) => expect(split(text)).toMatch(expected));

  it('takes no German date for the number of an item', () =>
    expect(split('3. Oktober ist frei.', RULES.de)).toBe('3. Oktober ist frei .'));
});

describe('markup', () => {
  it.each([
    [
      '# Title\nsome *thing*, `code`, __bold__, ***both***',
      'Title | some thing , code , bold , both',
    ],
    ['One\n===\n```text\nTwo\n```', 'One | Two'],
    ['![An owl](a_(b).png "Owl") at <https://a.org/x>', 'An owl at https://a.org/x'],
    ['snake_case_name is 2 * 3 * 4', 'snake_case_name is 2 * 3 * 4'],
    ['Who did you see __ or *T*-1', 'Who did you see __ or * T * - 1'],
    ['I don`t, I can`t', 'I do n`t , I ca n`t'],
    ['<s one> it <b>is</b> </s> <s> so\nit is </s>', '[one] it is | so it is'],
    ['Key: *, rare; **, common (*)', 'Key : * , rare ; ** , common ( * )'],
    ['The letter <s> hisses', 'The letter < s > hisses'],
    ['\u001b[1;31mRed\u001b[0m com\u00admit\u00adtee', 'Red committee'],
    ['Great! 🎉 We left. I ❤️ New York.', 'Great ! 🎉 | We left . | I ❤️ New York .'],
  ])('reads %j', gives);
});

describe('wrapped prose', () => {
  it.each([
    ['in New-\nYork', 'in New - York'],
    ['a state-of-\nthe-art one', 'a state - of - the - art one'],
    ['the pre-\nand post-war', 'the pre - and post-war'],
    ['in-\ncompre-\nhensible', 'incomprehensible'],
    [
      'Mills\nThe old miller lived\nby the river with\nher and sold young\nMary his flour.',
      'Mills | The old miller lived by the river with her and sold young Mary his flour .',
    ],
    ['the end-\n\nnext', 'the end - | next'],
  ])('joins %j', gives);

  it('splits alike at any width', () => {
    const text = `The old miller, who had lived by the river for forty years, sold his mill in the
      spring. Nobody knew why he did it. Did he need the money? His daughter said that he was tired
      of the noise, and that he wanted to see the sea before he died.`.replace(/\s+/g, ' ');
    for (let width = 20; width < 130; width++)
      gives(text.replace(new RegExp(`(.{1,${width}})(?: |$)`, 'g'), '$1\n'), split(text));
  });

  it('loses no word, wherever the lines end', () => {
    const unit = fc.constantFrom(
      'mill',
      'Mill',
      'the',
      ' ',
      '\n',
      '-\n',
      '\u00ad\n',
      '.',
      '*',
      '\n1. ',
      '> ',
    );
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 30 }), (text) => {
        const forms = writtenSentences(text, RULES.en).flatMap(({ words }) =>
          words.map(({ form }) => form),
        );
        expect(forms.join('').replace(/\P{L}/gu, '')).toBe(text.replace(/\P{L}/gu, ''));
        expect(forms).not.toContain('');
      }),
      { ...SEEDED, numRuns: 2000 },
    );
  });
});
