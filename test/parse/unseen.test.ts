import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { nearMeasured } from '../../scripts/measure/everyday/near.ts';
import { readBrackets } from '../../src/tree/brackets.ts';
import { clean } from '../../src/tree/clean.ts';
import { leavesOf } from '../../src/tree/tree.ts';

const wordsOf = (line) =>
  line.startsWith('(')
    ? leavesOf(clean(readBrackets(line))!).map(({ word }) => word)
    : line.split(' ').map((token) => token.split('/')[0]);

it('a sentence one word away from a measuring sentence counts as near it', () => {
  const isNear = nearMeasured('en');
  expect(isNear(['The', 'cat', 'sat', 'on', 'the', 'sofa', '.'])).toBe(true);
  expect(isNear(['The', 'cow', 'sat', 'on', 'the', 'sofa', '.'])).toBe(false);
});

it.each(readdirSync('data/training'))('no sentence of %s is near one that measures', (file) => {
  const isNear = nearMeasured(file.slice(0, 2));
  const lines = readFileSync(`data/training/${file}`, 'utf8').trim().split('\n');
  expect(lines.filter((line) => isNear(wordsOf(line)))).toEqual([]);
});
