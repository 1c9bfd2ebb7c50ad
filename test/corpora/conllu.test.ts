import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { read, write } from '../../src/index.ts';
import { corpusPath, corpusText } from '../support/corpora.ts';
import { faultsIn, withoutOurKeys } from '../support/ud.ts';

const FILES = readdirSync(corpusPath('ud'), { recursive: true, encoding: 'utf8' }).filter((name) =>
  /(dev|other.\w+|gum)\.conllu\.gz$/.test(name),
);

it.each(FILES)('%s comes back as it was, by way of JSON', (name) => {
  const text = corpusText(`ud/${name}`);
  const lines = withoutOurKeys(write(read(write(read(text), 'json')), 'conllu')).split('\n');
  const changed = text.split('\n').filter((line, i) => line !== lines[i]);
  expect(changed.slice(0, 5)).toEqual([]);
});

it.each(['treebanks/dev.mrg', 'ud/fr/dev.conllu.gz'])(
  'the structures of %s give valid trees, with one subject to a clause',
  (name) => expect(faultsIn(write(read(corpusText(name)), 'conllu', { heads: 'tds' }))).toEqual([]),
);
