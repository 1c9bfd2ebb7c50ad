import { describe, expect, it } from 'vitest';
import { analysisOf } from '../../../src/document/entry.ts';
import { readText } from '../../../src/formats/read/read.ts';
import { writeBrackets } from '../../../src/tree/brackets.ts';
import { clean } from '../../../src/tree/clean.ts';
import { notate } from '../../support/notation.ts';
import { entriesOf, fixture, FIXTURES, scoresOf, shown, streamed, wordsOf } from './support.ts';

const named = (prefix: string) => FIXTURES.filter((name) => name.startsWith(prefix));
const read = (name: string) => entriesOf(fixture(name));
const blocksOf = (entry) => notate(analysisOf(entry)!.tds);

describe('the sample inputs', () => {
  it.each(named('tree-'))('%s gives the one tree and its blocks', (name) => {
    const entries = read(name);
    const trees = entries.map(({ parses }) => writeBrackets(clean(parses[0].tree!)!));
    expect(trees.map((tree) => tree.replace(/-(SBJ|DIR)/g, ''))).toEqual([
      fixture('tree-benepar.txt').trim(),
    ]);
    expect(blocksOf(entries[0])).toBe(blocksOf(read('tree-benepar.txt')[0]));
  });

  it.each(named('kbest-'))(
    '%s gives two sentences of two candidates, with natural logs',
    (name) => {
      const trees = fixture('kbest-unscored.txt').trim().split('\n');
      const entries = read(name);
      expect(entries.map(shown)).toEqual([
        trees.slice(0, 2).join(' | '),
        trees.slice(2).join(' | '),
      ]);
      const unscored = /unscored|berkeley\.txt/.test(name);
      const unit = name.includes('bllip') ? Math.LN2 : 1;
      const expected = [-41.25, -42.5, -38.75, -39.5].map((score) =>
        unscored ? undefined : Number((score * unit).toFixed(3)),
      );
      expect(scoresOf(entries).flat()).toEqual(expected);
    },
  );

  it.each(named('failed-'))('%s keeps the place of its second sentence', (name) => {
    const [first, second, third, ...rest] = read(name);
    expect([wordsOf(first), wordsOf(third), rest]).toEqual([
      'She watched birds with binoculars .',
      'Old men and women sang .',
      [],
    ]);
    if (/corenlp|bllip(-nbest)?\.txt/.test(name)) expect(wordsOf(second)).toMatch(/^The old ferry/);
    else expect(second).toMatchObject({ parses: [], problem: { kind: 'failed' } });
  });

  it('shows brackets as words whether or not they are escaped', () => {
    const entries = read('odd-bracket-words.txt');
    expect(entries.map(wordsOf)).toEqual(['Tea ( green ) helps .', 'Tea ( green ) helps .']);
    expect(shown(entries[0])).toBe(shown(entries[1]));
  });

  it.each(['odd-markup.txt', 'odd-scripts.txt'])('keeps every word of %s as it is', (name) => {
    expect(read(name).map(shown)).toEqual([fixture(name).trim()]);
  });

  it('reports the line that lacks a bracket and reads the others', () => {
    const [first, second, third] = read('odd-unbalanced.txt');
    expect([wordsOf(first), wordsOf(third)]).toEqual(['Dogs bark .', 'Owls hoot .']);
    expect(second.problem).toMatchObject({
      line: 2,
      column: 18,
      cause: 'Missing one “)”, probably after “Cats”.',
      text: '(S (NP (NNS Cats) (VP (VBP purr)) (. .))',
      repair: { line: 2, column: 18, remove: 0, insert: ')' },
    });
  });

  it('takes a repeated sentence for two sentences', () => {
    const { entries, reading } = readText(fixture('odd-repeated.mrg'), 'in');
    expect([entries.map(wordsOf), reading.repeats]).toEqual([
      ['Yes .', 'Yes .', 'I agree .'],
      'sentences',
    ]);
  });

  it('gives textbook trees the same blocks with and without tags, and says so', () => {
    const { entries, reading } = readText(fixture('odd-textbook.txt'), 'in');
    const blocks = '[V sleeps [N ~the dog [J old]] [N>A ~on ~a rug]]';
    expect(entries.map(blocksOf)).toEqual([blocks, blocks]);
    expect(reading.notes.join(' ')).toMatch(/mapped.*guessed/);
  });

  it('keeps ids, comments and lines', () => {
    expect(read('tree-tsv.tsv')[0].id).toBe('ferry-001');
    expect(read('tree-corpussearch.psd')[0].id).toBe('FERRY.DEMO,.1');
    expect(read('tree-stanza.conllu')[0]).toMatchObject({
      id: '0',
      comments: expect.arrayContaining([expect.stringMatching(/^text = The old/)]),
    });
    expect(read('tree-ptb-header.mrg')[0].comments[0]).toBe(
      'Copyright (C) 2031 Lakeside Grammar Club',
    );
    expect(read('kbest-bllip.txt')).toMatchObject([
      { id: '1', lines: [1, 5] },
      { id: '2', lines: [7, 11] },
    ]);
  });

  it('reads each alike however its bytes are cut into chunks', async () => {
    for (const name of FIXTURES) {
      // The padding takes the reader past the head from which it tells the format.
      const padding = /json|conllu/.test(name) ? '' : '(S (NN padding))\n\n';
      const text = padding + fixture(name);
      for (const size of [1, 61]) expect(await streamed(text, size), name).toEqual(entriesOf(text));
    }
  });
});
