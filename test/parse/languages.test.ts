import { statSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { isRight, parsedAs } from '../../scripts/measure/everyday/judge.ts';
import { readSet } from '../../scripts/measure/everyday/sets.ts';
import { shippedParser } from '../../scripts/measure/shipped.ts';
import { languageOf, parserFile } from '../../src/parse/languages.ts';
import { notate } from '../support/notation.ts';

const PARSERS = [
  ['en', 'treegram'],
  ...['en', 'fr', 'de', 'it', 'es', 'pt'].map((code) => [code, 'nucleus']),
] as [string, 'treegram' | 'nucleus'][];

describe.each(PARSERS)('the shipped parser for %s, %s', async (code, name) => {
  const parser = await shippedParser(code, name);

  it('gets nine in ten everyday sentences right, with or without capital and stop', () => {
    const results = readSet(code, 'dev').flatMap(({ text, bare, readings }) =>
      [text, bare].map((typed) => isRight(parsedAs(parser, typed), readings)),
    );
    expect(results.filter(Boolean).length / results.length).toBeGreaterThanOrEqual(0.9);
  });

  it('takes at most 5 MB', () => {
    expect(statSync(`public/${parserFile(name, languageOf(code))}`).size).toBeLessThan(5e6);
  });

  if (code !== 'en') return;
  it.each([
    ['Alfred sings.', '[V sings ^. [N Alfred]]'],
    ['John ate beans.', '[V ate ^. [N John] [N beans]]'],
    ['Did John xxx beans?', '[V ~Did xxx ^? [N John] [N beans]]'],
    [
      'What beans did Mary say that John ate?',
      '[V ~did say ^? [N Mary] [V>N ~that ate [N ~What beans] [N John]]]',
    ],
    ['Who do you think John saw?', '[V ~do think ^? [N you] [V>N saw [N Who] [N John]]]'],
    ['A short history of water mills', '[N ~A history [J short] [N>J ~of mills [N>J water]]]'],
  ])('parses “%s”', (text, right) => expect(notate(parsedAs(parser, text))).toBe(right));
});
