import fc from 'fast-check';
import { expect, test } from 'vitest';
import { canonical, structureKey } from '../../src/tds/canonical.ts';
import { faultOf } from '../../src/tds/faults.ts';
import { flatStructure } from '../../src/tds/flat.ts';
import { blockText, outline } from '../../src/tds/outline.ts';
import { untagged } from '../../src/tds/tds.ts';
import { anyStructure, SEEDED, structureOver } from '../support/arbitrary.ts';
import { build, notate } from '../support/notation.ts';

const SONG = build(
  'Mary is singing an old and very fine song .',
  '[V ~is singing ^. [N Mary] [N ~an song {J &and +[J old] +[J fine [A very]]}]]',
);

test('a junction spans its conjuncts, has the first one’s head, and lends them its governor', () => {
  const outlines = outline(SONG);
  expect(outlines[3]).toMatchObject({ first: 4, last: 7, head: 4, conjuncts: [4, 5], governor: 2 });
  expect(outlines[5]).toMatchObject({ governor: 2, dependents: [6] });
  expect(outlines[0]).toMatchObject({ first: 1, last: 2, words: [1, 2, 9] });
});

test('a block is quoted with its gaps', () => {
  expect([0, 2, 3].map((b) => blockText(SONG, b))).toEqual([
    'is singing',
    'an … song',
    'old and … fine',
  ]);
});

test('however its blocks are numbered, a structure has one canonical form', () => {
  fc.assert(
    fc.property(anyStructure, (tds) => {
      const flip = (b) => (b < 0 ? b : tds.blocks.length - 1 - b);
      const blocks = tds.blocks
        .map((block) => ({ ...block, parent: flip(block.parent) }))
        .reverse();
      const words = tds.words.map((word) => ({ ...word, block: flip(word.block) }));
      expect(canonical({ words, blocks }, flip(0)).tds).toEqual(tds);
    }),
    SEEDED,
  );
});

test('two structures have one key just when they are equal', () => {
  fc.assert(
    fc.property(structureOver(2), structureOver(2), (a, b) => {
      expect(structureKey(a) === structureKey(b)).toBe(notate(a) === notate(b));
    }),
    { ...SEEDED, numRuns: 3000 },
  );
});

test.each([
  ['words', 0, { role: 'functional' }, 'block 1 has no content word'],
  ['words', 5, { role: 'content' }, "junction's content word"],
  ['words', 1, { role: 'conjunction' }, 'joins nothing'],
  ['words', 9, { block: 99 }, 'is in no block'],
  ['blocks', 5, { conjunct: false }, 'fewer than two conjuncts'],
  ['blocks', 1, { conjunct: true }, 'conjunct of no junction'],
  ['blocks', 2, { parent: 3 }, 'does not hang from an earlier block'],
  ['blocks', 2, { derived: 'X' }, 'lacks a category'],
])('a fault in %s[%i] is named', (list, index, change, fault) => {
  expect(
    faultOf({ ...SONG, [list]: SONG[list].with(index, { ...SONG[list][index], ...change }) }),
  ).toContain(fault);
});

test('a flat structure puts each word under the first, and marks with the word before', () => {
  const flat = (text) => notate(flatStructure(text.split(' ').map(untagged)));
  expect(flat('« Oui , merci »')).toBe('[N ^« Oui ^, [N merci ^»]]');
  expect(flat('? !')).toBe('[N ? [N !]]');
});
