import { seededRandom, shuffled } from '../../base/random.ts';
import { remember } from '../../base/tables.ts';
import { NO_LEXICON, type Lexicon } from '../lexicon.ts';
import { Adam, type Optimiser } from './adam.ts';
import { END, isWordFeature, START, tagFeature, wordFeatures } from './features.ts';
import type { Example, Inventory } from './inventory.ts';
import type { Kernel } from './kernel.ts';
import { dropOut, learnClass, type Parameter } from './layers.ts';
import {
  linkIndex,
  MAX_POSITIONS,
  Network,
  type NetworkSizes,
  type WordReading,
} from './network.ts';
import { spanCount } from './spans.ts';
import type { Workspace } from './workspace.ts';

export interface Schedule {
  readonly sizes: NetworkSizes;
  readonly epochs: number;
  /** About how many words each step learns from. */
  readonly batchWords: number;
  readonly dropout: number;
  /** The highest rate. */
  readonly rate: number;
  /** Only the words' own vectors learn, and by clipped gradient descent. */
  readonly wordsOnly?: boolean;
}

interface Training {
  readonly inventory: Inventory;
  readonly schedule: Schedule;
  examples(epoch: number): readonly Example[];
  /** A network to go on from. It has the same sizes, readings and chains. */
  readonly from?: Network;
  /** In place of WebAssembly's. */
  readonly kernel?: Kernel;
  /** In place of Adam, for all but the features' vectors. */
  readonly optimiser?: (space: Workspace, weights: Parameter) => Optimiser;
  /** Told the share that is done. */
  readonly onProgress?: (share: number) => void;
}

/** The features' vectors learn so much faster, as each is seldom met. */
const FEATURE_PACE = 2.7;
/** A step that learns from more positions than this takes them in several batches. */
const BATCH_POSITIONS = MAX_POSITIONS / 2;
const WARM_UP = 0.02;
/** So many sentences come with their tags, as a tagged input does. */
const TAGGED_SHARE = 0.1;
/** By default the network reads about this many words in all, which takes a minute or two. */
const DEFAULT_WORDS = 1_000_000;

/** A schedule for a user's treebank of so many words. */
export function scheduleFor(words: number, chosen: Partial<Schedule> = {}): Schedule {
  const clamp = (value: number, least: number, most: number): number =>
    Math.round(Math.min(most, Math.max(least, value)));
  return {
    sizes: chosen.sizes ?? { word: 64, state: 64, span: 96, layers: 2 },
    epochs: chosen.epochs ?? clamp(DEFAULT_WORDS / words, 3, words < 200 ? 120 : 60),
    batchWords: chosen.batchWords ?? clamp(words / 200, 16, 320),
    dropout: chosen.dropout ?? 0.25,
    rate: chosen.rate ?? 0.003,
  };
}

/** The same training always gives the same network. */
export function trainNetwork(training: Training): Network {
  const { inventory, schedule, from, kernel, optimiser, onProgress } = training;
  const random = seededRandom(2000);
  const { counts, lexicon = NO_LEXICON, ...names } = inventory;
  const network = new Network({ ...names, sizes: schedule.sizes }, lexicon, true, kernel);
  initialise(network, random);
  if (from) copyWeights(from, network);
  const { space, parameters } = network;
  const vectors = new Adam(space, parameters[0]);
  const matrices = parameters
    .slice(1)
    .map((weights) => optimiser?.(space, weights) ?? new Adam(space, weights));
  for (const matrix of matrices) matrix.step(0);
  const inputOf = inputs(network, counts, random);
  const learn = learner(network, schedule.dropout, random);

  const batchesPerStep = Math.ceil(schedule.batchWords / BATCH_POSITIONS);
  const met = new Set<number>();
  for (let epoch = 0; epoch < schedule.epochs; epoch++) {
    const batches = batchesOf(training.examples(epoch), schedule.batchWords, random);
    batches.forEach((batch, b) => {
      const features = batch.map(inputOf);
      learn(batch, features);
      for (const sentence of features)
        for (const word of sentence) for (const f of word) met.add(f);
      if ((b + 1) % batchesPerStep > 0) return;
      const share = (epoch + (b + 1) / batches.length) / schedule.epochs;
      const rate = schedule.rate * Math.min(share / WARM_UP, 1, 1.4 * (1 - share));
      if (schedule.wordsOnly) descend(network, met, rate);
      else {
        for (const matrix of matrices) matrix.step(rate);
        for (const row of met) vectors.stepRow(row, rate * FEATURE_PACE);
      }
      met.clear();
      onProgress?.(share);
    });
  }
  const frozen = new Network(network.shape, lexicon);
  copyWeights(network, frozen);
  return frozen;
}

/** Unlike Adam's, these steps are as small as the errors, so what was right changes little. */
function descend({ parameters, shape }: Network, rows: Iterable<number>, rate: number): void {
  const { values, gradient, columns } = parameters[0];
  for (const row of rows) {
    if (!isWordFeature(shape.features[row])) continue;
    const slope = gradient.subarray(row * columns, (row + 1) * columns);
    // No step is longer than the rate, or one gross error could undo a common word's vector.
    const pace = rate / Math.max(1, Math.hypot(...slope));
    slope.forEach((error, i) => (values[row * columns + i] -= pace * error));
    slope.fill(0);
  }
}

/** Gives the rows of a sentence's features. Rare ones are often hidden, to learn to do without. */
function inputs(
  { shape, rowsOf, lexicon: own }: Network,
  counts: Inventory['counts'],
  random: () => number,
): (example: Example) => number[][] {
  const hiding = shape.features.map((feature) =>
    isWordFeature(feature) ? 0.03 + 0.9 / (0.8 + (counts.get(feature) ?? Infinity)) : 0.03,
  );
  const known = new Map<Lexicon, Map<string, number[]>>();
  return ({ words, readings, context = shape.context, lexicon = own }) => {
    const cache = remember(known, lexicon, () => new Map<string, number[]>());
    const tagged = random() < TAGGED_SHARE;
    const shown = words.map((word, w) =>
      remember(cache, word, () => rowsOf(wordFeatures(word, lexicon)))
        .filter((row) => random() >= hiding[row])
        .concat(tagged ? rowsOf([tagFeature(readings[w].tag)]) : []),
    );
    const shared = rowsOf(context);
    return [rowsOf([START]), ...shown, rowsOf([END])].map((features) => features.concat(shared));
  };
}

/** Gives what adds a batch's gradient to the network's. */
function learner(
  network: Network,
  dropout: number,
  random: () => number,
): (batch: readonly Example[], features: number[][][]) => void {
  const { space } = network;
  const { readings, chains, functions: names = [] } = network.shape;
  const chainIndices = new Map(chains.map((chain, c) => [chain, c]));
  // A rare chain is learnt as its upper part, and a rare reading as the commonest with its use.
  const chainIndex = (chain = ''): number =>
    chainIndices.get(chain) ?? chainIndex(chain.replace(/^[^ ]* ?/, ''));
  const readingIndex = ({ tag, use }: WordReading): number => {
    const exact = readings.findIndex((other) => other.use === use && other.tag === tag);
    return exact >= 0 ? exact : readings.findIndex((other) => other.use === use);
  };
  return (batch, features) =>
    space.pass(() => {
      const {
        width,
        readings: tagging,
        states,
        gaps,
      } = network.encode(features, (layer) => dropOut(space, layer, dropout, random()));
      const functions =
        names.length > 0 && batch.some((each) => each.functions) && network.functions(states);
      const spanEnds = batch.some(({ chains }) => chains) && network.spanEnds(gaps);
      const linkEnds = batch.some(({ links }) => links) && network.linkEnds(states);
      for (const [s, example] of batch.entries()) {
        const n = example.words.length;
        for (const [w, reading] of example.readings.entries()) {
          const row = (w + 1) * width + s;
          learnClass(tagging, row * tagging.columns, readings.length, readingIndex(reading));
          const own = names.indexOf(example.functions?.[w] ?? '');
          if (functions && own >= 0)
            learnClass(functions, row * functions.columns, names.length, own);
        }
        space.pass(() => {
          if (!spanEnds || !example.chains) return;
          const scores = network.scoreSpans(spanEnds, width, s, n);
          for (let span = 0; span < spanCount(n); span++) {
            const right = chainIndex(example.chains.get(span));
            learnClass(scores, span * scores.columns, chains.length, right);
          }
        });
        space.pass(() => {
          if (!linkEnds || !example.links) return;
          const tables = network.scoreLinks(linkEnds, width, s, n);
          const choices = linkIndex(n, 0);
          for (const [t, rights] of [example.links.sites, example.links.regents].entries())
            for (const [w, right] of rights.entries())
              if (right >= 0) learnClass(tables[t], w * choices, choices, right);
        });
      }
    });
}

/** Sentences of like length go together, in fours, which the kernel takes at once. */
function batchesOf(examples: readonly Example[], words: number, random: () => number): Example[][] {
  const waiting = shuffled(examples, (example) => example.words.length + 3 * random());
  const batches: Example[][] = [];
  for (let last; (last = waiting.at(-1));) {
    const fours = Math.min(words, BATCH_POSITIONS) / (last.words.length + 2) / 4;
    batches.push(waiting.splice(-4 * Math.max(1, Math.round(fours))));
  }
  return shuffled(batches, random);
}

function initialise({ parameters }: Network, random: () => number): void {
  parameters.forEach(({ values, rows, columns }, p) => {
    const range = p === 0 ? 0.05 : rows === 1 ? 0 : Math.sqrt(6 / (rows + columns));
    for (let i = 0; i < values.length; i++) values[i] = (2 * random() - 1) * range;
  });
}

/** The two may know different features, and the target may have a head more. */
function copyWeights(source: Network, target: Network): void {
  const [from, to] = [source.parameters[0], target.parameters[0]];
  for (const [feature, row] of source.rows) {
    const place = target.rows.get(feature);
    const vector = from.values.subarray(row * from.columns, (row + 1) * from.columns);
    if (place !== undefined) to.values.set(vector, place * to.columns);
  }
  for (let p = 1; p < source.parameters.length; p++)
    target.parameters[p].values.set(source.parameters[p].values);
}
