import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readNucleusModel } from '../../../src/parse/nucleus/file.ts';
import { bestTree } from '../../../src/parse/nucleus/guide/best-tree.ts';
import { linkMarginals } from '../../../src/parse/nucleus/guide/marginals.ts';
import { withUsableTags } from '../../../src/parse/nucleus/model.ts';
import { describe as describeTds } from '../../../src/parse/nucleus/process/description.ts';
import { countEvents, estimatesFrom } from '../../../src/parse/nucleus/process/estimates.ts';
import { logProbability } from '../../../src/parse/nucleus/process/probability.ts';
import { logAdjuncts, logValency } from '../../../src/parse/nucleus/process/tree.ts';
import { logRealisation } from '../../../src/parse/nucleus/process/string.ts';
import { MAIN } from '../../../src/parse/nucleus/process/types.ts';
import { probabilityTable } from '../../../src/parse/nucleus/table.ts';
import { trainNucleus } from '../../../src/parse/nucleus/train.ts';
import { flatStructure } from '../../../src/tds/flat.ts';
import { LIMITS } from '../../../src/base/limits.ts';
import { anyStructure, SEEDED } from '../../support/arbitrary.ts';
import { FRENCH_TRAINING, tokensOf } from '../../support/french.ts';
import { build } from '../../support/notation.ts';

// Only the counts are tested here, so any network will do.
const { network } = readNucleusModel(readFileSync('test/fixtures/versions/nucleus-2.bin')).guide;
const model = trainNucleus(FRENCH_TRAINING, { network });
const estimates = estimatesFrom(model.counts);
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const permutations = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((x, i) => permutations(items.toSpliced(i, 1)).map((rest) => [x, ...rest]));

describe('smoothing', () => {
  const counts = countEvents((counter) => {
    for (const outcome of [7, 7, 7, 8]) counter.choice(outcome, [100], 0);
    counter.rate(3, 1, [200], 0);
  }, 1);

  it('gives a context seen f times with θ outcomes the weight f / (f + 5θ)', () => {
    expect(estimatesFrom(counts).choice(7, [100], 0.1)).toBeCloseTo(
      (4 / 14) * (3 / 4) + (10 / 14) * 0.1,
    );
    expect(estimatesFrom(counts).choice(7, [101], 0.1)).toBe(0.1);
  });

  it('gives a question asked f times the weight f / (f + 6)', () => {
    expect(estimatesFrom(counts).rate(0, 0, [200], 0.5)).toBeCloseTo(0.4 * (3 / 4) + 0.6 * 0.5);
  });
});

describe('the distributions at a node', () => {
  const tds = build('Il a souvent regardé la mer', '[V ~a regardé [N Il] [A souvent] [N ~la mer]]');
  const { nodes, root } = describeTds(withUsableTags(tds, false));
  const { label, units } = nodes[0];

  it('sum to one over the valencies', () => {
    const valencies = [...Array(8).keys()];
    expect(
      sum(valencies.map((v) => Math.exp(logValency(estimates, v, label, MAIN, root)))),
    ).toBeCloseTo(1, 9);
  });

  it('are geometric for each type of adjunct', () => {
    const [none, one, two] = [0, 1, 2].map((n) =>
      logAdjuncts(estimates, [0, 0, 0, n, 0], label, MAIN),
    );
    expect(one).toBeLessThan(none);
    expect(two - one).toBeCloseTo(one - none, 9);
  });

  it('sum to one over the orders that keep the nucleus in order, and favour the usual one', () => {
    const withoutMarks = { ...estimates, choice: () => 1 };
    const [auxiliary, verb] = units.filter(({ own }) => own);
    const orders = permutations(units).filter(
      (order) => order.indexOf(auxiliary) < order.indexOf(verb),
    );
    const chances = orders.map((order) =>
      Math.exp(logRealisation(withoutMarks, order, label, MAIN)),
    );
    expect(sum(chances)).toBeCloseTo(1, 9);
    expect(chances[0]).toBe(Math.max(...chances));
  });
});

describe('nucleusTable', () => {
  it('shows a junction with its conjuncts, and a string that passes through a node', () => {
    const tds = build(
      'Que dit Paul que Marie veut voir et aimer ?',
      '[V dit ^? [N Paul] [V>N ~que veut [N Marie] {V>N &et +[V>N voir] +[V>N aimer] [N Que]}]]',
    );
    const rows = probabilityTable(model, tds).rows.slice(1);
    expect(
      rows.map(({ node, type, L, M, S }) => [node, type, L.text, M.text, S.text].join(' | ')),
    ).toEqual([
      '1 | main | dit | ∅ | s(1221) dit s(11) s(12)',
      '11 | N2 | Paul | ∅ | Paul',
      '12 | N3 | que veut | [s(1221)] | que s(121) veut s(122)',
      '121 | N1 | Marie | ∅ | Marie',
      '122 | N2 | ⟨voir, …⟩ | [s(1221)] | s(1222) s(1223)',
      '1221 | N2 | Que | ∅ | Que',
      '1222 | first conjunct | voir | ∅ | voir',
      '1223 | conjunct | et aimer | ∅ | et aimer',
    ]);
  });

  it('gives any structure probabilities that multiply to P(T) · P(S|T), as plain JSON', () => {
    fc.assert(
      fc.property(anyStructure, (tds) => {
        const table = probabilityTable(model, tds);
        const cells = table.rows.flatMap(({ L, F, M, S }) => [L, F, M, S]);
        expect(cells.filter(({ probability }) => !(probability > 0 && probability <= 1))).toEqual(
          [],
        );
        expect(table.logTree + table.logString).toBeCloseTo(
          logProbability(estimates, describeTds(withUsableTags(tds, false))),
          6,
        );
        expect(JSON.parse(JSON.stringify(table)).rows).toHaveLength(tds.blocks.length + 1);
      }),
      { ...SEEDED, numRuns: 60 },
    );
  });

  it('takes the widest and the deepest structure', () => {
    const wide = flatStructure(tokensOf(Array(LIMITS.words).fill('chat').join(' ')));
    const deep = { ...wide, blocks: wide.blocks.map((block, b) => ({ ...block, parent: b - 1 })) };
    for (const tds of [wide, deep])
      expect(probabilityTable(model, tds).logString).toBeGreaterThan(-Infinity);
  });
});

describe('linkMarginals', () => {
  it('gives each link its share of the seven projective trees over three words', () => {
    const weights = Float64Array.from({ length: 12 }, (_, i) => 1 + ((i * 7) % 5));
    const trees = [
      [-1, 0, 0],
      [-1, 0, 1],
      [-1, 2, 0],
      [1, -1, 1],
      [2, 2, -1],
      [1, 2, -1],
      [2, 0, -1],
    ];
    const places = trees.map((heads) => heads.map((head, d) => (head + 1) * 3 + d));
    const weigh = (links) => links.reduce((product, at) => product * weights[at], 1);
    for (const [at, marginal] of linkMarginals(weights, 3).entries())
      expect(marginal).toBeCloseTo(
        sum(places.filter((p) => p.includes(at)).map(weigh)) / sum(places.map(weigh)),
        9,
      );
  });
});

describe('bestTree', () => {
  it('finds the best tree without crossing links, though one with them scores higher', () => {
    const wanted = [2, -1, 1, 1];
    const score = (head, d) => (head === wanted[d] ? 5 + d : Number(head === 1));
    expect(bestTree(4, score)).toEqual([1, -1, 1, 1]);
  });
});
