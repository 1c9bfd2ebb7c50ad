// All that needs the shipped counts is here, as their tables take seconds to build.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { doubtOf, DOUBTFUL } from '../../src/rerank/doubt.ts';
import { explain } from '../../src/rerank/explain.ts';
import { likelyGovernors } from '../../src/rerank/governors.ts';
import { ranking, scoreList } from '../../src/rerank/scorers.ts';
import { dominates } from '../../src/tds/outline.ts';
import { anyStructure, SEEDED } from '../support/arbitrary.ts';
import { build } from '../support/notation.ts';
import { GARBLED, ON_NOUN, ON_VERB, parsed, shipped, trained } from './support.ts';

const WORDS = 'The/DT old/JJ man/NN read/VBD a/DT book/NN of/IN poems/NNS';
const right = build(WORDS, '[V read [N ~The man [J old]] [N ~a book [N>J ~of poems]]]');
const wrong = build(WORDS, '[V read [N ~The man] [N ~a book [N>J ~of poems [J old]]]]');
const blockAt = (tds, position) => tds.words[position].block;
const LIST = [parsed(ON_NOUN, -50), parsed(GARBLED, -50.5), parsed(ON_VERB, -51)];
const QUICK = { ...SEEDED, numRuns: 40 };

describe('the shipped model', () => {
  it.each(['paper', 'poster', 'pcfg', 'tds', 'combined'])(
    'ranks nonsense last with %s',
    (scorer) => {
      expect(ranking(scoreList(shipped, scorer, LIST))[2]).toBe(1);
    },
  );

  it('keeps the input’s order with parser, whatever the scores', () => {
    expect(ranking(scoreList(shipped, 'parser', LIST.toReversed()))).toEqual([0, 1, 2]);
  });

  it('lists just the events that differ, with counts and the block that they are about', () => {
    const terms = explain(shipped, 'paper', LIST, 2, 0);
    expect(terms.filter(({ text }) => text.includes('“She”'))).toEqual([]);
    const link = terms.find(({ text }) => /^“with binoculars”.* depends on “watched”/.test(text))!;
    expect(link).toMatchObject({ part: 'BGM', side: 'a', level: 1, levels: 2 });
    expect(link.blockA).toBe(LIST[2].tds.words[4].block);
    expect(link.count).toBeGreaterThan(0);
    expect(link.contextCount).toBeGreaterThan(link.count!);
  });

  it('tells an unknown word’s tag by its ending', () => {
    const sentence = (word, tag, label) =>
      parsed(`(S (NP (PRP It)) (VP (VBD went) (${label} (${tag} ${word}))))`);
    const winner = (word) =>
      ranking(
        scoreList(shipped, 'tds', [sentence(word, 'RB', 'ADVP'), sentence(word, 'JJ', 'ADJP')]),
      )[0];
    expect([winner('frumiously'), winner('frumious')]).toEqual([0, 1]);
  });
});

describe('doubt', () => {
  it('falls on the block that a close candidate attaches elsewhere', () => {
    const list = [parsed(ON_VERB, -50), parsed(ON_NOUN, -50.1)];
    const { tds } = list[0];
    const { blocks } = doubtOf(shipped, tds, list);
    expect(blocks.indexOf(Math.max(...blocks))).toBe(blockAt(tds, 4));
    expect(blocks[blockAt(tds, 0)]).toBeLessThan(DOUBTFUL);
  });

  it('falls on an unlikely attachment in a single structure', () => {
    const { blocks, sentence } = doubtOf(shipped, wrong);
    expect(blocks.indexOf(Math.max(...blocks))).toBe(blockAt(wrong, 1));
    expect(sentence).toBeGreaterThan(doubtOf(shipped, right).sentence);
  });

  it('passes over candidates of other words', () => {
    expect(doubtOf(shipped, right, [parsed(ON_VERB)])).toEqual(doubtOf(shipped, right));
  });

  it('is a chance for each block of any structure, even with a model of one sentence', () => {
    const tiny = trained([{ tds: right }]);
    const holds = (tds) => {
      const { blocks } = doubtOf(tiny, tds);
      expect(blocks.filter((chance) => chance > 0 && chance < 1)).toHaveLength(tds.blocks.length);
    };
    fc.assert(fc.property(anyStructure, holds), QUICK);
  });
});

describe('the likeliest governor', () => {
  it('of a misplaced adjective is its noun', () => {
    const [best] = likelyGovernors(shipped, wrong, blockAt(wrong, 1));
    expect(best.block).toBe(blockAt(wrong, 2));
    expect(best.probability).toBeGreaterThan(0.5);
  });

  it('of a well-placed block is the one that it has, and the root has none', () => {
    expect(likelyGovernors(shipped, right, blockAt(right, 7))[0].block).toBe(blockAt(right, 5));
    expect(likelyGovernors(shipped, right, 0)).toEqual([]);
  });

  it('is never below the block, and the chances add up to one', () => {
    const holds = (tds, n) => {
      fc.pre(tds.blocks.length > 1);
      const block = 1 + (n % (tds.blocks.length - 1));
      const found = likelyGovernors(shipped, tds, block);
      expect(found.filter((governor) => dominates(tds, block, governor.block))).toEqual([]);
      expect(found.reduce((sum, { probability }) => sum + probability, 0)).toBeCloseTo(1);
    };
    fc.assert(fc.property(anyStructure, fc.nat(), holds), QUICK);
  });
});
