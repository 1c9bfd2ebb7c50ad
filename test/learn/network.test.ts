import { describe, expect, it } from 'vitest';
import { logSumExp } from '../../src/base/arrays.ts';
import { buildLexicon } from '../../scripts/train/build-lexicon.ts';
import { NO_LEXICON } from '../../src/learn/lexicon.ts';
import { wordFeatures } from '../../src/learn/network/features.ts';
import { dropOut, learnClass } from '../../src/learn/network/layers.ts';
import { linkIndex, Network } from '../../src/learn/network/network.ts';
import { spanCount } from '../../src/learn/network/spans.ts';
import { Workspace } from '../../src/learn/network/workspace.ts';

describe('the kernel', () => {
  const space = new Workspace(50_000, true);
  const filled = (length, seed) => {
    const numbers = space.zeros(length);
    numbers.forEach((_, i) => (numbers[i] = ((i * seed) % 11) - 5));
    return numbers;
  };
  // Neither the rows nor the columns are a whole number of the largest tiles.
  const [rows, steps, columns] = [7, 5, 40];
  const [a, b] = [filled(rows * steps, 7), filled(steps * columns, 3)];

  it.each([
    ['addProduct', (row, step) => a[row * steps + step]],
    ['addTransposedProduct', (row, step) => a[step * rows + row]],
  ])('gives the exact result for %s', (method, factor) => {
    const c = filled(rows * columns, 5);
    const expected = c.map((start, i) => {
      let sum = start;
      for (let step = 0; step < steps; step++)
        sum += factor(Math.floor(i / columns), step) * b[step * columns + (i % columns)];
      return sum;
    });
    space[method](c, a, b, columns);
    expect([...c]).toEqual([...expected].map((x) => x + 0));
  });

  it('drops the same values on the way back, and keeps their mean', () => {
    const matrix = space.matrix(1000, 8);
    space.pass(() => {
      matrix.values.fill(1);
      dropOut(space, matrix, 0.25, 0.3);
      matrix.gradient.fill(1);
    });
    expect(matrix.gradient).toEqual(matrix.values);
    expect(matrix.values.filter((x) => x === 0).length / 8000).toBeCloseTo(0.25, 1);
    expect(matrix.values.reduce((sum, x) => sum + x) / 8000).toBeCloseTo(1, 1);
  });
});

describe('a word’s features', () => {
  const lexicon = buildLexicon(new Map([['katzen', ['NOUN.f.pl', 'VERB.inf.rare']]]));

  it('say what the lexicon allows', () => {
    expect(wordFeatures('Katzen', lexicon)).toEqual(
      expect.arrayContaining(['may NOUN.pl', 'may VERB.inf', 'may NOUN verb only']),
    );
  });

  it('take a compound for its last part', () => {
    expect(wordFeatures('Zirkuskatzen', lexicon)).toEqual(
      expect.arrayContaining(['unlisted', 'may NOUN.pl']),
    );
  });
});

describe('the network', () => {
  const shape = {
    sizes: { word: 8, state: 8, span: 8, layers: 2 },
    features: ['start', 'end', 'word a', 'word b'],
    context: [],
    readings: ['A', 'B'].map((tag) => ({ tag, use: 0 })),
    chains: ['', 'X', 'Y'],
    links: true,
  };
  const network = new Network(shape, NO_LEXICON, true);
  for (const [p, { values, transposed, rows, columns }] of network.parameters.entries())
    for (let i = 0; i < values.length; i++)
      transposed[(i % columns) * rows + Math.floor(i / columns)] = values[i] =
        Math.sin(i * i + p) / 2;
  const sentences = [['a', 'b', 'a'], ['b']];
  const entropy = (scores, right) => logSumExp(scores) - scores[right];
  const rightLink = (w) => linkIndex(w - 1, w);

  function loss() {
    const frozen = new Network(shape, NO_LEXICON);
    frozen.parameters.forEach(({ values }, p) => values.set(network.parameters[p].values));
    const parts = sentences.flatMap((words) => {
      const scores = frozen.score(words);
      return [
        ...scores.readings.map((s) => entropy(s, 1)),
        ...scores.chains().map((s, span) => entropy(s, span % 3)),
        ...Object.values(scores.links()).flatMap((all) =>
          all.map((s, w) => entropy(s, rightLink(w))),
        ),
      ];
    });
    return parts.reduce((sum, part) => sum + part);
  }

  it('finds in a padded batch the gradients that differences find sentence by sentence', () => {
    network.space.pass(() => {
      const encoding = network.encode(
        sentences.map((words) => [[0], ...words.map((w) => [network.rows.get(`word ${w}`)]), [1]]),
      );
      const [spanEnds, linkEnds] = [
        network.spanEnds(encoding.gaps),
        network.linkEnds(encoding.states),
      ];
      for (const [s, words] of sentences.entries()) {
        const [n, choices] = [words.length, linkIndex(words.length, 0)];
        words.forEach((_, w) => learnClass(encoding.readings, ((w + 1) * 2 + s) * 8, 2, 1));
        const spans = network.scoreSpans(spanEnds, 2, s, n);
        for (let span = 0; span < spanCount(n); span++) learnClass(spans, span * 8, 3, span % 3);
        for (const table of network.scoreLinks(linkEnds, 2, s, n))
          words.forEach((_, w) => learnClass(table, w * choices, choices, rightLink(w)));
      }
    });
    for (const { values, gradient } of network.parameters) {
      const i = gradient.map(Math.abs).indexOf(Math.max(...gradient.map(Math.abs)));
      const [value, step] = [values[i], 0.002];
      const [above, below] = [step, -step].map((change) => ((values[i] = value + change), loss()));
      values[i] = value;
      expect((above - below) / (2 * step) / gradient[i]).toBeCloseTo(1, 1);
    }
  });
});
