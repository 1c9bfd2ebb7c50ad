import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { drawStructure } from '../../src/diagram/draw.ts';
import { LINK_STYLES } from '../../src/diagram/figure.ts';
import { FUNCTIONS } from '../../src/tds/tds.ts';
import { anyStructure, SEEDED } from '../support/arbitrary.ts';
import { blockFaults } from './faults.ts';

const VALUES = [...FUNCTIONS, 'complemento di specificazione', undefined];

const anyLabelled = fc.tuple(anyStructure, fc.nat(6)).map(([{ words, blocks }, shift]) => ({
  words,
  blocks: blocks.map((block, b) =>
    b === 0 || block.conjunct ? block : { ...block, function: VALUES[(b + shift) % VALUES.length] },
  ),
}));

describe('the names of functions', () => {
  it('fit their blocks in any structure', () => {
    const property = fc.property(anyLabelled, fc.constantFrom(...LINK_STYLES), (tds, links) => {
      expect(blockFaults(tds, drawStructure(tds, { functions: true, links }))).toEqual([]);
    });
    fc.assert(property, SEEDED);
  });
});
