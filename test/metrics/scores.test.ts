import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { crossingBrackets } from '../../scripts/measure/treegram/crossing.ts';
import { countBrackets, prepareBrackets } from '../../src/metrics/brackets.ts';
import { difference } from '../../src/compare/difference.ts';
import { wordHeads } from '../../src/tds/heads.ts';
import { blockIds, counterparts, UNMATCHED } from '../../src/tds/identity.ts';
import { scoresOf, sumTallies, tally } from '../../src/metrics/scores.ts';
import { readBrackets } from '../../src/tree/brackets.ts';
import { SEEDED, structureOver } from '../support/arbitrary.ts';
import { categoryScore } from '../support/categories.ts';
import { build } from '../support/notation.ts';

const SENTENCE = 'He sold the red cars and bikes ./.';
const gold = build(SENTENCE, '[V sold ^. [N He] {N ~the &and +[N cars] +[N bikes] [J red]}]');
const narrow = build(SENTENCE, '[V sold [N>A He] {N &and +[N ~the cars [J red]] +[N bikes ^.]}]');
const unjoined = build(SENTENCE, '[V sold ^. [N He] [N ~the cars [J red] [N>J ~and bikes]]]');

describe('labelled brackets', () => {
  const count = (a, b) => {
    const sides = [prepareBrackets(readBrackets(a)), readBrackets(b)] as const;
    return { ...countBrackets(...sides), crossing: crossingBrackets(...sides) };
  };

  it('ignore wrappers, traces, function tags and punctuation, and take PRT for ADVP', () => {
    const treebank = '( (S (NP-SBJ-1 (-NONE- *)) (VP=2 (VB go) (PRT (RP up))) (. .)))';
    const parsed = '(S1 (S (VP (VB go) (ADVP (RB up) (NN .)))))';
    expect(count(treebank, parsed)).toEqual({ matched: 3, gold: 3, test: 3, crossing: 0 });
  });

  it('match a repeated bracket only as often as the gold has it', () => {
    expect(count('(NP (NN a))', '(NP (NP (NN a)))')).toMatchObject({ matched: 1, test: 2 });
  });

  it('count those that cross, from either side', () => {
    const left = '(S (A (X a) (X b)) (X c))';
    const right = '(S (X a) (A (X b) (X c)))';
    expect(count(left, right)).toEqual({ matched: 1, gold: 2, test: 2, crossing: 1 });
    expect(count(right, left).crossing).toBe(1);
    expect(count(left, '(S (B (X a) (X b)) (B (X c)))').crossing).toBe(0);
  });
});

describe('the metrics of structures', () => {
  it('attach later conjuncts and shared words to the first conjunct’s head', () => {
    expect(wordHeads(gold)).toEqual([1, -1, 4, 4, 1, 4, 4, 1]);
  });

  it('give the figures worked out by hand', () => {
    // Seven words; only “red” has another governor. Of six blocks, “the cars” has another span.
    const counts = tally({ tds: gold }, { tds: narrow });
    expect(scoresOf(counts)).toEqual({ F: null, UAS: 100, BDS: 500 / 6, BAS: 600 / 7, JDS: 100 });
    expect(categoryScore([[gold, narrow]])).toBe(200 / 3);
    // “and” takes another head; “red”, “and” and “bikes” another governor; three spans are left.
    expect(scoresOf(tally({ tds: gold }, { tds: unjoined }))).toEqual({
      F: null,
      UAS: 600 / 7,
      BDS: 600 / 11,
      BAS: 400 / 7,
      JDS: 0,
    });
  });

  it('are summed over the corpus, and skip neither a failed parse nor one of other words', () => {
    const short = build('He', '[N He]');
    const sum = sumTallies([gold, null, short].map((tds) => tally({ tds: gold }, tds && { tds })));
    expect(sum.sentences).toMatchObject({ all: 3, missed: 2 });
    expect(scoresOf(sum)).toMatchObject({ UAS: 100 / 3, BAS: 100 / 3, BDS: 50, JDS: 50 });
  });

  it('are null where there is nothing to count', () => {
    expect(scoresOf(tally({ tds: unjoined }, { tds: unjoined })).JDS).toBeNull();
    expect(Object.values(scoresOf(sumTallies([])))).toEqual([null, null, null, null, null]);
  });
});

describe('the identity of blocks', () => {
  it('is their content words, nested for junctions', () => {
    const tds = build('a b c d', '{N +[N a b] +{N +[N c] +[N d]}}');
    expect(blockIds(tds)).toEqual(['(0,1 (2 3))', '0,1', '(2 3)', '2', '3']);
  });

  it('is the same whether it is compared as text or by index', () => {
    const pairs = fc
      .integer({ min: 1, max: 5 })
      .chain((length) => fc.tuple(structureOver(length), structureOver(length)));
    const property = fc.property(pairs, ([a, b]) => {
      const byText = blockIds(a).map((id) => blockIds(b).indexOf(id));
      expect(counterparts(a, b)).toEqual(byText.map((i) => (i < 0 ? UNMATCHED : i)));
      expect(counterparts(a, a)).toEqual([...a.blocks.keys()]);
    });
    fc.assert(property, SEEDED);
  });
});

describe('the difference of two structures', () => {
  it('names blocks with other words, other links and other categories', () => {
    const [he, , junction, red, cars] = gold.words.map((word) => word.block);
    expect(difference(gold, narrow)).toEqual({
      blocks: [junction, cars],
      links: [red],
      junctions: [],
      categories: [he],
    });
  });

  it('names a junction that the other lacks', () => {
    expect(difference(gold, unjoined).junctions).toEqual([gold.words[5].block]);
    expect(difference(gold, gold)).toEqual({
      blocks: [],
      links: [],
      junctions: [],
      categories: [],
    });
  });
});
