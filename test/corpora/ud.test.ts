import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { convert } from '../../src/convert/penn/convert.ts';
import { convertDependencies } from '../../src/convert/ud/convert.ts';
import { readText } from '../../src/formats/read/read.ts';
import { scoresOf, sumTallies, tally } from '../../src/metrics/scores.ts';
import { faultOf } from '../../src/tds/faults.ts';
import { categoryScore } from '../support/categories.ts';
import { corpusPath, corpusText, corpusTrees } from '../support/corpora.ts';

const FILES = readdirSync(corpusPath('ud'), { recursive: true, encoding: 'utf8' }).filter((name) =>
  name.endsWith('.conllu.gz'),
);

function read(name: string) {
  const { entries, reading } = readText(corpusText(`ud/${name}`), 'ud.conllu');
  expect(entries.filter(({ problem }) => problem)).toEqual([]);
  return {
    trees: entries.flatMap(({ parses }) => parses.map(({ dependencies }) => dependencies!)),
    notes: reading.notes,
  };
}

it.each(FILES)(
  'every sentence of %s gives a well-formed structure',
  (name) => {
    const { trees, notes } = read(name);
    expect(trees.length).toBeGreaterThanOrEqual(100);
    expect(notes.filter((note) => /relation/i.test(note))).toEqual([]);
    const failures = trees.filter((tree) => {
      const tds = convertDependencies(tree);
      return faultOf(tds) !== null || tds.words.length !== tree.length;
    });
    expect(failures).toEqual([]);
  },
  120_000,
);

it('gives the structures of the Penn route', () => {
  const gold = corpusTrees('ud/pair-gum.mrg.gz');
  const { trees } = read('pair-gum.conllu.gz');
  expect(trees).toHaveLength(gold.length);
  const pairs = trees.map((tree, i) => [convert(gold[i]), convertDependencies(tree)] as const);
  const total = sumTallies(pairs.map(([a, b]) => tally({ tds: a }, { tds: b })));
  const { BDS, BAS, JDS } = scoresOf(total);
  console.log('pair-gum', { BDS, BAS, JDS, categories: categoryScore(pairs) });
  expect(BDS).toBeGreaterThanOrEqual(94);
  expect(BAS).toBeGreaterThanOrEqual(87);
  expect(JDS).toBeGreaterThanOrEqual(72);
}, 120_000);
