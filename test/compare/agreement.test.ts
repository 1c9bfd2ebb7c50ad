import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { agreementOf } from '../../src/compare/agreement.ts';
import { overCommonTokens } from '../../src/compare/common-tokens.ts';
import { lineUp } from '../../src/compare/line-up.ts';
import { mergeVersions } from '../../src/compare/merge.ts';
import { faultOf } from '../../src/tds/faults.ts';
import { flatStructure } from '../../src/tds/flat.ts';
import { sentenceText } from '../../src/tds/tds.ts';
import { SEEDED } from '../support/arbitrary.ts';
import { build, notate } from '../support/notation.ts';

const flat = (text: string) => flatStructure(text.split(' ').map((form) => ({ form, tag: 'X' })));
const version = (...texts: string[]) => texts.map((text) => ({ tds: flat(text) }));
const linedUp = (a, b) =>
  lineUp(a, b)
    .map((pair) => `${pair.a ?? '-'}${pair.b ?? '-'}`)
    .join(' ');
const anyText = fc
  .array(fc.constantFrom('a', 'b', 'ab', 'ba', 'c'), { minLength: 1, maxLength: 5 })
  .map((forms) => forms.join(' '));

describe('lining up two versions', () => {
  it('leaves out what only one has, and follows sentences that moved', () => {
    expect(linedUp(version('a', 'b', 'c', 'd'), version('x', 'c', 'y', 'a', 'b'))).toBe(
      '-0 03 14 21 -2 3-',
    );
  });

  it('pairs a repeated sentence with the one in the same place', () => {
    expect(linedUp(version('yes', 'a', 'yes', 'b'), version('a', 'yes', 'b'))).toBe('0- 10 21 32');
  });

  it('pairs sentences whose words were corrected or split', () => {
    const b = version('something else', 'I saw the dog', 'do n’t');
    expect(linedUp(version('I saw teh dog', 'don’t'), b)).toBe('-0 01 12');
  });

  it('lists each sentence once, and a version with itself in order', () => {
    const property = fc.property(fc.array(anyText), fc.array(anyText), (a, b) => {
      const pairs = lineUp(version(...a), version(...b));
      const side = (name) => pairs.flatMap((pair) => pair[name] ?? []).sort((x, y) => x - y);
      expect([side('a'), side('b')]).toEqual([[...a.keys()], [...b.keys()]]);
      expect(lineUp(version(...a), version(...a))).toEqual(a.map((_, i) => ({ a: i, b: i })));
    });
    fc.assert(property, SEEDED);
  });
});

describe('common tokens', () => {
  const common = (a, b) => overCommonTokens(flat(a), flat(b)).map(sentenceText);

  it('join what either version split', () => {
    expect(common('I ca n’t go home', 'I can’t gohome')).toEqual([
      'I can’t gohome',
      'I can’t gohome',
    ]);
    expect(common('teh dog ca n’t go', 'the dog can’t go')).toEqual([
      'teh dog can’t go',
      'the dog can’t go',
    ]);
  });

  it('are as many on both sides, whatever the words', () => {
    const property = fc.property(anyText, anyText, (a, b) => {
      const [x, y] = overCommonTokens(flat(a), flat(b));
      expect([x.words.length, faultOf(x), faultOf(y)]).toEqual([y.words.length, null, null]);
    });
    fc.assert(property, SEEDED);
  });
});

describe('agreement', () => {
  const one = (notation, sentence = 'a b c d ./.') => ({ tds: build(sentence, notation) });
  const base = one('[V a ^. [N b] [N c] [A d]]');

  it('gives Cohen’s kappa as worked out by hand', () => {
    // Derived: V N N A against V N A A. Observed 12/16, by chance (1 + 2 + 2)/16, so 7/11.
    const { kappa, BAS, BDS, JDS } = agreementOf([base], [one('[V a ^. [N b] [N>A c [A d]]]')]);
    expect(kappa).toEqual({ original: 1, derived: 7 / 11, blocks: 4 });
    expect([BDS, BAS, JDS]).toEqual([100, 75, null]);
  });

  it('has no kappa where a single category is used throughout', () => {
    expect(agreementOf(version('a b'), version('a b')).kappa.original).toBeNull();
  });

  it.each([
    [base, []],
    [one('[V a ^. [N b [N c]] [A d]]'), ['links']],
    [one('[V a [N b] [N c] [A d ^.]]'), ['punctuation']],
    [one('[V a ^. {N +[N b] +[N c]} [J d]]'), ['links', 'junctions', 'categories']],
    [one('[V a ^. [N b] [N c] [A d]]', 'a/VB b c d ./.'), ['tags']],
    [one('[V a ^. [N b] [N c] [A e]]', 'a b c e ./.'), ['words']],
  ])('says what a pair differs in (%#)', (other, differences) => {
    const { pairs, identical } = agreementOf([base], [other]);
    expect(pairs).toEqual([{ a: 0, b: 0, differences }]);
    expect(identical).toBe(differences.length === 0 ? 1 : 0);
  });

  it('lists a sentence that one version lacks, but does not count it', () => {
    expect(agreementOf([base], [base, ...version('z')])).toMatchObject({
      compared: 1,
      BAS: 100,
      pairs: [{ differences: [] }, { a: null, b: 1, differences: ['sentence'] }],
    });
  });
});

describe('a merged version', () => {
  const sentence = (text, notation, note = '') =>
    ({
      tds: build(text, notation),
      comments: [],
      candidates: [],
      chosen: 0,
      status: 'edited',
      note,
    }) as const;
  const a = [
    sentence('a', '[N a]', 'mine'),
    sentence('b', '[N b]'),
    sentence('c', '[N c]'),
    sentence('d', '[N d]'),
  ];
  const b = [sentence('a', '[N a]', 'yours'), sentence('b', '[V b]'), sentence('c', '[V c]')];
  const pairs = agreementOf(a, b).pairs.map((pair) => ({ ...pair, key: `${pair.a}:${pair.b}` }));
  const merged = (choices) =>
    mergeVersions({ a, b }, pairs, choices).map(({ tds, status, note }) =>
      `${notate(tds!)} ${status} ${note}`.trim(),
    );

  it('takes the chosen sides, flags the undecided and keeps both comments', () => {
    expect(merged({ '1:1': 'b' })).toEqual([
      '[N a] edited mine\nyours',
      '[V b] accepted',
      '[N c] flagged',
      '[N d] flagged',
    ]);
  });

  it('leaves out a sentence if the side that lacks it is taken', () => {
    expect(merged({ '3:null': 'b' })).toHaveLength(3);
  });
});
