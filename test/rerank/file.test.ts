import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readModel, writeModel } from '../../src/rerank/file.ts';
import { KeyTable } from '../../src/learn/key-table.ts';
import { totalOf } from '../../src/rerank/model.ts';
import { packCounts, packKeyTable, unpackCounts, unpackKeyTable } from '../../src/learn/packing.ts';
import { SCORER_NAMES } from '../../src/rerank/scorer-names.ts';
import { scoreList } from '../../src/rerank/scorers.ts';
import { extendModel, mergeModels } from '../../src/rerank/train.ts';
import { InputError } from '../../src/base/input-error.ts';
import { writeBrackets } from '../../src/tree/brackets.ts';
import { SEEDED } from '../support/arbitrary.ts';
import { ON_NOUN, ON_VERB, parsed, shipped, trained, TREEBANK } from './support.ts';

const model = trained(TREEBANK);
const bytes = writeModel(model);
const LIST = [parsed(ON_VERB), parsed(ON_NOUN)];
const same = (a, b) => Buffer.from(a).equals(b);

describe('a model file', () => {
  it.each(SCORER_NAMES)('scores as its model did with %s', (scorer) => {
    expect(scoreList(readModel(bytes), scorer, LIST)).toEqual(scoreList(model, scorer, LIST));
  });

  it('is the same in whatever order the sentences came, and when it is written again', () => {
    expect(same(writeModel(trained(TREEBANK.toReversed())), bytes)).toBe(true);
    expect(same(writeModel(readModel(bytes)), bytes)).toBe(true);
  });

  it.each(SCORER_NAMES)('of version 2 opens, and scores as it did with %s', (scorer) => {
    const old = readModel(readFileSync('test/fixtures/versions/model-2.bin'));
    expect(scoreList(old, scorer, LIST)).toEqual(scoreList(model, scorer, LIST));
  });

  it('of version 1 still opens, and means what it meant', () => {
    const old = readModel(readFileSync('test/fixtures/versions/model-1.bin'));
    expect(old.info).toEqual(model.info);
    for (const scorer of ['pcfg', 'tds', 'combined'] as const)
      expect(scoreList(old, scorer, LIST)).toEqual(scoreList(model, scorer, LIST));
    // Its blocks were counted without their punctuation, and so are those that are added to it.
    const bare = (trees) =>
      trees.map(({ tree }) => parsed(writeBrackets(tree).replace(' (. .)', '')));
    const generation = (by, list) => scoreList(by, 'paper', list).map(({ parts }) => parts[0]);
    expect(generation(old, LIST)).toEqual(generation(trained(bare(TREEBANK)), bare(LIST)));
    const grown = readModel(writeModel(extendModel(old, LIST, { name: 'more' }, 'grown')));
    expect(generation(grown, LIST)).toEqual(
      generation(trained(bare([...TREEBANK, ...LIST])), bare(LIST)),
    );
  });

  it('is refused if it is something else, or newer', () => {
    expect(() => readModel(new Uint8Array())).toThrow(/not a Stemma model/);
    expect(() => readModel(Buffer.from('stemma-model 3 0\n{}\n'))).toThrow(
      /version 3, from a newer/,
    );
  });

  it('is refused if it is cut short or any byte is changed', () => {
    const damage = (at, change) => {
      expect(() => readModel(bytes.subarray(0, at))).toThrow(InputError);
      const changed = bytes.with(at, bytes[at] ^ change);
      expect(() => readModel(changed)).toThrow(InputError);
    };
    const place = fc.nat(bytes.length - 1);
    fc.assert(fc.property(place, fc.integer({ min: 64, max: 127 }), damage), SEEDED);
  });

  it('ships within 3 MB, and credits the three treebanks', () => {
    expect(readFileSync('public/models/default.bin').length).toBeLessThan(3e6);
    expect(
      shipped.info.sources.map(({ name, sentences, credit }) => [name, sentences, !!credit]),
    ).toEqual([
      ['MASC', 4243, true],
      ['GUM', 4615, true],
      ['CRAFT', 26419, true],
    ]);
  });
});

describe('training', () => {
  it('in parts gives just the file that one run gives', () => {
    const parts = [TREEBANK.slice(0, 1), [], TREEBANK.slice(1)].map((part) => trained(part));
    const reopened = parts.map((part) => readModel(writeModel(part)));
    expect(same(writeModel(mergeModels(reopened, 'test')), bytes)).toBe(true);
  });

  it('on corrections changes the copy’s mind, and leaves the model as it was', () => {
    const lead = (by) =>
      scoreList(by, 'tds', LIST).reduce((a, b) => ({ total: a.total - b.total })).total;
    const copy = extendModel(model, Array(5).fill({ tds: LIST[1].tds }), { name: 'mine' }, 'copy');
    expect(lead(copy)).toBeLessThan(0);
    expect(lead(model)).toBeGreaterThan(0);
    expect(copy.info.sources[1]).toEqual({
      name: 'mine',
      sentences: 5,
      trees: 0,
      words: 30,
      weight: 1,
    });
    expect(totalOf(model.info, 'sentences')).toBe(4);
  });

  it('weights a source in tds, but not in the published model', () => {
    const light = trained(TREEBANK, { name: 'test', weight: 0.1 });
    expect(scoreList(light, 'paper', LIST)).toEqual(scoreList(model, 'paper', LIST));
    expect(scoreList(light, 'tds', LIST)[0].total).toBeLessThan(
      scoreList(model, 'tds', LIST)[0].total,
    );
    expect(() => trained(TREEBANK, { name: 'test', weight: 0 })).toThrow(InputError);
  });
});

describe('packing', () => {
  const QUICK = { ...SEEDED, numRuns: 40 };

  it('gives back any table of counts', () => {
    const row = fc.tuple(fc.integer(), fc.nat(3), fc.nat(500), fc.integer({ min: 1 }));
    const table = fc.uniqueArray(row, {
      selector: (cells) => String(cells.slice(0, 3)),
      size: 'large',
    });
    const survives = (rows) => {
      const packed = packCounts({ size: rows.length, rows: Int32Array.from(rows.flat()) }, 3);
      const back = unpackCounts(packed, 3);
      const lines = Array.from({ length: back.size }, (_, r) =>
        String(back.rows.subarray(4 * r, 4 * r + 4)),
      );
      expect(lines.sort()).toEqual(rows.map(String).sort());
    };
    fc.assert(fc.property(table, survives), QUICK);
  });

  it('gives back any table of weights', () => {
    const survives = (pairs) => {
      const table = new KeyTable(1);
      for (const [key, value] of pairs) table.set(key, value);
      const back = unpackKeyTable(packKeyTable(table));
      expect(back.size).toBe(table.size);
      for (const [key] of pairs) expect(back.get(key)).toBe(table.get(key));
    };
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.integer(), fc.integer()), { size: 'large' }), survives),
      QUICK,
    );
  });
});
