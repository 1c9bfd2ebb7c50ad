import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { toSentence } from '../../src/document/entry.ts';
import { STATUSES } from '../../src/document/sentence.ts';
import { readText } from '../../src/formats/read/read.ts';
import { writeDocument } from '../../src/formats/writer.ts';
import { writerFor } from '../../src/formats/writers.ts';
import { readModel } from '../../src/rerank/file.ts';
import { GARBLED, ON_NOUN, ON_VERB } from '../rerank/support.ts';
import { useCommand } from './support.ts';

const { stemma, file, folder } = useCommand();
const bytesOf = (name) => readFileSync(join(folder, name));
const kbest = (...trees) =>
  `${trees.length}\t1\n${trees.map((tree, i) => `${-50 - i}\n(S1 ${tree})\n`).join('')}\n`;

file('verb.mrg', `${ON_VERB}\n`);
file('noun.mrg', `${ON_NOUN}\n`);
file('list.txt', kbest(GARBLED, ON_NOUN, ON_VERB));

describe('stemma train', () => {
  it('gives the same file in one run as by merging two', () => {
    for (const name of ['verb', 'noun'])
      expect(stemma(`train ${name}.mrg -o ${name}.model`).status).toBe(0);
    stemma('train verb.mrg noun.mrg --name both -o once.model');
    stemma('train --merge verb.model noun.model --name both -o merged.model');
    expect(bytesOf('merged.model').equals(bytesOf('once.model'))).toBe(true);
    const { sources } = readModel(bytesOf('once.model')).info;
    expect(sources.map(({ name }) => name)).toEqual(['verb.mrg', 'noun.mrg']);
  });

  it('writes nothing when there is nothing to train on', () => {
    expect(stemma('train -o none.model').status).toBe(2);
    expect(stemma('train - -o none.model', '(())\n').status).toBe(1);
    expect(existsSync(join(folder, 'none.model'))).toBe(false);
  });
});

describe('stemma rerank', () => {
  it('prints the winner among the first k, by the given model', () => {
    stemma('train verb.mrg -o own.model');
    const winner = (k) =>
      stemma(`rerank list.txt --scorer paper --model own.model --k ${k}`).stdout;
    expect([winner(3), winner(1)]).toEqual([`${ON_VERB}\n`, `${GARBLED}\n`]);
  });

  it('keeps the place of a failed parse, and takes plain trees as candidates', () => {
    const { stdout, status } = stemma('rerank - --to brackets', `(())\n${GARBLED}\n${ON_VERB}\n`);
    expect([stdout, status]).toEqual([`(())\n${ON_VERB}\n`, 0]);
  });

  it('leaves a sentence that is edited, accepted or flagged as it is', () => {
    const [entry] = readText(kbest(GARBLED, ON_VERB), 'list').entries;
    const sentences = STATUSES.map((status) => toSentence({ ...entry, chosen: 1, status }));
    const document = writeDocument(writerFor('json'), '', sentences);
    expect(stemma('rerank - --scorer parser', document).stdout).toBe(
      STATUSES.map((status) => `${status === 'untouched' ? GARBLED : ON_VERB}\n`).join(''),
    );
  });

  it('leaves a language that Stemma lacks as it is, and says so', () => {
    const [entry] = readText(kbest(GARBLED, ON_VERB), 'list').entries;
    const document = writeDocument(writerFor('json'), '', [
      toSentence({ ...entry, language: 'pl' }),
    ]);
    expect(stemma('rerank -', document)).toMatchObject({
      stdout: `${GARBLED}\n`,
      stderr: expect.stringMatching(/left as they were: 1\. This seems to be Polish/),
    });
    expect(stemma('rerank - --scorer tds --language fr', document).stderr).toMatch(
      /no counts for French/,
    );
    expect(stemma('rerank - --language en', document).stdout).toBe(`${ON_VERB}\n`);
  });

  it('refuses what is not a model, and an unknown scorer', () => {
    expect(stemma('rerank list.txt --model verb.mrg')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^verb\.mrg: This is not a Stemma model/),
    });
    expect(stemma('rerank list.txt --scorer best').status).toBe(2);
  });
});

describe('stemma experiment', () => {
  it('prints the rows that were asked for', () => {
    const { rows } = JSON.parse(
      stemma('experiment verb.mrg list.txt --scorer pcfg --k 3 --json').stdout,
    );
    const atThree = rows.filter(({ k }) => k === 3);
    expect(atThree.map(({ system }) => system).at(-1)).toBe('pcfg');
    expect(atThree.find(({ system }) => system === 'oracle best F').scores.F).toBe(100);
  });

  it('names the first sentence that does not line up', () => {
    const { status, stderr } = stemma('experiment - list.txt --scorer parser', '(NP (NN tea))');
    expect([status, stderr]).toEqual([1, expect.stringContaining('Sentence 1 does not line up')]);
  });
});
