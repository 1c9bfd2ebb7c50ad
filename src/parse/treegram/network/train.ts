import { seededRandom, shuffled } from '../../../base/random.ts';
import { addCount } from '../../../base/tables.ts';
import { leavesOf, type Tree } from '../../../tree/tree.ts';
import { chainsOf, commonChains, spanCount, type Chain } from '../chains.ts';
import { sample, type Corpus } from '../corpus.ts';
import { Adam } from '../../../learn/network/adam.ts';
import { corpusFeature, END, START, wordFeatures } from './features.ts';
import { dropOut, learnClass } from '../../../learn/network/layers.ts';
import { Network, type NetworkShape } from './network.ts';

export interface Schedule {
  readonly sizes: NetworkShape['sizes'];
  readonly epochs: number;
  /** About how many words each step learns from; at most 500. */
  readonly batchWords: number;
}

interface Example {
  readonly features: number[][];
  readonly tags: readonly number[];
  /** The chains of the spans that have one. */
  readonly chains: ReadonlyMap<number, number>;
}

const RATE = 0.003;
const FEATURE_RATE = 0.008;
const WEIGHT_DECAY = 0.03;
const DROPOUT = 0.25;
const WARM_UP = 0.02;

/** The same corpora and schedule always give the same network. */
export function trainNetwork(
  corpora: readonly Corpus[],
  schedule: Schedule,
  onEpoch?: (done: number) => void,
): Network {
  const random = seededRandom(2000);
  const counts = countFeatures(corpora);
  const network = new Network({ ...inventory(corpora, counts), sizes: schedule.sizes }, true);
  initialise(network, random);
  const [vectors, ...matrices] = network.parameters.map((weights) => new Adam(weights));
  for (const matrix of matrices) matrix.step(0, 0);
  // Rare features are often hidden, so that the network learns to do without them.
  const hiding = network.shape.features.map((feature) =>
    feature.startsWith('word') ? 0.03 + 0.9 / (0.8 + (counts.get(feature) ?? 0)) : 0.03,
  );
  const hide = (features: number[]): number[] => features.filter((f) => random() >= hiding[f]);
  const examples = corpora.map(({ trees }, c) => trees.map((tree) => exampleOf(network, tree, c)));

  for (let epoch = 0; epoch < schedule.epochs; epoch++) {
    const chosen = corpora.flatMap(({ weight }, c) => sample(examples[c], weight, epoch));
    const batches = batchesOf(chosen, schedule.batchWords, random);
    batches.forEach((batch, b) => {
      const inputs = batch.map((example) => example.features.map(hide));
      learn(network, batch, inputs, random);
      const progress = (epoch + (b + 0.5) / batches.length) / schedule.epochs;
      const pace = Math.min(progress / WARM_UP, 1, 1.4 * (1 - progress));
      for (const matrix of matrices) matrix.step(pace * RATE, WEIGHT_DECAY);
      for (const row of new Set(inputs.flat(2))) vectors.stepRow(row, pace * FEATURE_RATE);
    });
    onEpoch?.(epoch + 1);
  }
  return network;
}

function learn(
  network: Network,
  batch: Example[],
  inputs: number[][][],
  random: () => number,
): void {
  const { space, shape } = network;
  space.pass(() => {
    const encoding = network.encode(inputs, (layer) => dropOut(space, layer, DROPOUT, random));
    batch.forEach(({ tags, chains }, s) => {
      tags.forEach((tag, i) =>
        learnClass(encoding.tags, (i + 1) * encoding.width + s, shape.tags.length, tag),
      );
      space.pass(() => {
        const scores = network.labelSpans(encoding, s, tags.length);
        for (let span = 0; span < spanCount(tags.length); span++)
          learnClass(scores, span, shape.chains.length, chains.get(span) ?? 0);
      });
    });
  });
}

function countFeatures(corpora: readonly Corpus[]): Map<string, number> {
  const words = new Map<string, number>();
  for (const { trees, weight } of corpora)
    for (const { word } of trees.flatMap(leavesOf)) addCount(words, word, Math.min(1, weight));
  const counts = new Map<string, number>();
  for (const [word, count] of words)
    for (const feature of wordFeatures(word)) addCount(counts, feature, count);
  return counts;
}

function inventory(
  corpora: readonly Corpus[],
  counts: Map<string, number>,
): Omit<NetworkShape, 'sizes'> {
  const tags = new Set(
    corpora.flatMap(({ trees }) => trees.flatMap(leavesOf).map(({ label }) => label)),
  );
  const known = [...counts].filter(([name, count]) => count >= (name.startsWith('word') ? 1 : 3));
  const marks = [START, END, ...corpora.map((_, c) => corpusFeature(c))];
  return {
    features: [...marks, ...known.map(([name]) => name).sort()],
    tags: [...tags].sort(),
    chains: commonChains(corpora),
  };
}

function exampleOf(network: Network, tree: Tree, corpus: number): Example {
  const { tags, chains } = network.shape;
  // A rare chain is learnt as its upper part.
  const classOf = (chain: Chain): number =>
    chains.includes(chain) ? chains.indexOf(chain) : classOf(chain.replace(/^[^ ]* ?/, ''));
  const leaves = leavesOf(tree);
  const words = leaves.map(({ word }) => word);
  return {
    features: network.featuresOf(words, corpus),
    tags: leaves.map(({ label }) => tags.indexOf(label)),
    chains: new Map([...chainsOf(tree)].map(([span, chain]) => [span, classOf(chain)])),
  };
}

/** Sentences of like length go together, in fours, so that little of a batch is padding. */
function batchesOf(examples: Example[], words: number, random: () => number): Example[][] {
  const waiting = shuffled(examples, ({ features }) => features.length + random());
  const batches: Example[][] = [];
  while (waiting.length > 0) {
    const longest = waiting[waiting.length - 1].features.length;
    batches.push(waiting.splice(-4 * Math.max(1, Math.round(words / longest / 4))));
  }
  return shuffled(batches, random);
}

function initialise({ parameters }: Network, random: () => number): void {
  parameters.forEach(({ values, rows, columns }, p) => {
    const range = p === 0 ? 0.1 : rows === 1 ? 0 : Math.sqrt(6 / (rows + columns));
    for (let i = 0; i < values.length; i++) values[i] = (2 * random() - 1) * range;
  });
}
