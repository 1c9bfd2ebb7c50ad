import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseNucleus } from '../../../src/parse/nucleus/parse.ts';
import { trainNucleus } from '../../../src/parse/nucleus/train.ts';
import { structureKey } from '../../../src/tds/canonical.ts';
import { faultOf } from '../../../src/tds/faults.ts';
import { sentenceText } from '../../../src/tds/tds.ts';
import { InputError } from '../../../src/base/input-error.ts';
import { anyStructure, SEEDED } from '../../support/arbitrary.ts';
import { FRENCH_TRAINING, tokensOf } from '../../support/french.ts';
import { build, notate } from '../../support/notation.ts';

const french = trainNucleus(FRENCH_TRAINING);
const draft = (sentence, model = french) => parseNucleus(model, tokensOf(sentence))[0];

describe('a model of 40 untagged French sentences', () => {
  it.each([
    ['La voisine ouvre une lettre .', '[V ouvre ^. [N ~La voisine] [N ~une lettre]]'],
    ['Le boulanger prépare une tarte .', '[V prépare ^. [N ~Le boulanger] [N ~une tarte]]'],
    [
      'Elle a trouvé un petit livre dans le jardin .',
      '[V ~a trouvé ^. [N Elle] [N ~un livre [J petit]] [N>A ~dans ~le jardin]]',
    ],
    [
      'Le chat de Marie ne mange jamais le pain .',
      '[V mange ^. [N ~Le chat [N>J ~de Marie]] [A ~ne jamais] [N ~le pain]]',
    ],
    [
      'Paul regarde le chien et le chat .',
      '[V regarde ^. [N Paul] {N &et +[N ~le chien] +[N ~le#2 chat]}]',
    ],
    [
      'Il aime la mer , la ville et le jardin .',
      '[V aime ^. [N Il] {N &, &et +[N ~la mer] +[N ~la#2 ville] +[N ~le jardin]}]',
    ],
    [
      'Marie dit que la fille ouvre la porte .',
      '[V dit ^. [N Marie] [V>N ~que ouvre [N ~la fille] [N ~la#2 porte]]]',
    ],
  ])('drafts the new sentence “%s”', (sentence, expected) => {
    expect(FRENCH_TRAINING.map(sentenceText)).not.toContain(sentence);
    expect(notate(draft(sentence).tds)).toBe(expected);
  });

  it('leaves the input’s tags as they are', () => {
    const tokens = [
      { form: 'Marie', tag: 'PROPN' },
      { form: 'chante', tag: '_' },
    ];
    expect(parseNucleus(french, tokens)[0].tds.words.map(({ tag }) => tag)).toEqual(['PROPN', '_']);
  });
});

describe('a language with postpositions and the verb last', () => {
  const model = trainNucleus(
    [
      ['猫 が 魚 を 食べる 。', '[V 食べる ^。 [N 猫 ~が] [N 魚 ~を]]'],
      ['犬 が 走る 。', '[V 走る ^。 [N 犬 ~が]]'],
      ['先生 が 本 を 読む 。', '[V 読む ^。 [N 先生 ~が] [N 本 ~を]]'],
      ['子供 が 公園 で 遊ぶ 。', '[V 遊ぶ ^。 [N 子供 ~が] [N>A 公園 ~で]]'],
      ['母 が 店 で 魚 を 買う 。', '[V 買う ^。 [N 母 ~が] [N>A 店 ~で] [N 魚 ~を]]'],
      ['先生 の 犬 が 水 を 飲む 。', '[V 飲む ^。 [N 犬 ~が [N>J 先生 ~の]] [N 水 ~を]]'],
      ['子供 が 母 の 本 を 見る 。', '[V 見る ^。 [N 子供 ~が] [N 本 ~を [N>J 母 ~の]]]'],
    ].map(([sentence, notation]) => build(sentence, notation)),
  );

  it('is learnt just as well', () => {
    expect(notate(draft('母 の 猫 が 公園 で 水 を 飲む 。', model).tds)).toBe(
      '[V 飲む ^。 [N 猫 ~が [N>J 母 ~の]] [N>A 公園 ~で] [N 水 ~を]]',
    );
  });
});

describe('a model that was trained with tags', () => {
  const model = trainNucleus(
    [
      ['dogs/NOUN bark/VERB', '[V bark [N dogs]]'],
      ['cats/NOUN sleep/VERB', '[V sleep [N cats]]'],
      ['birds/NOUN sing/VERB', '[V sing [N birds]]'],
      ['old/ADJ trees/NOUN', '[N trees [J old]]'],
      ['red/ADJ roses/NOUN', '[N roses [J red]]'],
    ].map(([sentence, notation]) => build(sentence, notation)),
  );
  const parse = (...tags) =>
    parseNucleus(
      model,
      ['foo', 'baz'].map((form, w) => ({ form, tag: tags[w] })),
    )[0].tds;

  it('follows the tags of the input', () => {
    expect(notate(parse('NOUN', 'VERB'))).toBe('[V baz [N foo]]');
    expect(notate(parse('ADJ', 'NOUN'))).toBe('[N baz [J foo]]');
  });

  it('tags an input that has none', () => {
    expect(draft('cats bark', model).tds.words.map(({ tag }) => tag)).toEqual(['NOUN', 'VERB']);
  });

  it('keeps, but does not go by, the tags of another tag set', () => {
    expect(notate(parse('JJ', 'NN'))).toBe(notate(parse('', '')));
    expect(parse('JJ', 'NN').words.map(({ tag }) => tag)).toEqual(['JJ', 'NN']);
  });
});

describe('parseNucleus', () => {
  it('gives k different structures, best first', () => {
    const parses = parseNucleus(french, tokensOf('Paul lit la lettre de Marie dans le jardin .'), {
      k: 8,
    });
    const scores = parses.map(({ score }) => score!);
    expect(new Set(parses.map(({ tds }) => structureKey(tds))).size).toBe(8);
    expect(scores).toEqual(scores.toSorted((a, b) => b - a));
    expect(parses.map(({ parser }) => parser)).toEqual(Array(8).fill('nucleus'));
  });

  it('gives any words a well-formed structure', () => {
    const word = fc.constantFrom(
      'le',
      'et',
      'ne',
      'pas',
      'de',
      'chat',
      'dort',
      ',',
      '.',
      '«',
      '7',
      '__proto__',
      'שלום',
      '😀',
    );
    fc.assert(
      fc.property(fc.array(word, { minLength: 1, maxLength: 6 }), (forms) => {
        for (const { tds } of parseNucleus(french, tokensOf(forms.join(' ')), { k: 3 })) {
          expect(faultOf(tds)).toBeNull();
          expect(sentenceText(tds)).toBe(forms.join(' '));
        }
      }),
      { ...SEEDED, numRuns: 25 },
    );
  });

  it('parses a long sentence in pieces that end at its marks', () => {
    const tokens = tokensOf(Array(13).fill('le chien mange la soupe ;').join(' '));
    const [{ tds, parser, score }] = parseNucleus(french, tokens, { search: { least: 0.02 } });
    expect([faultOf(tds), parser, score, tds.words.length]).toEqual([
      null,
      'nucleus',
      undefined,
      78,
    ]);
    const articles = tds.words.flatMap(({ form }, w) => (form === 'la' ? w : []));
    expect(articles.filter((w) => tds.words[w].block !== tds.words[w + 1].block)).toEqual([]);
  });

  it('tries again along the guides’ best tree when the beam loses every analysis', () => {
    const charts = [];
    const options = { search: { guideBeam: 0 }, onChart: (edges) => charts.push(edges) };
    const [{ tds, parser }] = parseNucleus(
      french,
      tokensOf('Le chat dort sur la chaise .'),
      options,
    );
    expect([charts.length, parser]).toEqual([2, 'nucleus']);
    expect(notate(tds)).toBe('[V dort ^. [N ~Le chat] [N>A ~sur ~la chaise]]');
  });

  it('says so when it falls back on a flat structure', () => {
    const [parse] = parseNucleus(french, tokensOf('Le chat dort .'), { search: { width: 0 } });
    expect([parse.parser, notate(parse.tds)]).toEqual(['fallback', '[N Le [N chat] [N dort ^.]]']);
  });

  it('refuses a sentence with no words', () => {
    expect(() => parseNucleus(french, [])).toThrow(InputError);
  });
});

describe('trainNucleus', () => {
  it('reports progress that rises to its total', () => {
    const shares = [];
    trainNucleus(FRENCH_TRAINING.slice(0, 1), {
      onProgress: (share) => shares.push(share),
    });
    expect(shares.length).toBeGreaterThan(20);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(shares.at(-1)).toBe(1);
  });

  it('learns from a single sentence, and refuses none', () => {
    const model = trainNucleus(FRENCH_TRAINING.slice(2, 3));
    expect(notate(draft('Le chien mange la soupe .', model).tds)).toBe(notate(FRENCH_TRAINING[2]));
    expect(() => trainNucleus([])).toThrow(/no sentence/);
  });

  it('learns from any well-formed structures, however tangled', () => {
    const model = trainNucleus(fc.sample(anyStructure, { ...SEEDED, numRuns: 60 }), {
      from: french,
    });
    expect(faultOf(draft('w0 w1 w2 w3 w4', model).tds)).toBeNull();
  });
});
