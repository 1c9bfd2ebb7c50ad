import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { drawStructure, NOTATIONS } from '../../src/diagram/draw.ts';
import { LINK_STYLES } from '../../src/diagram/figure.ts';
import { FUNCTIONS } from '../../src/tds/tds.ts';
import { anyStructure, SEEDED } from '../support/arbitrary.ts';
import { build } from '../support/notation.ts';
import { blockFaults, textFaults } from './faults.ts';
import { texts } from './support.ts';

const VALUES = [...FUNCTIONS, 'complemento di specificazione', undefined];

const anyLabelled = fc.tuple(anyStructure, fc.nat(6)).map(([{ words, blocks }, shift]) => ({
  words,
  blocks: blocks.map((block, b) =>
    b === 0 || block.conjunct ? block : { ...block, function: VALUES[(b + shift) % VALUES.length] },
  ),
}));

describe('the names of functions', () => {
  it.each(['columns', 'compact'] as const)('fit their blocks in any structure: %s', (layout) => {
    const property = fc.property(anyLabelled, fc.constantFrom(...LINK_STYLES), (tds, links) => {
      expect(
        blockFaults(tds, drawStructure(tds, { functions: true, links, layout }), layout),
      ).toEqual([]);
    });
    fc.assert(property, SEEDED);
  });

  describe.each(NOTATIONS)('in the notation “%s”', (notation) => {
    const tds = build('Maria canta/VBZ bene', '[V canta [N Maria] [A bene]]');
    const shown = (options) =>
      texts(drawStructure(tds, { notation, ...options })).map(({ text }) => text);

    it('are shown when asked for, as the document has them', () => {
      expect(shown({})).not.toContain('1st actant');
      expect(shown({ functions: true })).toContain('1st actant');
      expect(shown({ functions: true, labels: { first: 'soggetto' } })).toEqual(
        expect.arrayContaining(['soggetto', 'circumstant']),
      );
    });

    it('are clear of other text and of every line', () => {
      const property = fc.property(
        anyLabelled,
        fc.constantFrom(...LINK_STYLES),
        fc.boolean(),
        (tds, links, functions) => {
          expect(
            textFaults(drawStructure(tds, { notation, functions, links, tags: !functions })),
          ).toEqual([]);
        },
      );
      fc.assert(property, { ...SEEDED, numRuns: 100 });
    });
  });
});
