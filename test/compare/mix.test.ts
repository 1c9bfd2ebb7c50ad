import fc from 'fast-check';
import { expect, it } from 'vitest';
import { mergeVersions } from '../../src/compare/merge.ts';
import { mix, takePart, takeRest } from '../../src/compare/mix.ts';
import { partsOf } from '../../src/compare/parts.ts';
import { bareSentence } from '../../src/document/sentence.ts';
import { applyStep } from '../../src/edit/apply.ts';
import { structureKey } from '../../src/tds/canonical.ts';
import { faultOf } from '../../src/tds/faults.ts';
import { blockIds } from '../../src/tds/identity.ts';
import { sameForms } from '../../src/tds/tds.ts';
import { anyStructure, SEEDED, structureOver } from '../support/arbitrary.ts';
import { build, notate } from '../support/notation.ts';
import { anyDraws, stepsFrom } from '../support/steps.ts';

/** The first version with each part in turn from the second. */
function oneByOne(words, a, b) {
  const parted = partsOf(build(words, a), build(words, b));
  return parted.parts.map(({ key }) => notate(mix(parted, takePart(parted, {}, key, 'b'))));
}

it('takes a link with its derived category, or a division of words, alone', () => {
  expect(
    oneByOne(
      'saw New York by night',
      '[V saw [N New York] [N>A ~by night]]',
      '[V saw [N York [J New] [N>J ~by night]]]',
    ),
  ).toEqual(['[V saw [N York [J New]] [N>A ~by night]]', '[V saw [N New York [N>J ~by night]]]']);
});

it('takes a junction whole, with the dependents that only follow it', () => {
  expect(
    oneByOne(
      'sold red cars and bikes today',
      '[V sold [N cars [J red] [N>J ~and bikes]] [N today]]',
      '[V sold {N &and [J red] +[N cars] +[N bikes]} [N>A today]]',
    ),
  ).toEqual([
    '[V sold {N &and +[N cars] +[N bikes] [J red]} [N today]]',
    '[V sold [N cars [J red] [N>J ~and bikes]] [N>A today]]',
  ]);
});

it('takes along the links that a new root needs, and no others', () => {
  expect(oneByOne('x y z', '[V x [V y] [N z]]', '[V y [V x [A z]]]')).toEqual([
    '[V y [V x [N z]]]',
    '[V y [V x [N z]]]',
    '[V x [V y] [A z]]',
  ]);
});

it('accepts a mixed sentence once every part is decided, and flags it until then', () => {
  const [a, b] = ['[V x [N y] [N z]]', '[V x [A y] [A z]]'].map((text) => build('x y z', text));
  const [first, second] = partsOf(a, b).parts;
  const merged = (parts) =>
    mergeVersions(
      { a: [bareSentence(a, 'edited')], b: [bareSentence(b, 'edited')] },
      [{ a: 0, b: 0, key: '0:0', differences: ['categories'] }],
      { '0:0': { parts, open: false } },
    ).map(({ tds, status }) => [notate(tds), status]);
  expect(merged({ [second.key]: 'b' })).toEqual([['[V x [N y] [A z]]', 'flagged']]);
  expect(merged({ [first.key]: 'b', [second.key]: 'a' })).toEqual([
    ['[V x [A y] [N z]]', 'accepted'],
  ]);
});

const unrelated = fc
  .integer({ min: 1, max: 10 })
  .chain((length) => structureOver(length).chain((a) => structureOver(length).map((b) => [a, b])));
const related = anyStructure.chain((a) =>
  anyDraws.map((draws) => {
    let b = a;
    for (const draw of draws.slice(0, 5)) {
      const result = applyStep(b, stepsFrom(b, draw)[draw[3] % 16]);
      if (result.ok && sameForms(a.words, result.tds.words)) b = result.tds;
    }
    return [a, b];
  }),
);

it('gives a well-formed structure of the two sides’ own blocks, whatever is taken', () => {
  const property = fc.property(fc.oneof(unrelated, related), anyDraws, ([a, b], draws) => {
    const parted = partsOf(a, b);
    if (parted.parts.length === 0) {
      expect(structureKey(a)).toBe(structureKey(b));
      return;
    }
    const known = [...blockIds(a), ...blockIds(b)];
    let taken = {};
    for (const [p, s] of draws.slice(0, 8)) {
      const [{ key }, side] = [parted.parts[p % parted.parts.length], s % 2 ? 'a' : 'b'] as const;
      taken = takePart(parted, taken, key, side);
      expect(taken[key]).toBe(side);
      for (const tds of [mix(parted, taken), mix(parted, takeRest(parted, taken, 'b'))]) {
        expect(faultOf(tds)).toBeNull();
        expect(blockIds(tds).filter((id) => !known.includes(id))).toEqual([]);
      }
    }
    expect(mix(parted, takeRest(parted, {}, 'b'))).toBe(b);
  });
  fc.assert(property, { ...SEEDED, numRuns: 100 });
});
