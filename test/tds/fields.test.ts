import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bareSentence } from '../../src/document/sentence.ts';
import { applyStep } from '../../src/edit/apply.ts';
import { emptyHistory, record, undo } from '../../src/edit/history.ts';
import { readBackup, writeBackup } from '../../src/formats/backup.ts';
import { jsonWriter } from '../../src/formats/json.ts';
import { decodeShare, encodeShare } from '../../src/formats/share.ts';
import { writeDocument } from '../../src/formats/writer.ts';
import { read, write } from '../../src/index.ts';
import { packChunk, unpackChunk } from '../../src/storage/chunk.ts';
import { headFaultOf } from '../../src/tds/dependency.ts';
import { BLOCK_FIELDS, optionalKeys, WORD_FIELDS } from '../../src/tds/fields.ts';
import { anyStructure, SEEDED } from '../support/arbitrary.ts';
import { anyDraws, stepsFrom } from '../support/steps.ts';

/** Values are made from the tables themselves, so a new field is tested without a word here. */
function sample(schema, text) {
  if (schema.wrapped) return sample(schema.wrapped, text);
  if (schema.entries) return filled(schema.entries, Object.keys(schema.entries), text);
  if (schema.type === 'record') return { name: text };
  if (schema.item) return [sample(schema.item, text)];
  return schema.options?.[0] ?? { string: text, number: -1, boolean: true }[schema.type];
}

/** Fields that not any value fits. */
const FIXED = { length: 1, id: '1.1' };

const filled = (fields, keys, text) =>
  Object.fromEntries(keys.map((key) => [key, FIXED[key] ?? sample(fields[key], `${key} ${text}`)]));

/** Every third item stays bare, since a field's absence must be kept too. */
const enriched = (items, fields, text) =>
  items.map((item, i) =>
    i % 3 === 2 ? item : { ...item, ...filled(fields, optionalKeys(fields), `${text}${i}`) },
  );

const anyRichStructure = fc
  .tuple(
    anyStructure,
    fc.string().map((text) => text.replaceAll('|', '')),
  )
  .map(([tds, text]) => ({
    words: enriched(tds.words, WORD_FIELDS, text),
    blocks: enriched(tds.blocks, BLOCK_FIELDS, text),
  }));

/** A function goes with a place and not with a block, and has tests of its own. */
const optionalPart = (item, fields) =>
  optionalKeys(fields).flatMap((key) => (key === 'function' ? [] : [item[key]]));

it('every field comes through each edit, and through its undo', () => {
  const applied = new Set();
  const property = fc.property(anyRichStructure, anyDraws, (before, draws) => {
    for (const step of stepsFrom(before, draws[0])) {
      const { ok, tds } = applyStep(before, step);
      if (!ok) continue;
      applied.add(step.type);
      // These change the spacing and links of neighbours, and have tests of their own.
      if (/^(insert|delete)-word/.test(step.type)) continue;
      const touched =
        { 'set-transferrer': 1, 'set-token': 1, 'split-token': 1, 'join-tokens': 2 }[step.type] ??
        0;
      for (const [w, word] of before.words.entries()) {
        if (w >= step.word && w < step.word + touched) continue;
        const kept = tds.words.find(({ form }) => form === word.form);
        // Empty nodes are numbered by the word before them.
        const [after, expected] = [kept, word].map((one) =>
          JSON.stringify(optionalPart(one, WORD_FIELDS), (key, value) =>
            key === 'id' ? 0 : value,
          ),
        );
        expect(after).toBe(expected);
      }
      const left = tds.blocks.map((block) => optionalPart(block, BLOCK_FIELDS));
      if (tds.blocks.length >= before.blocks.length && !/junct|degree/.test(step.type))
        for (const block of before.blocks)
          expect(left).toContainEqual(optionalPart(block, BLOCK_FIELDS));
      expect(undo(record(emptyHistory(), before, tds, ''), tds).value).toEqual(before);
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 60 });
  expect(applied.size).toBe(21);
});

const CARRIERS = {
  storage: (sentence) => unpackChunk(packChunk([sentence], 0, 1).text)[0],
  'a link': (sentence) => decodeShare(encodeShare({ sentence, view: {} })).sentence,
  JSON(sentence) {
    const text = write(read(writeDocument(jsonWriter, '', [sentence])), 'json');
    return JSON.parse(text).sentences[0];
  },
  async 'a backup'(sentence) {
    const chunks = writeBackup([
      { type: 'document', name: 'a' },
      { type: 'sentence', sentence },
    ]);
    for await (const record of readBackup({ name: 'a.json.gz', chunks }))
      if (record.type === 'sentence') return record.sentence;
  },
};

it.each(Object.keys(CARRIERS))('every field comes through %s', async (name) => {
  const property = fc.asyncProperty(anyRichStructure, async (tds) => {
    const dependencies = tds.words.map(({ form, tag }, w) => ({
      form,
      tag,
      source: { head: w - 1, relation: 'dep' },
    }));
    const sentence = { ...bareSentence(tds, 'edited'), candidates: [{ dependencies }, { tds }] };
    const back = await CARRIERS[name](sentence);
    expect([back.tds, back.candidates]).toStrictEqual([tds, sentence.candidates]);
  });
  await fc.assert(property, { ...SEEDED, numRuns: 40 });
});

it.each([
  [[1, -1, 1], null],
  [[-1, -1], null],
  [[-1, 5], { word: 1, cause: 'the head of “w1”, 6, is out of range' }],
  [[-1, 1], { word: 1, cause: 'the heads of “w1” go round in a cycle' }],
  [[1, 2, 1], { word: 2, cause: 'the heads of “w2” go round in a cycle' }],
])('the heads %j have the fault %j', (heads, fault) => {
  expect(headFaultOf(heads.map((head, w) => ({ form: `w${w}`, source: { head } })))).toEqual(fault);
});
