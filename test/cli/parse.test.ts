import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readText } from '../../src/formats/read/read.ts';
import { writeGrammar } from '../../src/parse/treegram/file.ts';
import { readBrackets } from '../../src/tree/brackets.ts';
import { leavesOf } from '../../src/tree/tree.ts';
import { PASTED, shown } from '../parse/text/support.ts';
import { toyGrammar } from '../parse/treegram/support.ts';
import { useCommand } from './support.ts';

const { stemma, start, file } = useCommand();
const textOf = (tree) =>
  leavesOf(tree)
    .map(({ word }) => word)
    .join(' ');
const sentences = (output) => output.trim().split('\n').map(readBrackets).map(textOf);

// The shipped files take seconds to load and threads to start, so most of these tests do without.
file('toy.bin', writeGrammar(toyGrammar()));
const TOY = '--grammar toy.bin --scorer parser --threads 1';

describe('stemma parse', () => {
  it('takes text as people paste it, and says how it read other bytes', () => {
    const names = [...Object.keys(PASTED), 'text-legacy-encoding-no-note.txt'];
    for (const name of names) file(name, readFileSync(`test/fixtures/faults/${name}`));
    const run = stemma(`parse ${names.join(' ')} ${TOY} --to json`);
    const found = readText(run.stdout, 'out.json').entries.map((entry) =>
      shown({ ...entry, words: entry.tds!.words }),
    );
    expect(found.slice(0, -1)).toEqual(Object.values(PASTED).flat());
    expect(run.stderr).toContain(
      'no-note.txt: Bytes that are not UTF-8 were read as Windows-1252.',
    );
    expect(run.status).toBe(0);
  });

  it('splits and parses text with the shipped grammar', () => {
    const run = stemma('parse - --to brackets --threads 1', "Mr. Lee doesn't sing. Dogs bark.");
    expect(run).toMatchObject({ status: 0, stderr: '' });
    expect(sentences(run.stdout)).toEqual(["Mr. Lee does n't sing .", 'Dogs bark .']);
    expect(run.stdout).toContain('(S (NP (NNP Mr.) (NNP Lee)) (VP (VBZ does)');
  });

  it.each(['conllu', 'json'])('keeps the spelling and spacing, by way of %s', (format) => {
    const parsed = stemma(`parse - ${TOY} --k 3 --to ${format}`, "Dogs (don't) see cats.").stdout;
    const { stdout } = stemma('rerank - --scorer parser --to conllu', parsed);
    expect(stdout).toContain("# text = Dogs (don't) see cats.\n");
    expect(stdout.match(/(?<=^\d\t)\S+(?=.*SpaceAfter=No)/gm)).toEqual(['(', 'do', "n't", 'cats']);
  });

  it('uses a grammar that stemma train built from the user’s treebank', () => {
    const tree = '(SENT (GN (ARTD le) (NC chat)) (GV (VIND dort)))';
    const training = stemma(
      'train - --parser treegram --epochs 20 -o mine.bin',
      `${tree}\n`.repeat(8),
    );
    expect(training).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/Not known: SENT.*\nTrees in the grammar: 8.\n$/),
    });
    const run = stemma(
      'parse - --neutral --grammar mine.bin --scorer parser --to brackets',
      'le chat dort',
    );
    expect(run.stdout).toBe(`${tree}\n`);
  });

  it('keeps the input’s order on several threads', () => {
    const lines = Array.from(
      { length: 30 },
      (_, i) => `${i} ${'fish '.repeat(i % 3 ? 1 : 20)}cats`,
    );
    const run = stemma(`parse - --tokenized ${TOY} --threads 3 --to brackets`, lines.join('\n'));
    expect(sentences(run.stdout)).toEqual(lines);
  });

  it('answers before its input has ended', async () => {
    const child = start(`parse - --tokenized ${TOY} --threads 2 --to brackets`);
    child.stdin.write(`${'dogs see cats'.padEnd(100)}\n`);
    expect(sentences(String(await once(child.stdout, 'data')))).toEqual(['dogs see cats']);
    child.stdin.end();
    expect(await once(child, 'exit')).toEqual([0, null]);
  });

  it('writes with --k a scored list that the readers take', () => {
    const run = stemma(
      `parse - --tokenized ${TOY} --k 4 --to brackets`,
      'dogs see -LRB- cats\nfish fish\n',
    );
    const { entries } = readText(run.stdout, 'list');
    expect(entries.map(({ parses }) => parses.map(({ tree }) => textOf(tree)))).toEqual([
      Array(4).fill('dogs see ( cats'),
      Array(4).fill('fish fish'),
    ]);
    const scores = entries[0].parses.map(({ score }) => score!);
    expect(scores[0]).toBeGreaterThan(scores[3]);
  });

  it('says when it parsed in pieces, and keeps the place of a sentence that is too long', () => {
    const input = `${'fish '.repeat(130)}\n${'a '.repeat(2001)}\ndogs fish\n`;
    const run = stemma(`parse - --tokenized ${TOY} --to brackets`, input);
    expect(run.status).toBe(1);
    expect(run.stderr).toMatch(
      /sentence 1: .* in pieces.*\n.*:2:1: The sentence has more than 2,000 words/,
    );
    expect(run.stdout.split('\n')).toEqual([
      expect.any(String),
      '(())',
      expect.stringContaining('dogs'),
      '',
    ]);
  });

  it('takes the brackets of prose for text, whether or not they close', () => {
    const lines = ['( A ) dogs ( see cats )', '( dogs see', '[ 1 ] cats', '(a) fish'];
    const run = stemma(`parse - --tokenized ${TOY} --to brackets`, lines.join('\n'));
    expect(sentences(run.stdout)).toEqual(lines);
  });

  it('keeps the place of a CoNLL-U sentence that cannot be read', () => {
    const row = (id, form) => `${id}\t${form}${'\t_'.repeat(8)}\n\n`;
    file('bad.conllu', row(1, 'dogs') + row(7, 'cats') + row(1, 'fish'));
    const run = stemma(`parse bad.conllu ${TOY} --to brackets`);
    expect(run).toMatchObject({ status: 1, stderr: expect.stringMatching(/^bad.conllu:3:1: /) });
    expect(run.stdout).toMatch(/^.*dogs.*\n\(\(\)\)\n.*fish.*\n$/);
  });

  it('refuses each file that holds no text, and says what it holds', () => {
    const files = [
      ['(S (NP (NN dogs)', ':1: this is a bracketed tree'],
      ['[S [NP Mary] [VP sings', ':1: this is a bracketed tree'],
      ['(ROOT\n  (S\n    (NP (NN dogs)', ':1: this is a bracketed tree'],
      ['-12.5\t(s (np Mary) (vp sings))', ':1: this is a bracketed tree'],
      ['Parse: (S (NP Mary) (VP sings', ':1: this is a bracketed tree'],
      [`1\tdogs${'\t_'.repeat(8)}\n`, ':1: this is CoNLL-U'],
      [' \n', ' holds no text'],
    ];
    files.forEach(([text], i) => file(`refused/${i}.txt`, text));
    const { status, stdout, stderr } = stemma(`parse refused ${TOY} --to json`);
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr.trimEnd().split('\n')).toEqual(
      files.map(([, message], i) => expect.stringContaining(`${i}.txt${message}`)),
    );
  });

  it.each([
    [
      '--model toy.bin --threads 1 --to json',
      'Go.',
      1,
      /not a Stemma model. It is a grammar, for .*--grammar/,
    ],
    [
      '--grammar none.bin --threads 2 --to json',
      'A. Go on. Go.',
      1,
      /^none.bin: cannot read it.*\n$/,
    ],
    ['--parser nucleus --to brackets', 'Go.', 2, /no trees/],
    ['--k 0 --to json', 'Go.', 2, /whole number/],
  ])('refuses %s with %j', (options, input, status, message) => {
    expect(stemma(`parse - ${options}`, input)).toEqual({
      status,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});
