import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { convert } from '../../src/convert/penn/convert.ts';
import { kindOf } from '../../src/convert/penn/kinds.ts';
import { normalise } from '../../src/convert/penn/normalise/normalise.ts';
import { readText } from '../../src/formats/read/read.ts';
import { fScore, scoresOf, sumTallies, tally } from '../../src/metrics/scores.ts';
import { structureKey } from '../../src/tds/canonical.ts';
import { faultOf } from '../../src/tds/faults.ts';
import { readBrackets } from '../../src/tree/brackets.ts';
import { leavesOf } from '../../src/tree/tree.ts';
import { categoryScore } from '../support/categories.ts';
import { corpusPath, corpusText, corpusTrees, SPLIT } from '../support/corpora.ts';
import { withoutFunctionTags, withoutTags } from '../support/trees.ts';

const filesIn = (folder: string, ending: string) =>
  readdirSync(corpusPath(folder))
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);

describe('the converter is total', () => {
  it.each([...filesIn('treebanks', '.mrg'), ...filesIn('kbest', '.gz')])(
    'on %s',
    (file) => {
      const lines = corpusText(file)
        .split('\n')
        .filter((line) => line.startsWith('('));
      expect(lines.length).toBeGreaterThan(600);
      const failures = lines.filter((line) => {
        const tree = readBrackets(line);
        const tds = convert(tree);
        if (faultOf(tds) !== null || tds.words.length !== leavesOf(tree).length) return true;
        return line.includes('*T*') && faultOf(convert(tree, { traces: true })) !== null;
      });
      expect(failures).toEqual([]);
    },
    120_000,
  );
});

it.each(['masc', 'craft'])(
  'agrees with the original tool on %s',
  (name) => {
    const trees = corpusTrees(`reference/${name}.mrg`);
    const { entries } = readText(corpusText(`reference/${name}.tds.xml.gz`), `${name}.xml`);
    expect(entries).toHaveLength(trees.length);
    const pairs = trees.map((tree, i) => [entries[i].tds!, convert(tree)] as const);
    const total = sumTallies(pairs.map(([a, b]) => tally({ tds: a }, { tds: b })));
    const { BDS, BAS, JDS } = scoresOf(total);
    const categories = categoryScore(pairs);
    console.log(name, { BDS, BAS, JDS, categories });
    expect(BDS).toBeGreaterThanOrEqual(98.5);
    expect(BAS).toBeGreaterThanOrEqual(97);
    expect(JDS).toBeGreaterThanOrEqual(92);
    expect(categories).toBeGreaterThanOrEqual(97);
  },
  120_000,
);

describe(`on the ${SPLIT} treebank`, () => {
  const trees = corpusTrees(`treebanks/${SPLIT}.mrg`);

  it('restores circumstantial roles', () => {
    const counts = { matched: 0, gold: 0, test: 0 };
    let asked = 0;
    for (const tree of trees) {
      const gold = convert(tree).blocks;
      for (const [b, block] of convert(withoutFunctionTags(tree)).blocks.entries()) {
        if (
          block.conjunct ||
          gold[block.parent]?.original !== 'V' ||
          kindOf(block.label).circumstantial
        )
          continue;
        asked++;
        counts.gold += Number(gold[b].derived === 'A');
        counts.test += Number(block.derived === 'A');
        counts.matched += Number(gold[b].derived === 'A' && block.derived === 'A');
      }
    }
    const accuracy = 100 * (1 - (counts.gold + counts.test - 2 * counts.matched) / asked);
    console.log(SPLIT, {
      asked,
      accuracy,
      baseline: 100 * (1 - counts.gold / asked),
      F: fScore(counts),
    });
    expect(accuracy).toBeGreaterThan(96);
    expect(fScore(counts)).toBeGreaterThan(80);
  });

  it('guesses tags well enough for .prd files', () => {
    const pairs = trees.map((tree) => [convert(tree), convert(normalise(withoutTags(tree)).tree)]);
    const right = pairs.flatMap(([gold, test]) =>
      gold.words.map(({ tag }, w) => tag === test.words[w]?.tag),
    );
    const tags = (100 * right.filter(Boolean).length) / right.length;
    const whole =
      (100 * pairs.filter(([a, b]) => structureKey(a) === structureKey(b)).length) / pairs.length;
    const { BDS, BAS } = scoresOf(
      sumTallies(pairs.map(([gold, test]) => tally({ tds: gold }, { tds: test }))),
    );
    console.log(SPLIT, { tags, whole, BDS, BAS });
    expect(tags).toBeGreaterThan(95);
    expect(BAS).toBeGreaterThan(96);
  });
});

it.each(filesIn('treebanks', '.mrg'))(
  'normalising leaves every tree of %s as it is',
  (file) => {
    expect(corpusTrees(file).filter((tree) => normalise(tree).tree !== tree)).toEqual([]);
  },
  120_000,
);
