import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readSet, SETS_FOLDER } from '../../scripts/measure/everyday/sets.ts';
import { readBrackets } from '../../src/tree/brackets.ts';
import { clean } from '../../src/tree/clean.ts';
import { leavesOf } from '../../src/tree/tree.ts';

const wordsOf = (line) =>
  line.startsWith('(')
    ? leavesOf(clean(readBrackets(line))!).map(({ word }) => word)
    : line.split(' ').map((token) => token.split('/')[0]);

/** The sentence with each of its words blanked in turn. */
function frames(forms) {
  const words = forms.filter((form) => /[\p{L}\p{N}]/u.test(form)).map((w) => w.toLowerCase());
  return words.length < 2 ? words : words.map((_, w) => words.with(w, '_').join(' '));
}

it.each(readdirSync('data/training'))(
  'no sentence of %s is within a word of one that measures',
  (file) => {
    const language = file.slice(0, 2);
    const measured = new Set(
      readdirSync(SETS_FOLDER)
        .filter((name) => name.startsWith(language))
        .flatMap((name) => readSet(language, name.slice(3, -4)))
        .flatMap(({ readings }) => frames(readings[0].words.map(({ form }) => form))),
    );
    const lines = readFileSync(`data/training/${file}`, 'utf8').trim().split('\n');
    expect(measured.size).toBeGreaterThan(500);
    const near = lines.filter((line) => frames(wordsOf(line)).some((frame) => measured.has(frame)));
    expect(near).toEqual([]);
  },
);
