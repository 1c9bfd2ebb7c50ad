import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { convert } from '../../src/convert/penn/convert.ts';
import { drawPart, drawStructure } from '../../src/diagram/draw.ts';
import { runningText } from '../../src/diagram/running-text.ts';
import { divide } from '../../src/diagram/sheets/continuations.ts';
import { PAGE_NAMES } from '../../src/diagram/sheets/paper.ts';
import { drawSheets } from '../../src/diagram/sheets/sheets.ts';
import { readBrackets } from '../../src/tree/brackets.ts';
import { SEEDED, structureOver } from '../support/arbitrary.ts';
import { pageFaults } from './faults.ts';
import { clauses, flat, SONG, texts } from './support.ts';

function subjectOf(brackets: string) {
  const tree = readBrackets(brackets);
  return { tree, tds: convert(tree) };
}

const LONG = subjectOf(clauses(20));
const textOf = (words) =>
  runningText(words)
    .map(({ form, space }) => form + space)
    .join('');

describe('a figure on a page', () => {
  it('is the plain figure if no page or caption is asked for', () => {
    expect(drawSheets([{ tds: SONG }], {}).sheets).toEqual([drawStructure(SONG)]);
  });

  it('has the size that is asked for, or the page’s own, if there is room', () => {
    const pointsOf = (options) => drawSheets([{ tds: SONG }], options).points;
    expect(pointsOf({ page: 'a4' })).toBe(12);
    expect(pointsOf({ page: 'slide' })).toBe(24);
    expect(pointsOf({ page: 'a4', fontSize: 10 })).toBe(10);
    expect(pointsOf({ page: 'a4', fontSize: 5 })).toBe(8);
  });

  describe.each(['blocks', 'stemma', 'arcs', 'tree'] as const)('as %s', (notation) => {
    it.each(PAGE_NAMES)('moves clauses to continuations until it fits %s', (page) => {
      const drawn = drawSheets([LONG], { notation, page, caption: true });
      expect(drawn.continuations).toBeGreaterThan(0);
      expect(drawn.warning).toBeUndefined();
      expect(pageFaults(LONG.tds, drawn.sheets, page)).toEqual([]);
    });
  });

  it('has each number once where a clause has left and once over its continuation', () => {
    const { sheets, continuations } = drawSheets([LONG], { page: 'slide' });
    const numbers = sheets.flatMap(texts).filter(({ text }) => /^\d+$/.test(text));
    const expected = Array.from({ length: continuations }, (_, i) => String(i + 1));
    expect(numbers.filter(({ fold }) => fold).map(({ text }) => text)).toEqual(expected);
    expect(numbers.filter(({ fold }) => !fold).map(({ text }) => text)).toEqual(expected);
    for (const { fold } of numbers) if (fold) expect(LONG.tds.blocks[fold].original).toBe('V');
  });

  it('leaves the head of a junction among the arcs when the junction moves', () => {
    const figure = drawPart(SONG, { notation: 'arcs' }, { root: 0, tabs: new Map([[3, '1']]) });
    const line = texts(figure).map(({ text }) => text);
    expect(line.join(' ')).toBe('Mary is singing an old 1 song .');
  });

  it('loses no word of any structure', () => {
    fc.assert(
      fc.property(structureOver(45), (tds) => {
        const { sheets, warning } = drawSheets([{ tds }], { page: 'slide', layout: 'columns' });
        const faults = pageFaults(tds, sheets, 'slide');
        expect(faults).toEqual(warning ? ['the words are too small'] : []);
      }),
      { ...SEEDED, numRuns: 20 },
    );
  });

  it.each([
    ['a word at each level', () => 1],
    ['all its words at the foot', (n) => (n === 1999 ? 5 : 0)],
  ])('divides a chain 2,000 deep with %s, and draws no part that cannot fit', (_, wordsAt) => {
    const nodes = Array.from({ length: 2000 }, (_, n) => ({
      parent: n - 1,
      words: wordsAt(n),
      isClause: true,
      canMove: true,
    }));
    const drawn = [];
    const draw = (root, tabs) => {
      const height = Math.min(nodes.length, ...tabs.keys()) - root;
      drawn.push(height);
      return { width: 1, height };
    };
    const parts = divide({ nodes, draw }, () => ({ width: 1, height: 25 }));
    expect(parts.every(({ height }) => height <= 25)).toBe(true);
    expect(parts.reduce((sum, { height }) => sum + height, 0)).toBe(2000);
    expect(parts.length).toBeLessThan(200);
    expect(Math.max(...drawn)).toBeLessThan(60);
  });

  it('breaks a long list into lines', () => {
    const list = subjectOf(`(NP ${'(NN lanterns) (, ,) '.repeat(70)} (CC and) (NN more))`);
    expect(pageFaults(list.tds, drawSheets([list], { page: 'a4' }).sheets, 'a4')).toEqual([]);
  });

  it('says so if nothing can keep the words at 8 points', () => {
    const tds = flat(`say ${'unbreakable'.repeat(20)}`);
    const { sheets, warning } = drawSheets([{ tds }], { page: 'a4' });
    expect(warning).toMatch(/its words have only \d\.?\d? points/);
    expect(pageFaults(tds, sheets, 'a4')).toEqual(['the words are too small']);
  });

  it('wraps a caption that has no spaces', () => {
    const { words, blocks } = flat(`${'语法'.repeat(8)} `.repeat(5).trim());
    const tds = { blocks, words: words.map((word) => ({ ...word, space: '' })) };
    const { sheets } = drawSheets([{ tds }], { page: 'a4', caption: true });
    const lines = texts(sheets[0]).filter(({ block }) => block === undefined);
    expect(lines.length).toBeGreaterThan(1);
    expect(lines.map(({ text }) => text).join('')).toBe('语法'.repeat(40));
  });
});

describe('the running text', () => {
  it('closes up a tree’s punctuation and clitics', () => {
    const { tds } = subjectOf(
      "(S (`` “) (NP (PRP I)) (VP (VBP do) (RB n't) (VP (VB know) (, ,) (NP (NNP Ann)))) (. .) ('' ”))",
    );
    expect(textOf(tds.words)).toBe("“I don't know, Ann.”");
  });

  it('keeps the spacing that was recorded', () => {
    const { words } = flat('L’ eau ?');
    expect(textOf(words.with(0, { ...words[0], space: '' }))).toBe('L’eau ?');
  });
});
