import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../src/base/limits.ts';
import { drawStructure } from '../../src/diagram/draw.ts';
import { LINK_STYLES } from '../../src/diagram/figure.ts';
import { READABLE_SCALE } from '../../src/diagram/geometry.ts';
import { SEEDED, structureOver } from '../support/arbitrary.ts';
import { build } from '../support/notation.ts';
import { blockFaults } from './faults.ts';
import { deep, flat, SONG } from './support.ts';

const COMPACT = { layout: 'compact' } as const;
const NARROW = { width: 330, height: 2000 };
const LIST = build(
  'pack tents ropes lanterns blankets and kettles',
  '[V pack {N +[N tents] +[N ropes] +[N lanterns] +[N blankets] &and +[N kettles]}]',
);

describe('the compact layout', () => {
  it.each(LINK_STYLES)('has no fault in any structure or room, with %s links', (links) => {
    const structures = fc.integer({ min: 1, max: 24 }).chain(structureOver);
    const rooms = fc.constantFrom(undefined, NARROW);
    fc.assert(
      fc.property(structures, fc.boolean(), rooms, (tds, tags, room) => {
        const figure = drawStructure(tds, { ...COMPACT, links, tags, room });
        expect(blockFaults(tds, figure, 'compact')).toEqual([]);
      }),
      SEEDED,
    );
  });

  it('closes a block up over its dependents, and marks the gap with dots', () => {
    const [columns, compact] = [drawStructure(SONG), drawStructure(SONG, COMPACT)];
    expect(compact.blocks[2].width).toBeLessThan(columns.blocks[2].width / 2);
    expect(compact.shapes.filter((shape) => shape.kind === 'path' && shape.dash)).toHaveLength(1);
  });

  it('breaks a junction into lines, and hangs sisters lower, to fit a narrow room', () => {
    for (const tds of [LIST, flat('see mountains rivers forests villages meadows')]) {
      expect(drawStructure(tds, COMPACT).width).toBeGreaterThan(NARROW.width * 1.2);
      expect(drawStructure(tds, { ...COMPACT, room: NARROW }).width).toBeLessThan(
        NARROW.width / READABLE_SCALE,
      );
    }
  });

  it('runs from right to left when the words do', () => {
    const tds = build('הילד אכל תפוח אדום', '[V אכל [N הילד] [N תפוח [J אדום]]]');
    const figure = drawStructure(tds, COMPACT);
    expect(figure.words[0].x).toBeGreaterThan(figure.words[2].x);
    expect(blockFaults(tds, figure, 'compact')).toEqual([]);
  });

  it.each([false, true])('draws the deepest structure (junctions: %s)', (nested) => {
    const figure = drawStructure(deep(LIMITS.words, nested), { ...COMPACT, room: NARROW });
    expect(figure.words.filter(({ y }) => y < figure.height)).toHaveLength(LIMITS.words);
  });
});

describe('the choice of a layout', () => {
  const columns = drawStructure(SONG);

  it('keeps the columns where they fit', () => {
    expect(drawStructure(SONG, { layout: 'auto', room: columns })).toEqual(columns);
  });

  it('gives them up where that makes the words larger', () => {
    const figure = drawStructure(SONG, { layout: 'auto', room: NARROW });
    expect(figure).toEqual(drawStructure(SONG, { ...COMPACT, room: NARROW }));
  });

  it('is not made for a caller that does not ask for it', () => {
    expect(drawStructure(SONG, { room: NARROW })).toEqual(columns);
  });
});
