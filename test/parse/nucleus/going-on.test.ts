import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { languageOf, parserFile } from '../../../src/parse/languages.ts';
import { readNucleusModel } from '../../../src/parse/nucleus/file.ts';
import { parseNucleusAround } from '../../../src/parse/nucleus/keep.ts';
import { parseNucleus } from '../../../src/parse/nucleus/parse.ts';
import { trainNucleus } from '../../../src/parse/nucleus/train.ts';
import { tokensOf } from '../../support/french.ts';
import { build, notate } from '../../support/notation.ts';

const french = readNucleusModel(readFileSync(`public/${parserFile('nucleus', languageOf('fr'))}`));
const best = (model, sentence) => notate(parseNucleus(model, tokensOf(sentence))[0].tds);

describe('parsing again around kept blocks', () => {
  const sentence = 'Léa observe le marin avec une longue-vue .';
  it.each([
    ['marin', '[V observe ^. [N Léa] [N ~le marin [N>J ~avec ~une longue-vue]]]'],
    ['observe', '[V observe ^. [N Léa] [N ~le marin] [N>A ~avec ~une longue-vue]]'],
  ])('keeps the phrase under “%s”, and finds the rest', (governor, right) => {
    // The subject is wrong, and is not kept.
    const tds = build(sentence, right.replace('[N Léa]', '[A Léa]'));
    const kept = [governor, 'longue-vue'].map(
      (form) => tds.words.find((w) => w.form === form)!.block,
    );
    expect(notate(parseNucleusAround(french, tds, kept, 3)[0].tds)).toBe(right);
  });
});

describe('a model that goes on from a shipped one', () => {
  // This annotator takes the negation for a part of the verb.
  const corrected = ['dort', 'chante', 'fume', 'répond', 'bouge', 'parle', 'vient', 'rit'].map(
    (verb, i) => {
      const subject = ['Il', 'Elle', 'Paul', 'Marie'][i % 4];
      return build(`${subject} ne ${verb} pas .`, `[V ~ne ${verb} ~pas ^. [N ${subject}]]`);
    },
  );
  const model = trainNucleus(corrected, { from: french });

  it('follows the corrections', () => {
    const right = '[V ~ne danse ~pas ^. [N Jeanne]]';
    expect(best(french, 'Jeanne ne danse pas .')).not.toBe(right);
    expect(best(model, 'Jeanne ne danse pas .')).toBe(right);
  });

  it('changes only the vectors of their words, as they are few', () => {
    const [before, after] = [french, model].map(({ guide }) => guide.network!);
    const vector = ({ rows, parameters: [{ values, columns }] }, name) =>
      values.subarray(rows.get(name) * columns, (rows.get(name) + 1) * columns);
    expect(vector(after, 'word pas')).not.toEqual(vector(before, 'word pas'));
    expect(vector(after, 'suffix as')).toEqual(vector(before, 'suffix as'));
    expect(after.parameters.at(-1)!.values).toEqual(before.parameters.at(-1)!.values);
  });

  it('still knows what they do not show', () => {
    expect(best(model, 'Le chat que je nourris a volé une sardine .')).toBe(
      '[V ~a volé ^. [N ~Le chat [V>J nourris [N que] [N je]]] [N ~une sardine]]',
    );
  });
});
