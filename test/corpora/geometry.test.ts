import { describe, expect, it } from 'vitest';
import { convert } from '../../src/convert/penn/convert.ts';
import { drawStructure } from '../../src/diagram/draw.ts';
import { LINK_STYLES, WORD_SIZE } from '../../src/diagram/figure.ts';
import { scaleToFit } from '../../src/diagram/geometry.ts';
import { layoutPhraseTree } from '../../src/diagram/phrase-tree.ts';
import { PAGE_NAMES } from '../../src/diagram/sheets/paper.ts';
import { drawSheets } from '../../src/diagram/sheets/sheets.ts';
import { blockFaults, pageFaults, textFaults } from '../diagram/faults.ts';
import { corpusTrees, SPLIT } from '../support/corpora.ts';

const PHONE = { width: 366, height: 430 };
/** What the page leaves a figure at 1440 × 900, under three lines of text and a note. See e2e/long.spec.ts. */
const DESKTOP = { width: 872, height: 560 };

describe('every sentence of train-masc.mrg', () => {
  const trees = corpusTrees('treebanks/train-masc.mrg');
  const structures = trees.map((tree) => convert(tree));
  const faultsOf = (items, check) =>
    items.flatMap((item, i) => check(item).map((fault) => `${i + 1}: ${fault}`));

  it.each(LINK_STYLES)('is drawn in blocks without a fault, with %s links', (links) => {
    const options = { links, tags: links === 'orthogonal' };
    expect(structures).toHaveLength(4243);
    expect(faultsOf(structures, (tds) => blockFaults(tds, drawStructure(tds, options)))).toEqual(
      [],
    );
  });

  it.each(LINK_STYLES)('is drawn compactly without a fault, with %s links', (links) => {
    // A phone's room makes the layout break junctions and stagger sisters.
    const more = links === 'orthogonal' ? { tags: true, functions: true } : { room: PHONE };
    const draw = (tds) => drawStructure(tds, { layout: 'compact', links, ...more });
    expect(faultsOf(structures, (tds) => blockFaults(tds, draw(tds), 'compact'))).toEqual([]);
  });

  it.each(['stemma', 'arcs'] as const)('is drawn as %s with all its text clear', (notation) => {
    const draw = (tds) => drawStructure(tds, { notation, functions: tds.words.length % 2 === 0 });
    expect(faultsOf(structures, (tds) => textFaults(draw(tds)))).toEqual([]);
  });

  it('is drawn as a tree with all its text clear', () => {
    expect(faultsOf(trees, (tree) => textFaults(layoutPhraseTree(tree)))).toEqual([]);
  });
});

describe(`the long sentences of ${SPLIT}.mrg`, () => {
  const spoken = ({ words }) => words.filter(({ role }) => role !== 'punctuation').length;
  const long = corpusTrees(`treebanks/${SPLIT}.mrg`)
    .map((tree) => ({ tree, tds: convert(tree) }))
    .filter(({ tds }) => spoken(tds) >= 25);

  it('open whole with words of 12 px, nine times in ten, if they have 25 to 45 words', () => {
    const structures = long.map(({ tds }) => tds).filter((tds) => spoken(tds) <= 45);
    const [columns, auto] = (['columns', 'auto'] as const).map((layout) => {
      const figures = structures.map((tds) => drawStructure(tds, { layout, room: DESKTOP }));
      return figures.filter((figure) => WORD_SIZE * scaleToFit(figure, DESKTOP) >= 12).length;
    });
    console.log(`12 px or more: ${auto} of ${structures.length}; in columns, ${columns}`);
    expect(auto / structures.length).toBeGreaterThanOrEqual(0.9);
  });

  it.each(PAGE_NAMES)('all fit the page %s with words of 8 points', (page) => {
    const drawn = long.map((subject) => drawSheets([subject], { page, caption: true }));
    const continued = drawn.filter(({ continuations }) => continuations > 0).length;
    console.log(`${page}: ${continued} of ${long.length} need a continuation`);
    expect(drawn.flatMap(({ sheets }, i) => pageFaults(long[i].tds, sheets, page))).toEqual([]);
  });

  it.each(['stemma', 'arcs', 'tree'] as const)(
    'fit A4 as %s, or say that they do not',
    (notation) => {
      const drawn = long.map((subject) => drawSheets([subject], { notation, page: 'a4' }));
      const small = drawn.filter(({ warning }) => warning).length;
      console.log(`${notation}: ${small} of ${long.length} are below 8 points on A4`);
      for (const [i, { sheets, warning }] of drawn.entries())
        expect(pageFaults(long[i].tds, sheets, 'a4')).toEqual(
          warning ? ['the words are too small'] : [],
        );
      expect(small / long.length).toBeLessThan(0.05);
    },
  );
});
