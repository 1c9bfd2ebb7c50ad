import { readFileSync } from 'node:fs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  convert,
  detectLanguage,
  draw,
  evaluate,
  InputError,
  loadModel,
  parse,
  read,
  score,
  write,
} from '../src/index.ts';
import { notate } from './support/notation.ts';

const SOUND = '(S (NP (DT The) (NN dog)) (VP (VBZ sleeps)))';
const ODD = '(S (NP (NN The)) (VP (VBZ dog) (ADVP (RB sleeps))))';

describe('the library', () => {
  it('converts text, an entry or a structure alike', () => {
    const tds = convert(SOUND);
    expect(notate(tds)).toBe('[V sleeps [N ~The dog]]');
    expect([convert(read(SOUND)[0]), convert(tds)]).toEqual([tds, tds]);
  });

  it('says why it cannot convert', () => {
    expect(() => convert('(S (NP (NN dog))')).toThrow(/The text:1:\d+: /);
    expect(() => convert(`${SOUND}\n(NP (NN cat))`)).toThrow(/holds 2 sentences/);
    expect(() => read('')).toThrow(InputError);
  });

  it('ranks candidates with the shipped model, or with one that it is given', async () => {
    const ranked = await score(`${ODD}\n${SOUND}`, { scorer: 'paper' });
    expect(ranked.map(({ index }) => index)).toEqual([1, 0]);
    expect(ranked[0].parts.map(({ name }) => name)).toEqual(['BGM', 'BEM', 'WFM']);
    const model = loadModel(readFileSync('public/models/default.bin'));
    const [alone] = await score(convert(SOUND), { scorer: 'paper', model });
    expect(alone.total).toBe(ranked[0].total);
  });

  it.each(['en_US', 'en-US', 'e'])('refuses to score in the language “%s”', async (language) => {
    await expect(score(SOUND, { language })).rejects.toThrow(/is no ISO 639 code/);
  });

  it('draws every word, with the options given', () => {
    const svg = draw(SOUND, { tags: true });
    for (const text of ['The', 'dog', 'sleeps', 'VBZ']) expect(svg).toContain(`>${text}</text>`);
    expect(draw(SOUND)).not.toContain('VBZ');
  });

  it('writes what it reads, and evaluates it', () => {
    expect(evaluate([SOUND], read(write([SOUND], 'conllu')))).toMatchObject({ F: null, BAS: 100 });
    expect(evaluate([SOUND], [ODD]).UAS).toBeCloseTo(100 / 3);
    expect(() => evaluate([SOUND], ['(NP (NN cat))'])).toThrow(/Sentence 1 does not line up/);
    expect(() => evaluate([SOUND], [])).toThrow(InputError);
  });
});

describe('parse', () => {
  it.each([undefined, 'nucleus'])('splits and parses text with the parser %s', async (parser) => {
    const entries = await parse("The children sing. Mary didn't sing.", { parser, k: 3 });
    expect(entries.map((entry) => notate(convert(entry)))).toEqual([
      '[V sing ^. [N ~The children]]',
      "[V ~did sing ^. [N Mary] [A n't]]",
    ]);
    expect(entries[0].parses.map((each) => each.parser)).toEqual(
      Array(3).fill(parser ?? 'treegram'),
    );
  });

  it('detects the language if asked, and names it in the entries', async () => {
    const text = 'Nous parlons au voisin.';
    const [entry] = await parse(text, { language: 'auto' });
    expect([entry.language, notate(convert(entry))]).toEqual([
      'fr',
      expect.stringContaining('~à ~le voisin'),
    ]);
    expect(await detectLanguage(text)).toEqual({ language: 'fr', sure: true });
  });

  it('gives one candidate by default, and says when it parsed in pieces', async () => {
    const [short, long] = await parse(`Go home. ${'The dog saw a cat; '.repeat(21)}`);
    expect([short.parses.length, short.comments]).toEqual([1, []]);
    expect(long.comments).toEqual(['It has over 120 words, so it was parsed in pieces.']);
  });

  it.each([
    [' ', {}, /no words/],
    ['Mijn zus leest een boek.', { language: 'auto' }, /looks like Dutch/],
    ['Go.', { k: 0 }, /k must be a whole number/],
    ['Go.', { language: 'constructor' }, /no language “constructor”. Choose from en/],
    [
      'Go.',
      { parser: 'toString' },
      /no parser “toString” for English. Choose from treegram, nucleus/,
    ],
  ])('refuses “%s” with %j', async (text, options, message) => {
    await expect(parse(text, options)).rejects.toThrow(InputError);
    await expect(parse(text, options)).rejects.toThrow(message);
  });
});

describe('models at an address', () => {
  it('are fetched once, and again after a failure', async () => {
    const fetch = vi.fn(async (url) => new Response(readFileSync(`public${url}`)));
    vi.stubGlobal('fetch', fetch);
    onTestFinished(() => void vi.unstubAllGlobals());
    const sing = (models) => parse('Marie chante.', { language: 'fr', models });
    fetch.mockResolvedValueOnce(new Response('', { headers: { 'content-type': 'text/html' } }));
    await expect(sing('/models')).rejects.toThrow('fetched from /models/nucleus-fr.bin');
    expect(notate(convert((await sing('/models/'))[0]))).toBe('[V chante ^. [N Marie]]');
    await sing((name) => `/models/${name}`);
    expect(fetch).toHaveBeenCalledTimes(2);
  });
});
