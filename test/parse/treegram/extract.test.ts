import { describe, expect, it } from 'vitest';
import { enrich } from '../../../src/parse/treegram/enrich.ts';
import { extractTgrams } from '../../../src/parse/treegram/extract.ts';
import { extractPcfg } from '../../../scripts/measure/treegram/pcfg.ts';
import { paperRules, secondPass } from '../../../scripts/measure/treegram/two-pass.ts';
import { TOY, trees, UNLIMITED } from './support.ts';

/** `[` and `]` mark the complete sides, as in the paper. */
function show({ base, word, children, left, right }) {
  if (word !== null) return `${base}(${word})`;
  return `${left ? '' : '['}${base}${right ? '' : ']'}(${showRun(children)})`;
}
const showRun = (children) =>
  children.map(({ site, inner }) => (inner ? show(inner) : site.base)).join(' ');
const sum = (numbers) => [...numbers].reduce((a, b) => a + b, 0);

function listed(treebank, settings) {
  const { heads, dependents } = extractTgrams(treebank, { ...UNLIMITED, ...settings });
  const ofDependents = dependents.map((tgram) => {
    const [[{ side, base }, { next }]] = tgram.uses;
    const count = sum([...tgram.uses.values()].map((use) => use.count));
    const name = `${side} ${base}: ${showRun(tgram.children)}${next ? '' : ' Δ'}`;
    return { ...tgram, name, count };
  });
  const ofHeads = heads.map((t) => ({ ...t, name: show(t), count: sum(t.counts.values()) }));
  return [...ofHeads, ...ofDependents];
}
const names = (tgrams) => tgrams.map(({ name }) => name).sort();

describe('extraction', () => {
  const bigDogs = trees('(NP (DT the) (JJ big) (NNS dogs))');

  it('takes every run around the head, and every run of dependents, with and without words', () => {
    const all = listed(bigDogs, {});
    // Three words; 2 + 4 + 8 head T-grams of one, two and three children; 2 + 2 + 4 dependent ones.
    expect(all).toHaveLength(3 + 14 + 8);
    expect(names(all)).toEqual(
      expect.arrayContaining([
        'NP](NNS(dogs))',
        '[NP](DT JJ(big) NNS)',
        'left NP: JJ',
        'left NP: DT(the) JJ Δ',
      ]),
    );
  });

  it('measures depth with the children linearised around the head', () => {
    const added = (depth) => names(listed(bigDogs, { depth }).filter((t) => t.depth === depth));
    expect(added(1)).toEqual([
      'DT(the)',
      'JJ(big)',
      'NNS(dogs)',
      'NP](NNS)',
      'left NP: DT Δ',
      'left NP: JJ',
    ]);
    expect(added(2)).toEqual([
      'NP](JJ NNS(dogs))',
      'NP](JJ NNS)',
      'NP](NNS(dogs))',
      'left NP: DT JJ Δ',
      'left NP: DT JJ(big) Δ',
      'left NP: DT(the) Δ',
      'left NP: JJ(big)',
    ]);
  });

  it('puts only head T-grams below the root, and they may be open', () => {
    const all = names(listed(trees('(S (NP (DT the) (NNS dogs)) (VP (VBP bark)))'), {}));
    expect(all).toContain('[S](NP](NNS(dogs)) VP)');
    expect(
      all.filter((name) => name.startsWith('[S') && /DT/.test(name) && !/NNS/.test(name)),
    ).toEqual([]);
  });

  const inners = (t) => t.children.flatMap(({ inner }) => inner ?? []);
  const widest = (t) => Math.max(t.children.length, ...inners(t).map(widest));
  const words = (t) => (t.word ? 1 : sum(inners(t).map(words)));
  const openings = (t) =>
    (t.uses || t.left || t.right ? 1 : 0) +
    sum(t.children.map(({ inner }) => (inner ? openings(inner) : 1)));
  const everything = listed(TOY, { depth: 5 });

  it.each([
    ['d', { depth: 3 }, (t) => t.depth <= 3],
    ['b', { branching: 2 }, (t) => widest(t) <= 2],
    ['n', { openings: 2 }, (t) => openings(t) <= 2],
    ['w', { words: 1 }, (t) => words(t) <= 1],
    ['f', { frequency: 3 }, (t) => t.count >= 3 || t.depth === 1],
  ])('under the limit %s, finds just what a filter on all T-grams leaves', (_, limit, fits) => {
    const counted = (tgrams) => tgrams.map(({ name, count }) => `${name} × ${count}`).sort();
    const limited = listed(TOY, { depth: 5, ...limit });
    expect(counted(limited)).toEqual(counted(everything.filter(fits)));
    expect(limited.length).toBeLessThan(everything.length);
  });
});

describe('enrichment', () => {
  const gave = trees(
    '(S (NP-TMP (NN today)) (NP-SBJ (PRP we)) (VP (ADVP (RB just)) (VBD gave) (NP (PRP him)) (NP (NN tea)) (PP (IN at) (NP (NN noon))) (RB too)))',
  );
  const historiesOf = (base, settings) =>
    enrich(gave, { ...UNLIMITED, ...settings })
      .find((node) => node.site.base === base)!
      .histories.map((h) => h && [h.frame, h.adjacent, h.neighbour]);

  it.each([
    [0, 'S'],
    [1, 'S/VBD'],
    [2, 'S/VBD/VP'],
  ])('gives a pre-head of order %i', (preHeads, label) => {
    expect(enrich(gave, { ...UNLIMITED, preHeads }).at(-1)!.site.label).toBe(label);
  });

  it('empties the frame complement by complement, and only then looks at the neighbour', () => {
    expect(historiesOf('VP', { markov: true })).toEqual([
      ['', true, 'VBD'],
      undefined,
      ['NP NP', true, ''],
      ['NP', false, ''],
      ['', false, 'NP'],
      ['', false, 'PP'],
    ]);
  });

  it('measures adjacency to the head word, and takes no adverbial for a complement', () => {
    expect(historiesOf('S', {})).toEqual([['', false, ''], ['NP', false, ''], undefined]);
  });

  it('renames rare words by capital and suffix', () => {
    const treebank = trees('(NP (NNP Reading) (NN tea) (NN tea) (NNS cups))');
    const found = enrich(treebank, { ...UNLIMITED, knownWord: 2 }).flatMap(
      (node) => node.word ?? [],
    );
    expect(found).toEqual(['1 UNKNOWN ing', 'tea', 'tea', '0 UNKNOWN s']);
  });
});

describe('probabilities', () => {
  const treebank = trees(
    '(S (NP (NNS dogs)) (VP (VBP bark)))',
    '(S (NP (NNS dogs)) (VP (VBP chase) (NP (NNS cats))))',
    '(S (NP (JJ big) (NNS cats)) (VP (VBP bark)))',
  );
  const probability = (tgrams, sentence) =>
    Math.exp(
      secondPass(paperRules(tgrams, treebank), sentence.split(' '), 1)[0]?.score ?? -Infinity,
    );
  const atDepth = (depth) => extractTgrams(treebank, { ...UNLIMITED, depth });

  it('are relative frequencies of whole rules in the PCFG', () => {
    // NP → NNS 3/4, cats 2/4, VP → VBP 2/3, bark 2/3.
    expect(probability(extractPcfg(treebank, UNLIMITED), 'cats bark')).toBeCloseTo(1 / 6, 6);
  });

  it('are conditioned on the parent at depth 1', () => {
    // S over a one-word VP 2/3, [NP] under S 2/3, cats 2/4, bark 2/3. All else is certain.
    expect(probability(atDepth(1), 'cats bark')).toBeCloseTo(4 / 27, 6);
    // An NP under VP was never seen with a dependent, and nothing is smoothed.
    expect(probability(atDepth(1), 'dogs chase big cats')).toBe(0);
  });

  it('give a tree the probability of its best derivation at depth 2', () => {
    // A head T-gram of S has the NP or not, and the VP's head or not: 4 at each of 3 nodes. The best
    // derivation starts with [S](NP [VP](VBP)), 2 of these 12. Then come [NP](NNS(dogs)), 2 of the
    // 2 + 2 + 4 under S, and VBP(bark), 2 of 3.
    expect(probability(atDepth(2), 'dogs bark')).toBeCloseTo((2 / 12) * (2 / 8) * (2 / 3), 6);
  });
});
