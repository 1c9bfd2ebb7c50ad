import fc from 'fast-check';
import { expect, it } from 'vitest';
import { seededRandom } from '../../../src/base/random.ts';
import { convertDependencies } from '../../../src/convert/ud/convert.ts';
import { WORD_CLASSES } from '../../../src/tagsets/tagset.ts';
import { canonical } from '../../../src/tds/canonical.ts';
import type { DependencyTree } from '../../../src/tds/dependency.ts';
import { faultOf } from '../../../src/tds/faults.ts';
import { SEEDED } from '../../support/arbitrary.ts';
import { treeOf } from './examples.ts';

const RELATIONS =
  `acl acl:relcl advcl advcl:relcl advmod amod appos aux case cc cc:preconj ccomp clf
  compound compound:prt conj conj conj cop cop csubj dep det discourse dislocated expl expl:pv fixed
  flat goeswith iobj list mark nmod nmod:desc nmod:poss nsubj nsubj:outer nummod obj obl orphan
  parataxis punct reparandum root vocative xcomp remnant neg prep pobj pcomp attr comp:obj comp:aux
  comp:pred mod udep conj:coord _ constructor`.split(/\s+/);
const TAGS = [...Object.keys(WORD_CLASSES), ...'NN VBZ IN WDT MD , _ ?'.split(' ')];
/** Some rules look for a run of words. */
const PHRASES =
  `w|,|;|-|(|w & w|$|which|when|there|it|be|because of|in front of|most of|today|3|what
  |not only|but also|est -ce que|est -ce qui|ne|pas|se|me|o que|que|où|quando|es|sich|als|sowohl|auch`
    .split('|')
    .map((phrase) => phrase.trim().split(' '));
const FEATURES = ['', 'Poss=Yes', 'VerbForm=Fin', 'VerbForm=Inf', 'PronType=Rel', 'Case=Dat'];

/** Each word hangs from one that was placed before it, or is a root. */
const anyTree = fc.noBias(fc.integer({ min: 1 })).map((seed): DependencyTree => {
  const random = seededRandom(seed);
  const below = (n) => Math.floor(random() * n);
  const some = (items) => Array.from({ length: 2 + below(12) }, () => items[below(items.length)]);
  const [relations, tags, phrases, features] = [RELATIONS, TAGS, PHRASES, FEATURES].map(some);
  const pick = (items) => items[below(items.length)];
  const forms = Array.from({ length: 1 + below(10) }, () => pick(phrases)).flat();
  const { length } = forms;
  const waiting = Array.from({ length }, (_, w) => w);
  const placed = [];
  const tree = [];
  while (waiting.length > 0) {
    const [w] = waiting.splice(below(waiting.length), 1);
    const head = placed.length === 0 || below(20) === 0 ? -1 : pick(placed);
    const enhanced = `${below(length + 1)}:${pick(relations)}|${below(length + 3)}.1:nsubj`;
    const source = { head, relation: pick(relations), ...(below(3) === 0 && { enhanced }) };
    tree[w] = { form: forms[w], tag: pick(tags), features: pick(features), source };
    placed.push(w);
  }
  return tree;
});

function expectSound(tree: DependencyTree) {
  const tds = convertDependencies(tree);
  expect(faultOf(tds)).toBeNull();
  // As text, which compares many times faster.
  const words = tds.words.map(({ role, block }, w) => ({ ...tree[w], role, block }));
  expect(JSON.stringify(tds.words)).toBe(JSON.stringify(words));
  expect(words).toHaveLength(tree.length);
  expect(JSON.stringify(canonical(tds, 0).tds)).toBe(JSON.stringify(tds));
}

it('gives any tree a well-formed structure that keeps every field of its words', () => {
  fc.assert(fc.property(anyTree, expectSound), { ...SEEDED, numRuns: 3000 });
});

it.each(['ccomp', 'conj', 'appos', 'cop', 'flat', 'case', 'pobj', 'punct', 'orphan'])(
  'converts 2,000 words linked by %s, in a chain and in a fan',
  (relation) => {
    for (const headOf of [(w) => w - 1, (w) => (w === 1999 ? -1 : w + 1), (w) => (w ? 0 : -1)]) {
      const tree = Array.from({ length: 2000 }, (_, w) => ({
        form: `w${w}`,
        tag: 'NOUN',
        source: { head: headOf(w), relation },
      }));
      expect(faultOf(convertDependencies(tree))).toBeNull();
    }
  },
);

it.each([
  'Ann/PROPN/dep/2 &/CCONJ/cc/0 Bob/PROPN/conj/1',
  'of/ADP/compound/3 Ann/PROPN/fixed/1 w/NOUN/root/0',
])('converts the odd name %s', (sentence) => expectSound(treeOf(sentence)));

it('refuses a tree with no words', () => {
  expect(() => convertDependencies([])).toThrow('The tree has no words.');
});
