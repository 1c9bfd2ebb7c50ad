import { describe, expect, it } from 'vitest';
import { spanCount } from '../../../src/parse/treegram/chains.ts';
import { learnClass } from '../../../src/learn/network/layers.ts';
import { Network } from '../../../src/parse/treegram/network/network.ts';
import { Workspace } from '../../../src/learn/network/workspace.ts';

describe('the kernel', () => {
  const [rows, steps, columns] = [8, 5, 24];
  const space = new Workspace(1000, false);
  const filled = (length, seed) => {
    const numbers = space.zeros(length);
    numbers.forEach((_, i) => (numbers[i] = ((i * seed) % 11) - 5));
    return numbers;
  };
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
});

describe('the network', () => {
  const network = new Network(
    {
      sizes: { word: 8, state: 8, span: 8 },
      features: ['start', 'end', 'word a', 'word b'],
      tags: ['A', 'B'],
      chains: ['', 'X', 'Y'],
    },
    true,
  );
  for (const [p, { values, transposed, rows, columns }] of network.parameters.entries())
    for (let i = 0; i < values.length; i++)
      transposed[(i % columns) * rows + Math.floor(i / columns)] = values[i] =
        Math.sin(i * i + p) / 2;
  const sentences = [['a', 'b', 'a'], ['b']];
  const entropy = (scores, right) =>
    Math.log(scores.reduce((sum, x) => sum + Math.exp(x), 0)) - scores[right];

  function loss() {
    const frozen = network.frozen();
    return sentences.reduce((total, words) => {
      const { tags, chains } = frozen.score(words);
      const parts = [
        ...tags.map((s) => entropy(s, 1)),
        ...chains.map((s, span) => entropy(s, span % 3)),
      ];
      return parts.reduce((sum, part) => sum + part, total);
    }, 0);
  }

  it('finds in a padded batch the gradients that differences find sentence by sentence', () => {
    network.space.pass(() => {
      const encoding = network.encode(sentences.map((words) => network.featuresOf(words, 0)));
      for (const [s, words] of sentences.entries()) {
        words.forEach((_, i) => learnClass(encoding.tags, (i + 1) * encoding.width + s, 2, 1));
        const spans = network.labelSpans(encoding, s, words.length);
        for (let span = 0; span < spanCount(words.length); span++)
          learnClass(spans, span, 3, span % 3);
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
