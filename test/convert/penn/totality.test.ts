import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { convert } from '../../../src/convert/penn/convert.ts';
import { normalise } from '../../../src/convert/penn/normalise/normalise.ts';
import { canonical } from '../../../src/tds/canonical.ts';
import { faultOf } from '../../../src/tds/faults.ts';
import { readBrackets } from '../../../src/tree/brackets.ts';
import { InputError } from '../../../src/base/input-error.ts';
import { LIMITS } from '../../../src/base/limits.ts';
import { leaf, leavesOf, phrase, type Tree } from '../../../src/tree/tree.ts';
import { PENN } from '../../../src/tagsets/penn.ts';
import { schemeOf } from '../../../src/tagsets/schemes.ts';
import { SEEDED } from '../../support/arbitrary.ts';
import { withoutFunctionTags } from '../../support/trees.ts';

const TAGS =
  'NN NNP NNP VB VBD MD JJ RB CD $ DT IN TO CC CC , : . POS HYPH UH FW PDT LS AFX NFP XX GW ADD ? Det T -NONE-';
const PHRASES =
  "NP NP NP-TMP NP-1 NML S S-TPC-2 SINV VP VP PP SBAR ADJP ADVP CONJP UCP PRN EDITED CP D' N'";
const WORDS = 'a is has & , and most of such as in order to today week Ann *T*-1 *T*-2 __proto__';

const label = (known: string) =>
  fc.oneof(
    { weight: 9, arbitrary: fc.constantFrom(...known.split(' ')) },
    fc.string({ maxLength: 4 }),
  );
const word = fc
  .tuple(label(`${TAGS} NP VP CONJP`), fc.constantFrom(...WORDS.split(' ')))
  .map(([tag, form]) => leaf(tag, form));
const treeOfDepth = (depth: number): fc.Arbitrary<Tree> =>
  fc
    .tuple(
      label(`${PHRASES} CC NN`),
      fc.array(depth === 0 ? word : fc.oneof(word, treeOfDepth(depth - 1)), { maxLength: 5 }),
    )
    .map(([name, children]) => phrase(name, children));
const anyTree = fc.noBias(treeOfDepth(3)).filter((tree) => leavesOf(tree).length > 0);
const MANY = { ...SEEDED, numRuns: 1000 };

function expectWellFormed(tree: Tree, traces = false) {
  const tds = convert(tree, { traces });
  expect(faultOf(tds)).toBeNull();
  expect(tds.words.map(({ form, tag }) => `${form}/${tag}`)).toEqual(
    leavesOf(tree).map(({ word, label }) => `${word}/${label}`),
  );
  // As text, which compares many times faster.
  expect(JSON.stringify(canonical(tds, 0).tds)).toBe(JSON.stringify(tds));
}

describe('the converter is total', () => {
  it('gives a well-formed, canonical structure for any tree, whatever its labels', () => {
    fc.assert(fc.property(anyTree, fc.boolean(), expectWellFormed), MANY);
  });

  it('does so after normalising, which leaves no word untagged', () => {
    fc.assert(
      fc.property(anyTree, (raw) => {
        const { tree } = normalise(raw);
        fc.pre(leavesOf(tree).length > 0);
        expect(leavesOf(tree).map(({ label }) => label)).not.toContain('_');
        expectWellFormed(tree);
      }),
      SEEDED,
    );
  });

  it.each([
    ['D N NPR VBD HVD P CONJ , C', 'IP-MAT NP NP-PRN CONJP PP CP-REL IP-SMC VBD'],
    ['NN VV BA P LC CC PU DEG M', 'IP NP VP CP QP VCD LCP NP-APP'],
    ['DET NC V CLS P CC PONCT CS', 'SENT NP VN COORD PP Ssub MWN P+'],
    ['ART NN VVFIN VAFIN APPR KON $, PTKZU', 'S NP CNP CS VP PP VZ MF CO CAC'],
    ['_ _ D N V T C P Conj DP_i', "CP C' TP T' VP DP DP_i ConjP Conj' PP FooP"],
    ['_ _ Dét N V P Conj C', 'P GN GV GP CP ConjP'],
  ])('does so with the tags %s', (tags, phrases) => {
    const oneOf = (names: string) => fc.constantFrom(...names.split(' '));
    const forms = oneOf("le the and , de hat to that 's Ann t_i who_i <Ann> 0 *T*-1 is");
    const words = fc.tuple(oneOf(tags), forms).map(([tag, form]) => leaf(tag, form));
    const over = (child: fc.Arbitrary<Tree>) =>
      fc
        .tuple(oneOf(phrases), fc.array(fc.oneof(words, child), { minLength: 1, maxLength: 4 }))
        .map(([name, children]) => phrase(name, children));
    fc.assert(
      fc.property(over(over(over(words))), (raw) => {
        const { tree } = normalise(raw, true);
        fc.pre(leavesOf(tree).length > 0);
        expectWellFormed(tree, true);
      }),
      SEEDED,
    );
  });

  it('gives a Penn tree the same blocks and links with function tags as without', () => {
    const shape = (tree: Tree) => {
      const { words, blocks } = convert(tree);
      return [words, blocks.map(({ parent, conjunct, original }) => [parent, conjunct, original])];
    };
    fc.assert(
      fc.property(
        anyTree.filter((tree) =>
          [tree, withoutFunctionTags(tree)].every((t) => schemeOf(t) === PENN),
        ),
        (tree) => void expect(shape(withoutFunctionTags(tree))).toEqual(shape(tree)),
      ),
      SEEDED,
    );
  });

  it.each(['NP', 'NML', 'S', 'PP', 'CONJP'])('takes the deepest and the widest %s', (name) => {
    let deep: Tree = leaf('_', 'Ann');
    for (let i = 1; i < LIMITS.nesting; i++) deep = phrase(name, [deep, leaf('NNP', 'Lee')]);
    expectWellFormed(normalise(deep).tree);
    const wide = Array.from({ length: LIMITS.words }, () => phrase(name, [leaf('NN', 'dog')]));
    expectWellFormed(phrase(name, wide));
  });

  it('refuses a tree of nothing but empty elements', () => {
    expect(() => convert(readBrackets('(S (NP (-NONE- *)))'))).toThrow(InputError);
  });
});
