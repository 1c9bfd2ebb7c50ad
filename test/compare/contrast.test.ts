import fc from 'fast-check';
import { expect, it } from 'vitest';
import { contrastsOf } from '../../src/compare/contrast.ts';
import { difference } from '../../src/compare/difference.ts';
import { extractsOf } from '../../src/compare/extracts.ts';
import { coversOf } from '../../src/diagram/excerpt.ts';
import { structureKey } from '../../src/tds/canonical.ts';
import { blockText } from '../../src/tds/outline.ts';
import { SEEDED, structureOver } from '../support/arbitrary.ts';
import { build } from '../support/notation.ts';

it.each([
  [
    'a link, with the category that follows from it',
    'saw man with telescope',
    '[V saw [N man [N>J ~with telescope]]]',
    '[V saw [N man] [N>A ~with telescope]]',
    '“with telescope” depends on “man”, not on “saw”',
    '“with telescope” depends on “saw”, not on “man”',
  ],
  [
    'blocks that move together',
    'saw man here today',
    '[V saw [N man [A here] [A today]]]',
    '[V saw [N man] [A here] [A today]]',
    '“here” and “today” depend on “man”, not on “saw”',
    '“here” and “today” depend on “saw”, not on “man”',
  ],
  [
    'a link that is turned round',
    'all right',
    '[J right [A all]]',
    '[A all [J right]]',
    '“all” depends on “right”, not the other way round',
    '“right” depends on “all”, not the other way round',
  ],
  [
    'what conjuncts share',
    'old men and women',
    '{N &and +[N men] +[N women] [J old]}',
    '{N &and +[N men [J old]] +[N women]}',
    '“old” depends on “men and women”, not on “men”',
    '“old” depends on “men”, not on “men and women”',
  ],
  [
    'the scope of a junction',
    'maps of Spain and Italy',
    '[N maps {N>J ~of &and +[N>J Spain] +[N>J Italy]}]',
    '{N &and +[N maps [N>J ~of Spain]] +[N Italy]}',
    '“Italy” is joined with “Spain”, not with “maps”',
    '“Italy” is joined with “maps”, not with “Spain”',
  ],
  [
    'the grouping of conjuncts',
    'tea and milk or juice',
    '{N &or +{N &and +[N tea] +[N milk]} +[N juice]}',
    '{N &and &or +[N tea] +[N milk] +[N juice]}',
    '“tea” and “milk” form a junction of their own',
    '“tea” and “milk” form no junction of their own',
  ],
  [
    'a block that is split',
    'is broken',
    '[V ~is broken]',
    '[V is [J broken]]',
    '“is” is part of “is broken”, not a block of its own',
    '“is” is the root, and is not part of “is broken”',
  ],
  [
    'a category',
    'time flies',
    '[V flies [N time]]',
    '[V flies [V>N time]]',
    '“time” is a noun, not a verb',
    '“time” is a verb, not a noun',
  ],
  [
    'governors that read the same',
    'had had it',
    '[V had [V had#2 [N it]]]',
    '[V had [V had#2] [N it]]',
    '“it” depends on “had” (word 2), not on “had” (word 1)',
    '“it” depends on “had” (word 1), not on “had” (word 2)',
  ],
])('tells %s from either side', (_, sentence, a, b, ...texts) => {
  expect(contrastsOf(build(sentence, a), build(sentence, b))[0].texts).toEqual(texts);
});

const pairs = fc
  .integer({ min: 1, max: 7 })
  .chain((n) => fc.tuple(structureOver(n), structureOver(n)));

it('has something to say just when two structures differ, and folds no difference away', () => {
  const holds = ([a, b]) => {
    const contrasts = contrastsOf(a, b);
    expect(contrasts.length > 0).toBe(structureKey(a) !== structureKey(b));
    expect(contrastsOf(a, a)).toEqual([]);
    expect(contrasts.flatMap(({ texts }) => texts).join()).not.toMatch(/undefined|false|“”/);
    const differing: number[] = Object.values(difference(a, b)).flat();
    const covers = extractsOf(a, b).map(({ root, folded }) => coversOf(a, folded, root));
    expect(differing.filter((block) => !covers.some((own) => own[block] === block))).toEqual([]);
  };
  fc.assert(fc.property(pairs, holds), { ...SEEDED, numRuns: 400 });
});

it('folds what is shared, and keeps both governors in sight', () => {
  const sentence = 'old Ann saw sons of men with big hats';
  const [low, high] = [
    '[V saw [N Ann [J old]] [N sons [N>J ~of men [N>J ~with hats [J big]]]]]',
    '[V saw [N Ann [J old]] [N sons [N>J ~of men]] [N>A ~with hats [J big]]]',
  ].map((notation) => build(sentence, notation));
  expect(extractsOf(high, low)[0].folded.map((b) => blockText(high, b))).toEqual([
    'Ann',
    'with … hats',
  ]);
});

it('leaves out a long shared chain between two differences', () => {
  const [ours, theirs] = ['N', 'J'].map((is) =>
    build('a b c d e f g h', `[V a [${is} b] [N c [N d [N e [N f [N g [${is} h]]]]]]]`),
  );
  const name = (block) => blockText(ours, block);
  const extracts = extractsOf(ours, theirs).map(({ root, folded }) => [
    name(root),
    folded.map(name),
  ]);
  expect(extracts).toEqual([
    ['a', ['c']],
    ['g', []],
  ]);
});
