import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { linesToConllu } from '../../scripts/corpora/written.ts';

const TREEBANK = [
  '1\tSie\tsie\tPRON\t_\tCase=Nom|Person=3\t2\tnsubj\t_\t_',
  '1\tsie\tsie\tPRON\t_\tCase=Nom|Person=3\t2\tnsubj\t_\t_',
  '3\tsie\tsie\tPRON\t_\tCase=Acc|Person=3\t2\tobj\t_\t_',
].join('\n');

test('fills in lemmas and missing features, and hangs bare punctuation from the root', () => {
  const text = '# Heading\nSie/PRON/2/nsubj/Person=2 wecken/VERB/0/root sie/PRON/2/obj .\n';
  expect(linesToConllu(text, 'de.txt', TREEBANK).trim().split('\n')).toEqual([
    '# sent_id = de.txt:2',
    '1\tSie\tsie\tPRON\t_\tCase=Nom|Person=2\t2\tnsubj\t_\t_',
    '2\twecken\t_\tVERB\t_\t_\t0\troot\t_\t_',
    '3\tsie\tsie\tPRON\t_\tCase=Acc|Person=3\t2\tobj\t_\t_',
    '4\t.\t_\tPUNCT\t_\t_\t2\tpunct\t_\t_',
  ]);
});

test.each([
  ['a/NOUN/2 b/VERB/0/root', 'is not form'],
  ['a/NOM/2/nsubj b/VERB/0/root', 'is not form'],
  ['a/NOUN/2/nsubj/Rel b/VERB/0/root', 'is not form'],
  ['a/NOUN/3/nsubj b/VERB/0/root', 'past the end'],
  ['a/NOUN/2/root b/VERB/0/root', 'or neither'],
  ['a/NOUN/0/root b/VERB/0/root', 'exactly one'],
  ['a/NOUN/2/nsubj b/VERB/1/acl', 'exactly one'],
  ['a/NOUN/2/nmod b/NOUN/1/nmod c/VERB/0/root', 'cycle'],
])('names the line and the fault of “%s”', (line, fault) => {
  expect(() => linesToConllu(`#\n${line}`, 'de.txt', '')).toThrow(
    new RegExp(`^de.txt:2: .*${fault}`),
  );
});

test.each(readdirSync('data/training').filter((name) => name.endsWith('.txt')))(
  'every line of %s is a tree',
  (name) => {
    const text = readFileSync(`data/training/${name}`, 'utf8');
    expect(linesToConllu(text, name, '')).toContain('\troot\t');
  },
);
