import { expect, it } from 'vitest';
import { readSet } from '../../scripts/measure/everyday/sets.ts';
import { detectLanguage } from '../../src/parse/detect/detect.ts';
import { isOurs } from '../../src/parse/language-names.ts';
import { corpusText, SPLIT } from '../support/corpora.ts';

/** For a language that Stemma lacks, any other that it lacks is right too. */
function shares(name: string, code: string, texts: readonly string[]) {
  const found = texts.map((text) => detectLanguage(text));
  const wrong = found.filter(({ language }) =>
    isOurs(code) ? language !== code : isOurs(language),
  );
  const right = 100 - (100 * wrong.length) / texts.length;
  const silent = (100 * wrong.filter(({ sure }) => sure).length) / texts.length;
  console.log(`${name} ${code}: ${right.toFixed(1)}% right, ${silent.toFixed(1)}% wrong and sure`);
  return { right, silent };
}

// The detector was tuned on the first 500 sentences of each file, and is reported on the next 500.
it.each('en fr de it es pt ca la nl pl ru sv tr'.split(' '))(
  'detects %s by the sentence',
  (code) => {
    const start = SPLIT === 'dev' ? 0 : 500;
    const texts = corpusText(`text/tatoeba-${code}.txt.gz`)
      .split('\n')
      .slice(start, start + 500);
    const { right, silent } = shares('Tatoeba', code, texts);
    expect(right).toBeGreaterThan(['ca', 'la'].includes(code) ? 75 : 95);
    expect(silent).toBeLessThan(isOurs(code) ? 1 : 7);
    expect(detectLanguage(texts.slice(0, 10).join('\n'))).toEqual({ language: code, sure: true });
    if (isOurs(code))
      shares(
        'Everyday',
        code,
        readSet(code, SPLIT).map(({ text }) => text),
      );
  },
);
