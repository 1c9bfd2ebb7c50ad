import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LINK_STYLES } from '../../src/diagram/figure.ts';
import { layoutBlocks } from '../../src/diagram/layout.ts';
import { anyStructure, SEEDED, structureOver } from '../support/arbitrary.ts';
import { build } from '../support/notation.ts';
import { blockFaults, holds } from './faults.ts';
import { fixture, flat, SONG, texts } from './support.ts';

const linksOf = (figure) => figure.shapes.filter((shape) => shape.link !== undefined);

describe('the block diagram', () => {
  it('puts the derived category on top and the original one below', () => {
    const figure = layoutBlocks(build("Peter 's book", "[N book [N>J Peter ~'s]]"));
    const [top, bottom] = texts(figure).filter(({ block, brick }) => block === 1 && brick);
    expect([top.text, top.brick, bottom.text, bottom.brick]).toEqual([
      'J',
      'derived',
      'N',
      'original',
    ]);
    expect(top.y).toBeLessThan(figure.words[0].y);
    expect(bottom.y).toBeGreaterThan(figure.words[0].y + figure.words[0].height);
  });

  it('greys functional words and sets conjunctions in italic', () => {
    const words = texts(layoutBlocks(SONG)).filter(({ word }) => word !== undefined);
    const having = (test) => words.filter(test).map(({ text }) => text);
    expect(having(({ fill }) => fill === 'grey')).toEqual(['is', 'an', '.']);
    expect(having(({ style }) => style === 'italic')).toEqual(['and']);
  });

  it('sets punctuation against the word that it would touch in print', () => {
    const tds = build('say “ hello ” .', '[V say ^“ ^” ^. [N hello]]');
    const { words } = layoutBlocks(tds);
    expect(words.map(({ y }) => y === words[2].y)).toEqual([false, true, true, true, true]);
  });

  it("holds a conjunct's dependents in the junction, and the shared ones outside it", () => {
    const tds = build(
      'Anna buys cars and sells',
      '{V &and +[V buys [N cars]] +[V sells] [N Anna]}',
    );
    const { blocks, words } = layoutBlocks(tds);
    expect(words.map((word) => holds(blocks[0], word))).toEqual([false, true, true, true, true]);
  });

  it('keeps the conjuncts of nested junctions on one baseline', () => {
    const tds = build('a and b or c', '{N &or +{N &and +[N a] +[N b]} +[N c]}');
    expect(new Set(layoutBlocks(tds).words.map(({ y }) => y)).size).toBe(1);
  });

  it('bends a link round a box that lies in its way', () => {
    const tds = build('a b c d e f', '[V a [N ~b e] [N c ~d ~f]]');
    const figure = layoutBlocks(tds);
    expect(linksOf(figure).map(({ points }) => points.length > 2)).toEqual([true, false]);
    expect(blockFaults(tds, figure)).toEqual([]);
  });

  it('shows tags on request', () => {
    const shown = (tags) => texts(layoutBlocks(SONG, { tags })).some(({ text }) => text === 'VBG');
    expect([shown(false), shown(true)]).toEqual([false, true]);
  });

  it('runs a Hebrew sentence from right to left, but not an English one that quotes Hebrew', () => {
    const hebrew = flat('הילד כתב ( מכתב ) ב Word');
    const figure = layoutBlocks(hebrew);
    expect(figure.words[0].x).toBeGreaterThan(figure.words[1].x);
    expect(texts(figure).filter(({ word, rtl }) => word !== undefined && !rtl)).toMatchObject([
      { text: 'Word' },
    ]);
    expect(blockFaults(hebrew, figure)).toEqual([]);
    expect(layoutBlocks(flat('שלום means peace')).rtl).toBe(false);
  });

  it("draws the papers' examples without a fault, and with no bend in a link", () => {
    for (const tds of fixture('examples.mrg')) {
      const figure = layoutBlocks(tds);
      expect(blockFaults(tds, figure)).toEqual([]);
      expect(linksOf(figure).filter(({ points }) => points.length > 2)).toEqual([]);
    }
  });

  it.each(LINK_STYLES)('draws any structure without a fault, with %s links', (links) => {
    const structures = fc.oneof({ arbitrary: anyStructure, weight: 5 }, structureOver(40));
    fc.assert(
      fc.property(structures, fc.boolean(), (tds, tags) => {
        expect(blockFaults(tds, layoutBlocks(tds, { links, tags }))).toEqual([]);
      }),
      SEEDED,
    );
  });

  it('draws orthogonal links along the axes alone', () => {
    fc.assert(
      fc.property(anyStructure, (tds) => {
        for (const { points } of linksOf(layoutBlocks(tds, { links: 'orthogonal' })))
          for (const [i, [x, y]] of points.slice(1).entries())
            expect(Math.min(Math.abs(x - points[i][0]), Math.abs(y - points[i][1]))).toBeCloseTo(0);
      }),
      SEEDED,
    );
  });
});

describe('the check of a diagram', () => {
  const figure = layoutBlocks(SONG);

  it('notices boxes that overlap', () => {
    const blocks = figure.blocks.with(1, figure.blocks[0]);
    expect(blockFaults(SONG, { ...figure, blocks })).toContain('block 0 meets block 1');
  });

  it('notices a link through a word', () => {
    const { x, y } = figure.words[4];
    const shapes = figure.shapes.map((shape) =>
      shape.kind === 'path' && shape.link === 1
        ? { ...shape, points: shape.points.toSpliced(1, 0, [x + 9, y + 12]) }
        : shape,
    );
    expect(blockFaults(SONG, { ...figure, shapes })).toEqual(
      expect.arrayContaining([
        'a line runs through “old”',
        'the link to block 1 runs through a box',
      ]),
    );
  });
});
