import { parserFile } from '../../../src/parse/languages.ts';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analyse } from '../../../src/document/entry.ts';
import { counterparts } from '../../../src/tds/identity.ts';
import { readModel } from '../../../src/rerank/file.ts';
import { DEFAULT_MODEL_PATH } from '../../../src/rerank/scorer-names.ts';
import { readGrammar } from '../../../src/parse/treegram/file.ts';
import { graft } from '../../../src/parse/graft.ts';
import { parseAround } from '../../../src/parse/treegram/keep.ts';
import { parseSentence, parseTrees } from '../../../src/parse/treegram/pipeline.ts';
import { canonical, structureKey } from '../../../src/tds/canonical.ts';
import { faultOf } from '../../../src/tds/faults.ts';
import { writeBrackets } from '../../../src/tree/brackets.ts';
import { leavesOf } from '../../../src/tree/tree.ts';
import { SEEDED, structureOver } from '../../support/arbitrary.ts';
import { build, notate } from '../../support/notation.ts';
import { shipped } from './support.ts';

const grammar = readGrammar(shipped(parserFile('treegram')));
const model = readModel(shipped(DEFAULT_MODEL_PATH));
const wordsOf = (tree) => leavesOf(tree).map(({ word }) => word);

describe('the shipped parser', () => {
  it('parses the paper’s sentence', () => {
    const [best] = parseSentence(
      grammar,
      model,
      'Mary is singing an old and beautiful song'.split(' '),
      1,
    );
    expect(notate(analyse(best).tds)).toBe(
      '[V ~is singing [N Mary] [N ~an song {J &and +[J old] +[J beautiful]}]]',
    );
  });

  it('gives k distinct trees over the very words, in order of score', () => {
    const words = 'She said “ I saw ( a ) __proto__ with 望遠鏡 ” .'.split(' ');
    const parses = parseTrees(grammar, words, 50);
    expect(new Set(parses.map(({ tree }) => writeBrackets(tree))).size).toBe(50);
    for (const { tree } of parses) expect(wordsOf(tree)).toEqual(words);
    const scores = parses.map(({ score }) => score);
    expect(scores).toEqual(scores.toSorted((a, b) => b - a));
  });

  it.each(['Yes', '.', ') ) (', 'the the the the'])('gives “%s” a tree', (text) => {
    const [{ tree, parser }] = parseSentence(grammar, model, text.split(' '), 3);
    expect([wordsOf(tree).join(' '), parser]).toEqual([text, 'treegram']);
  });

  it('parses over 120 words in pieces that end at punctuation', () => {
    const words = 'The old dog saw a cat in the garden ; '.repeat(13).trim().split(' ');
    const parses = parseSentence(grammar, model, words, 5);
    expect(parses).toHaveLength(1);
    expect(wordsOf(parses[0].tree)).toEqual(words);
    expect(parses[0].tree.children.map((piece) => wordsOf(piece).at(-1))).toEqual([';', ';']);
  });

  it('refuses no words, and more than Stemma takes', () => {
    expect(() => parseTrees(grammar, [], 1)).toThrow(/no words/);
    expect(() => parseTrees(grammar, Array(2001).fill('a'), 1)).toThrow(/than 2,000 words/);
  });
});

describe('parsing around kept blocks', () => {
  const blocksOf = (tds, ...forms) =>
    forms.map((form) => tds.words.find((w) => w.form === form).block);
  const sentence = 'She/PRP ate/VBD pizza/NN with/IN a/DT fork/NN';

  it.each([
    ['pizza', '[V ate [N She] [N pizza [N>J ~with ~a fork]]]'],
    ['ate', '[V ate [N She] [N pizza] [N>A ~with ~a fork]]'],
  ])('keeps “with a fork” under “%s” and finds the rest', (governor, right) => {
    const wrong = right.replace(' [N She]', '').replace('fork]', 'fork [J She]]');
    const tds = build(sentence, wrong);
    const parses = parseAround(grammar, model, tds, blocksOf(tds, governor, 'fork'), 5);
    expect(notate(analyse(parses[0]).tds)).toBe(right);
    expect(parses[0].tree).toBeDefined();
    expect(new Set(parses.map((parse) => structureKey(analyse(parse).tds))).size).toBe(
      parses.length,
    );
  });

  it('keeps a block that no tree converts to', () => {
    const tds = build(sentence, '[N pizza ~She ~a [V ate] [N ~with fork]]');
    for (const parse of parseAround(grammar, model, tds, [0], 5))
      expect(notate(analyse(parse).tds)).toMatch(/^\[N ~She pizza ~a \[/);
  });

  it('grafts any blocks on to any structure, well formed and unchanged', () => {
    const cases = fc
      .integer({ min: 1, max: 10 })
      .chain((n) =>
        fc.tuple(structureOver(n), structureOver(n), fc.array(fc.nat(12), { maxLength: 6 })),
      );
    fc.assert(
      fc.property(cases, ([candidate, source, chosen]) => {
        const kept = source.blocks.map((_, b) => chosen.includes(b));
        source.blocks.forEach(({ conjunct, parent }, b) => (kept[b] ||= conjunct && kept[parent]));
        const result = graft(candidate, source, kept);
        expect(faultOf(result)).toBeNull();
        expect(result).toEqual(canonical(result, 0).tds);
        if (!kept.includes(true)) expect(result).toEqual(candidate);
        const twins = counterparts(source, result);
        const held = (tds, b) => tds.words.map(({ block, role }) => block === b && role);
        for (const [b, { parent, conjunct, ...rest }] of source.blocks.entries()) {
          if (!kept[b]) continue;
          expect(held(result, twins[b])).toEqual(held(source, b));
          expect(result.blocks[twins[b]]).toMatchObject(rest);
          if (b === 0) expect(twins[b]).toBe(0);
          else if (kept[parent])
            expect(result.blocks[twins[b]]).toMatchObject({ parent: twins[parent], conjunct });
        }
      }),
      { ...SEEDED, numRuns: 1000 },
    );
  });
});

it('gives the same best tree whether one is wanted or several', () => {
  for (const text of ['Dogs bark .', 'I saw the man with the telescope .', 'Who did you see ?']) {
    const [one, several] = [1, 5].map((k) => parseSentence(grammar, model, text.split(' '), k));
    expect(one).toEqual(several.slice(0, 1));
  }
});
