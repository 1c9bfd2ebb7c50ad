import { parserFile } from '../../../src/parse/languages.ts';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { NUCLEUS_EXAMPLES } from '../../support/nucleus-examples.ts';
import { readNucleusModel, writeNucleusModel } from '../../../src/parse/nucleus/file.ts';
import { parseNucleus } from '../../../src/parse/nucleus/parse.ts';
import { trainNucleus } from '../../../src/parse/nucleus/train.ts';
import { tokensOf } from '../../support/french.ts';
import { notate } from '../../support/notation.ts';

const { training, tokens } = NUCLEUS_EXAMPLES[3];
const model = trainNucleus(training, { name: 'Brel' });
const bytes = Buffer.from(writeNucleusModel(model));

describe('a nucleus model’s file', () => {
  it('parses just as the model that it was written from', () => {
    const read = readNucleusModel(bytes);
    expect(read.info).toEqual({
      name: 'Brel',
      sentences: 12,
      words: 57,
      tagged: false,
      credits: [],
    });
    const [[found], [expected]] = [read, model].map((each) => parseNucleus(each, tokens));
    expect(found.tds).toEqual(expected.tds);
    expect(found.score).toBeCloseTo(expected.score!, 2);
  });

  it('is the same for the same structures', () => {
    const [one, other] = [0, 1].map(() => writeNucleusModel(trainNucleus(training.slice(0, 2))));
    expect(Buffer.from(one).equals(other)).toBe(true);
  });

  it('opens in version 1, and its hashes still mean what they did', () => {
    const old = readNucleusModel(readFileSync('test/fixtures/versions/nucleus-1.bin'));
    const [{ tds, score }] = parseNucleus(old, tokens, { search: { links: 0, readings: 0 } });
    expect(notate(tds)).toBe('[V quitte ^! [N me] [A ~Ne pas]]');
    expect(score).toBeCloseTo(-9.636, 3);
  });

  it('opens in version 2, with its lexicon', () => {
    const old = readNucleusModel(readFileSync('test/fixtures/versions/nucleus-2.bin'));
    const [{ tds, score }] = parseNucleus(old, tokensOf('Le chat mange la soupe .'));
    expect(notate(tds)).toBe('[V mange ^. [N ~Le chat] [N ~la soupe]]');
    expect(score).toBeCloseTo(-85.4, 1);
    expect(old.guide.network!.lexicon.analyses('dort')).toEqual(['VERB.fin.3.sg']);
  });

  it('is refused if it is newer, cut short or something else', () => {
    const newer = Buffer.from(bytes.toString('latin1').replace('nucleus 2', 'nucleus 3'), 'latin1');
    expect(() => readNucleusModel(newer)).toThrow(/version 3, from a newer Stemma/);
    expect(() => readNucleusModel(bytes.subarray(0, -1))).toThrow(/damaged/);
    expect(() => readNucleusModel(Buffer.from('(S x)'))).toThrow(/not a Stemma nucleus model/);
  });
});

describe('the shipped nucleus model', () => {
  const shipped = readNucleusModel(readFileSync(`public/${parserFile('nucleus')}`));

  it('credits its corpora', () => {
    for (const source of ['MASC', 'GUM', 'CRAFT', 'UD English-EWT', 'WordNet', 'Tatoeba'])
      expect(shipped.info.credits.join('\n')).toContain(source);
  });

  it.each([
    [
      'Mary is singing an old and beautiful song .',
      '[V ~is singing ^. [N Mary] [N ~an song {J &and +[J old] +[J beautiful]}]]',
    ],
    [
      'That is what they tried to do .',
      '[V is ^. [N That] [V>N tried [N they] [V>N ~to do [N what]]]]',
    ],
  ])('parses “%s”', (sentence, expected) => {
    expect(notate(parseNucleus(shipped, tokensOf(sentence))[0].tds)).toBe(expected);
  });
});
