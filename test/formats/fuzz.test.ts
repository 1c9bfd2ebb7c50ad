import { gunzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Sentence } from '../../src/document/sentence.ts';
import { readBackup } from '../../src/formats/backup.ts';
import { createConlluReader } from '../../src/formats/conllu/reader.ts';
import { createJsonReader } from '../../src/formats/json.ts';
import { decodeShare } from '../../src/formats/share.ts';
import { TEXT_FORMATS } from '../../src/formats/writers.ts';
import { createXmlReader } from '../../src/formats/xml.ts';
import { faultOf } from '../../src/tds/faults.ts';
import { InputError } from '../../src/base/input-error.ts';
import { SEEDED } from '../support/arbitrary.ts';
import { readWith, sourceOf, versionFixture, write } from './support.ts';

const INSERTS = [
  '',
  '"',
  '<',
  '>',
  '{',
  ']',
  '\n',
  '\t',
  '|',
  '=',
  '&',
  '-1',
  '0',
  '1',
  '9e9',
  '\0',
];

/** The text with a few pieces replaced, digits changed, or lines dropped, doubled and swapped. */
function mutationsOf(text: string) {
  const place = fc.noBias(fc.nat(1e6));
  const mutation = fc.tuple(fc.noBias(fc.nat(4)), place, place);
  return fc.array(mutation, { minLength: 1, maxLength: 3 }).map((all) => all.reduce(mutate, text));
}

function mutate(text: string, [kind, a, b]: [number, number, number]) {
  const at = a % text.length;
  if (kind === 0) return text.slice(0, at) + INSERTS[b % INSERTS.length] + text.slice(at + (b % 3));
  if (kind === 1) return text.slice(0, at) + text.slice(at).replace(/\d/, String(b % 10));
  const lines = text.split('\n');
  const [i, j] = [a % lines.length, b % lines.length];
  if (kind === 2) lines.splice(i, 1 + (b % 5));
  else if (kind === 3) lines.splice(i, 0, lines[j]);
  else [lines[i], lines[j]] = [lines[j], lines[i]];
  return lines.join('\n');
}

async function sentencesOfBackup(text: string) {
  const sentences: Sentence[] = [];
  for await (const record of readBackup(sourceOf(Buffer.from(text, 'latin1'))))
    if (record.type === 'sentence') sentences.push(record.sentence);
  return sentences;
}

const BACKUP = versionFixture('backup-1.json.gz');

describe.each([
  ['JSON', versionFixture('document-1.json'), (text) => readWith(createJsonReader('a'), text)],
  ['XML', versionFixture('document-1.xml'), (text) => readWith(createXmlReader('a'), text)],
  [
    'CoNLL-U',
    versionFixture('document-1.conllu'),
    (text) => readWith(createConlluReader('a'), text),
  ],
  ['link', versionFixture('share-1.txt'), (text) => [decodeShare(text.trim()).sentence]],
  ['backup', BACKUP, sentencesOfBackup],
  ['unpacked backup', gunzipSync(BACKUP), sentencesOfBackup],
])('a mutated %s file', (_, bytes, read) => {
  it('gives sound sentences that can be written again, or a clear error', async () => {
    await fc.assert(
      fc.asyncProperty(mutationsOf(bytes.toString('latin1')), async (text) => {
        let sentences: Sentence[];
        try {
          sentences = await read(text);
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
          return;
        }
        for (const { tds, problem } of sentences) {
          if (tds) expect(faultOf(tds)).toBeNull();
          else expect(problem!.cause).not.toBe('');
        }
        for (const format of TEXT_FORMATS) write(format, sentences);
      }),
      { ...SEEDED, numRuns: Number(process.env.FUZZ_RUNS ?? 200) },
    );
  });
});
