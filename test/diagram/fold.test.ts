import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { drawStructure } from '../../src/diagram/draw.ts';
import { toSvg } from '../../src/diagram/svg.ts';
import { anyStructure, SEEDED } from '../support/arbitrary.ts';
import { holds, textFaults } from './faults.ts';
import { SONG, texts } from './support.ts';

const LOOKS = [{ layout: 'columns' }, { layout: 'compact' }, { notation: 'stemma' }] as const;

function textOf(figure, block) {
  return texts(figure)
    .filter((shape) => shape.block === block && !shape.brick)
    .sort((a, b) => a.x - b.x)
    .map(({ text }) => text);
}

describe('a folded block', () => {
  it('keeps its own words, and counts those that it hides', () => {
    const figure = drawStructure(SONG, { folded: [2] });
    expect(textOf(figure, 2)).toEqual(['an', '…', 'song', '+3', '.']);
    expect(texts(figure).map(({ text }) => text)).not.toContain('old');
  });

  it('shows its conjuncts in one box, if it is a junction', () => {
    const figure = drawStructure(SONG, { folded: [3] });
    expect(textOf(figure, 3)).toEqual(['old', 'and', 'beautiful', '+']);
  });

  it('stands for the blocks and words that it hides', () => {
    const { blocks, words } = drawStructure(SONG, { folded: [2, 3] });
    expect(blocks.slice(3)).toEqual([blocks[2], blocks[2], blocks[2]]);
    expect(holds(blocks[2], words[4])).toBe(true);
  });

  it('changes nothing if nothing is below it', () => {
    const [folded, plain] = [[1], []].map((blocks) =>
      toSvg(drawStructure(SONG, { folded: blocks })),
    );
    expect(folded).toBe(plain);
  });

  it.each(LOOKS)('leaves every word shown or counted, and all text clear, in %o', (look) => {
    fc.assert(
      fc.property(anyStructure, fc.array(fc.nat(12), { maxLength: 4 }), (tds, folded) => {
        const figure = drawStructure(tds, { ...look, folded });
        expect(textFaults(figure)).toEqual([]);
        expect(figure.blocks).toHaveLength(tds.blocks.length);
        expect(figure.words.filter(Boolean)).toHaveLength(tds.words.length);
        const shown = texts(figure).filter(({ word }) => word !== undefined);
        for (const { word, text } of shown) expect(text).toBe(tds.words[word].form);
        const isSpoken = ({ role }) => role !== 'punctuation';
        const counted = texts(figure)
          .filter(({ fold }) => fold !== undefined)
          .reduce((sum, { text }) => sum + Number(text.slice(1)), 0);
        expect(shown.map(({ word }) => tds.words[word]).filter(isSpoken)).toHaveLength(
          tds.words.filter(isSpoken).length - counted,
        );
      }),
      SEEDED,
    );
  });
});
