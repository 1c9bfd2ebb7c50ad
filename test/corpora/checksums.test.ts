import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { corpusPath } from '../support/corpora.ts';

const sha256 = (name) =>
  createHash('sha256')
    .update(readFileSync(corpusPath(name)))
    .digest('hex');

it('the corpora are those that the figures were measured on', () => {
  const listed = readFileSync('scripts/corpora/SHA256SUMS', 'utf8').trim().split('\n');
  const present = listed
    .map((line) => line.split('  '))
    .filter(([, name]) => existsSync(corpusPath(name)));
  expect(present.map(([, name]) => name)).toContain('treebanks/dev.mrg');
  expect(present.filter(([sum, name]) => sum !== sha256(name)).map(([, name]) => name)).toEqual([]);
});
