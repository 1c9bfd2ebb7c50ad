import { describe, expect, it } from 'vitest';
import { toSentence } from '../../src/document/entry.ts';
import { writeDocument } from '../../src/formats/writer.ts';
import { writerFor } from '../../src/formats/writers.ts';
import { readText } from '../../src/formats/read/read.ts';
import { flatStructure } from '../../src/tds/flat.ts';
import { FRENCH_TRAINING, tokensOf } from '../support/french.ts';
import { notate } from '../support/notation.ts';
import { useCommand } from './support.ts';

const { stemma, file } = useCommand();
const sentence = (tds, status) => toSentence({ comments: [], parses: [], tds, status });
const DOCUMENT = [
  ...FRENCH_TRAINING.map((tds) => sentence(tds, 'accepted')),
  sentence(flatStructure(tokensOf('Le chat ne dort pas .')), 'untouched'),
];
const firstOf = (json) => toSentence(readText(json, 'out.json').entries[0]);

describe('stemma train --parser nucleus', () => {
  it('learns from the corrected sentences of a document, and stemma parse drafts with the model', () => {
    file('corrected.json', writeDocument(writerFor('json'), 'French', DOCUMENT));
    const trained = stemma('train corrected.json --parser nucleus -o french.nucleus');
    expect(trained.stderr).toMatch(/taking the 40 of 41 that are accepted or edited/);
    expect(trained.status).toBe(0);

    const options = '--parser nucleus --model french.nucleus --threads 1 --to json';
    const parsed = stemma(`parse - --neutral ${options}`, 'Le chat ne mange pas la pomme.');
    expect(notate(firstOf(parsed.stdout).tds!)).toBe(
      '[V mange ^. [N ~Le chat] [A ~ne pas] [N ~la pomme]]',
    );

    const row = (id, form, tag) => `${id}\t${form}\t_\t${tag}\t_\t_\t_\t_\t_\t_\n`;
    file('new.conllu', `# sent_id = s7\n${row(1, 'Paul', 'PROPN')}${row(2, 'dort', 'VERB')}\n`);
    const { id, tds } = firstOf(stemma(`parse new.conllu ${options}`).stdout);
    expect([id, notate(tds!), tds!.words[1].tag]).toEqual(['s7', '[V dort [N Paul]]', 'VERB']);
  });

  it('cannot be combined with the reranker’s counts', () => {
    expect(stemma('train x.json --parser nucleus --shipped -o x').status).toBe(2);
  });
});
