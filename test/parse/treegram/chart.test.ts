import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { spanIndex } from '../../../src/learn/network/spans.ts';
import { chainsOf } from '../../../src/parse/treegram/chains.ts';
import { extractTgrams } from '../../../src/parse/treegram/extract.ts';
import { pruneSpans } from '../../../src/parse/treegram/prune.ts';
import { smoothedRules } from '../../../src/parse/treegram/smooth.ts';
import { firstPass, paperRules, secondPass } from '../../../scripts/measure/treegram/two-pass.ts';
import { readBrackets, writeBrackets } from '../../../src/tree/brackets.ts';
import { SEEDED } from '../../support/arbitrary.ts';
import { TOY, UNLIMITED } from './support.ts';

/**
 * Follows the generative process of section 2.3 through every derivation of the words, with no
 * chart. Each step yields [text so far, next position, probability].
 */
function exhaustive({ roots, heads, dependents }, words) {
  const uses = dependents.flatMap((tgram) =>
    [...tgram.uses].map(([history, use]) => ({ history, tgram, ...use })),
  );
  const share = (count, counts) => count / counts.reduce((a, b) => a + b, 0);
  // Each part must leave a word for each part to come, which ends left recursion.
  function* sequence([first, ...rest], from, limit) {
    if (!first) return yield ['', from, 1];
    if (from + rest.length >= limit) return;
    for (const [text, middle, p] of first(from, limit - rest.length))
      for (const [more, to, q] of sequence(rest, middle, limit)) yield [text + more, to, p * q];
  }
  const slot = ({ site, inner }) => (inner ? grown(inner) : substituted(site));
  const grown = (t) =>
    function* (from, limit) {
      if (t.word !== null) {
        if (words[from] === t.word) yield [` (${t.base} ${t.word})`, from + 1, 1];
        return;
      }
      const parts = [t.left && side(t.left), ...t.children.map(slot), t.right && side(t.right)];
      for (const [text, to, p] of sequence(parts.filter(Boolean), from, limit))
        yield [` (${t.base}${text})`, to, p];
    };
  const choice = (options) =>
    function* (from, limit) {
      const counts = options.map(({ count }) => count);
      for (const { count, parts } of options)
        for (const [text, to, p] of sequence(parts(), from, limit))
          yield [text, to, p * share(count, counts)];
    };
  const substituted = (site) =>
    choice(
      heads
        .filter((t) => t.counts.has(site))
        .map((t) => ({ count: t.counts.get(site), parts: () => [grown(t)] })),
    );
  const side = (history) =>
    choice(
      uses
        .filter((use) => use.history === history)
        .map(({ tgram, count, next }) => ({
          count,
          parts() {
            const [own, outer] = [tgram.children.map(slot), next ? [side(next)] : []];
            return history.side === 'left' ? [...outer, ...own] : [...own, ...outer];
          },
        })),
    );
  const best = new Map();
  let derivations = 0;
  const top = choice(
    [...roots].map(([site, count]) => ({ count, parts: () => [substituted(site)] })),
  );
  for (const [text, to, p] of top(0, words.length)) {
    if (to < words.length) continue;
    derivations++;
    best.set(text.trim(), Math.max(p, best.get(text.trim()) ?? 0));
  }
  return { best, derivations };
}

const SENTENCES = [
  'fish fish',
  'fish fish fish',
  'fish fish fish fish',
  'dogs see cats with fish',
  'with dogs',
];

describe.each([
  { depth: 1 },
  { depth: 2, preHeads: 1, markov: true },
  { depth: 3, preHeads: 2, frequency: 2 },
  { depth: 5, openings: 3, words: 2, frequency: 3 },
])('the chart, with %j', (settings) => {
  const tgrams = extractTgrams(TOY, { ...UNLIMITED, ...settings });
  const rules = paperRules(tgrams, TOY);

  it('lists each tree that exhaustive search finds once, by its most probable derivation', () => {
    let [trees, derivations] = [0, 0];
    for (const words of SENTENCES.map((sentence) => sentence.split(' '))) {
      const expected = exhaustive(tgrams, words);
      const found = secondPass(rules, words, 1000);
      expect(found.map(({ tree }) => writeBrackets(tree)).sort()).toEqual(
        [...expected.best.keys()].sort(),
      );
      for (const [i, { tree, score }] of found.entries()) {
        expect(score).toBeCloseTo(Math.log(expected.best.get(writeBrackets(tree))), 4);
        expect(score).toBeLessThanOrEqual((found[i - 1]?.score ?? 0) + 1e-9);
      }
      expect(secondPass(rules, words, 1)[0]?.score).toBe(found[0]?.score);
      trees += found.length;
      derivations += expected.derivations;
    }
    expect(trees).toBeGreaterThan(SENTENCES.length);
    expect(derivations > trees).toBe(settings.depth > 1);
  });
});

describe('the first pass', () => {
  const rules = paperRules(extractTgrams(TOY, { ...UNLIMITED, depth: 1 }), TOY);
  const words = 'fish fish fish fish'.split(' ');

  it('lets through just the phrases of the trees within the margin of the best', () => {
    const all = secondPass(rules, words, 1000);
    const sizes = [0.01, 2, 9].map((margin) => {
      const close = all.filter(({ score }) => score >= all[0].score - margin);
      const expected = close.flatMap(({ tree }) =>
        [...chainsOf(tree)].flatMap(([span, chain]) =>
          chain.split(' ').map((label) => `${span} ${label}`),
        ),
      );
      const shortlist = firstPass(rules, words, margin);
      const phrases = shortlist.flatMap((labels, span) =>
        [...labels].filter((label) => /^(S|.P)$/.test(label)).map((label) => `${span} ${label}`),
      );
      expect(new Set(phrases)).toEqual(new Set(expected));
      expect(secondPass(rules, words, close.length, shortlist).map(({ score }) => score)).toEqual(
        close.map(({ score }) => score),
      );
      return phrases.length;
    });
    expect(sizes[0]).toBeLessThan(sizes[2]);
  });

  it('over span scores keeps just the chains on a tree within the margin', () => {
    const scores = fc.array(fc.integer({ min: -6, max: 6 }), { minLength: 20, maxLength: 20 });
    fc.assert(
      fc.property(scores, fc.nat(8), (numbers, margin) => {
        const chains = Array.from({ length: 10 }, (_, s) => [
          0,
          numbers[2 * s],
          numbers[2 * s + 1],
        ]);
        const all = (start, end) => {
          const below = end - start === 1 ? [[]] : [];
          for (let middle = start + 1; middle < end; middle++)
            for (const left of all(start, middle))
              for (const right of all(middle, end)) below.push([...left, ...right]);
          const labels = end - start === 4 ? [1, 2] : [0, 1, 2];
          return below.flatMap((nodes) =>
            labels.map((chain) => [...nodes, [spanIndex(start, end), chain]]),
          );
        };
        const trees = all(0, 4).map((nodes) => ({
          nodes,
          score: nodes.reduce((sum, [s, c]) => sum + chains[s][c], 0),
        }));
        const floor = Math.max(...trees.map(({ score }) => score)) - margin;
        const expected = new Set(
          trees.flatMap(({ nodes, score }) => (score >= floor ? nodes.map(String) : [])),
        );
        const kept = pruneSpans(chains, 4, margin).flatMap((span, s) =>
          [...(span ?? [])].flatMap((score, c) => (score > -Infinity ? `${s},${c}` : [])),
        );
        expect(new Set(kept)).toEqual(expected);
      }),
      { ...SEEDED, numRuns: 15 },
    );
  });
});

describe('smoothing', () => {
  const tgrams = extractTgrams(TOY, { ...UNLIMITED, depth: 3, preHeads: 1, markov: true });
  const { chains } = paperRules(tgrams, TOY);
  const rules = smoothedRules(tgrams, ['IN', 'JJ', 'NNS', 'VBP'], chains);

  it('derives a tree of unseen words, heads and sisters', () => {
    const odd = '(PP (JJ dogs) (VP (IN quarks)))';
    expect([...chainsOf(readBrackets(odd)).values()].every((chain) => chains.includes(chain))).toBe(
      true,
    );
    expect(
      secondPass(rules, ['dogs', 'quarks'], 5000).map(({ tree }) => writeBrackets(tree)),
    ).toContain(odd);
  });

  it('still prefers what it has seen', () => {
    const [{ tree }] = secondPass(rules, ['dogs', 'see', 'cats'], 1);
    expect(tree).toEqual(TOY[0]);
  });
});
