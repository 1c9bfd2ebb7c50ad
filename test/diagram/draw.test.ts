import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { drawStructure, NOTATIONS } from '../../src/diagram/draw.ts';
import { LINK_STYLES } from '../../src/diagram/figure.ts';
import { layoutPhraseTree } from '../../src/diagram/phrase-tree.ts';
import { wordHeads } from '../../src/tds/heads.ts';
import { readBrackets } from '../../src/tree/brackets.ts';
import { LIMITS } from '../../src/base/limits.ts';
import { anyStructure, SEEDED } from '../support/arbitrary.ts';
import { textFaults } from './faults.ts';
import { deep, SONG, texts } from './support.ts';

describe.each(NOTATIONS)('the notation “%s”', (notation) => {
  it('shows each word of any structure once, clear of other text and of every line', () => {
    fc.assert(
      fc.property(anyStructure, fc.constantFrom(...LINK_STYLES), (tds, links) => {
        const figure = drawStructure(tds, { notation, links });
        const wanted = tds.words.filter(
          ({ role }) => notation !== 'stemma' || role !== 'punctuation',
        );
        const shown = texts(figure).filter(({ word }) => word !== undefined);
        expect(shown.map(({ text }) => text).sort()).toEqual(wanted.map(({ form }) => form).sort());
        expect(figure.words).toHaveLength(tds.words.length);
        expect(textFaults(figure)).toEqual([]);
      }),
      SEEDED,
    );
  });

  it('is plain JSON', () => {
    const figure = drawStructure(SONG, { notation, tags: true });
    expect(JSON.parse(JSON.stringify(figure))).toEqual(figure);
  });

  it.each([false, true])('draws the deepest structure in few shapes (junctions: %s)', (nested) => {
    const figure = drawStructure(deep(LIMITS.words, nested), { notation });
    expect(figure.words.filter(({ y }) => y < figure.height)).toHaveLength(LIMITS.words);
    expect(figure.shapes.length).toBeLessThan(15 * LIMITS.words);
  });
});

describe('the dependency arcs', () => {
  it('run from each head to its dependent', () => {
    const { shapes, words } = drawStructure(SONG, { notation: 'arcs' });
    const under = ([x]) => words.findIndex((box) => box.x - 6 <= x && x <= box.x + box.width + 6);
    const arcs = shapes.filter((shape) => shape.kind === 'path').filter(({ stroke }) => stroke);
    expect(arcs.map(({ points }) => under(points.at(-1)!))).toEqual([...words.keys()]);
    expect(arcs.map(({ points }) => (points.length > 2 ? under(points[0]) : -1))).toEqual(
      wordHeads(SONG),
    );
  });
});

describe('the source’s arcs', () => {
  const sourced = (heads, relation) => ({
    ...SONG,
    words: SONG.words.map((word, w) => ({ ...word, source: { head: heads[w], relation } })),
  });

  it('have room for each relation', () => {
    const figure = drawStructure(sourced(wordHeads(SONG), 'nsubj:outer'), { notation: 'source' });
    const relations = texts(figure).filter(({ text }) => text === 'nsubj:outer');
    expect(relations).toHaveLength(SONG.words.length);
    expect(textFaults(figure)).toEqual([]);
  });

  it('leave out a head that is missing, out of range or the word itself', () => {
    const { shapes } = drawStructure(sourced([-1, 0, 99, 3], 'dep'), { notation: 'source' });
    expect(new Set(shapes.flatMap(({ link }) => link ?? []))).toEqual(new Set([0, 1]));
  });
});

describe('the phrase-structure tree', () => {
  it('gives each phrase its span, counting no empty element', () => {
    const tree = '(ROOT (S (NP-SBJ-1 (-NONE- *)) (VP (VB go) (ADVP-DIR-CLR (RB up))) (. !)))';
    const figure = layoutPhraseTree(readBrackets(tree));
    const phrases = texts(figure).filter(({ span }) => span);
    expect(phrases.map(({ text, span }) => `${text} ${span}`)).toEqual([
      'S 0,2',
      'VP 0,1',
      'ADVP-DIR-CLR 1,1',
    ]);
    expect(textFaults(figure)).toEqual([]);
  });

  it('draws the deepest tree', () => {
    const depth = LIMITS.nesting - 1;
    const tree = readBrackets(`${'(X (N a) '.repeat(depth)}(N b)${')'.repeat(depth)}`);
    expect(layoutPhraseTree(tree).words).toHaveLength(depth + 1);
  });
});
