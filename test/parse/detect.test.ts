import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { lazyNgrams, NGRAMS_FILE } from '../../scripts/build/lazy-ngrams.js';
import { readSet } from '../../scripts/measure/everyday/sets.ts';
import { detectLanguage } from '../../src/parse/detect/detect.ts';
import { sampled } from '../../src/parse/detect/sample.ts';
import { LANGUAGE_CODES } from '../../src/parse/language-names.ts';

it.each(LANGUAGE_CODES)(
  'finds most everyday sentences in %s, and is seldom sure in error',
  (code) => {
    const texts = readSet(code, 'dev').map(({ text }) => text);
    const wrong = texts
      .map((text) => detectLanguage(text))
      .filter((found) => found.language !== code);
    expect(wrong.length / texts.length).toBeLessThan(0.1);
    expect(wrong.filter(({ sure }) => sure).length).toBeLessThan(2);
    expect(detectLanguage(texts.join(' '))).toEqual({ language: code, sure: true });
  },
);

it.each([
  ['nl', 'Mijn zus leest een boek.'],
  ['ca', 'La meva germana llegeix molt.'],
  ['la', 'Puella rosam amat.'],
  ['sv', 'Min syster läser inte.'],
  ['pl', 'Siostra czyta książkę.'],
  ['tr', 'Ablam kitap okuyor.'],
  ['ru', 'Моя сестра читает книгу.'],
  ['zh', '我姐姐在看书。'],
  ['', 'Watoto wanasoma vitabu vyao shuleni kila asubuhi kabla ya kucheza.'],
])('knows that it lacks “%s”', (language, text) => {
  expect(detectLanguage(text).language).toBe(language);
});

it.each(['Anna canta.', '12 + 7', 'https://example.org/les-amis'])(
  'keeps the expected language for “%s”, and is unsure',
  (text) => {
    for (const language of ['it', 'es'])
      expect(detectLanguage(text, language)).toEqual({ language, sure: false });
  },
);

it('gives what it read ahead before the fault that it met', async () => {
  async function* lines() {
    yield 'sound';
    throw new Error('damaged');
  }
  const { sample, all } = await sampled(lines(), (line) => line);
  const seen = [];
  await expect(async () => {
    for await (const line of all) seen.push(line);
  }).rejects.toThrow('damaged');
  expect([sample, seen]).toEqual(['sound\n', ['sound']]);
});

it('has the same n-grams in the builds, which read them lazily', async () => {
  const path = resolve('node_modules/eld/src/ngrams/small.js');
  expect(path).toMatch(NGRAMS_FILE);
  const { ngrams, ...about } = (await import(path)).ngramsData;
  const source = (await lazyNgrams(path)).replace('export const ngramsData =', 'return');
  const { ngrams: lazy, ...rest } = new Function(source.replace('export ', ''))();
  expect(rest).toEqual(about);
  const all = [...Object.keys(ngrams), ' qqqq', 'thqq'];
  expect(all.filter((key) => JSON.stringify(lazy[key]) !== JSON.stringify(ngrams[key]))).toEqual(
    [],
  );
});
