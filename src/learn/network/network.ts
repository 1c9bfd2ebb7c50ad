// The encoder that guides both parsers. LSTMs read the sentence both ways, and its heads score each
// word's readings and functions, each span's labels (after Stern, Andreas and Klein 2017) and each
// link between two words (after Kiperwasser and Goldberg 2016).
import type { Lexicon } from '../lexicon.ts';
import { END, START, tagFeature, wordFeatures } from './features.ts';
import type { Kernel } from './kernel.ts';
import { addRows, dense, rectify, sideBySide, type Dense, type Parameter } from './layers.ts';
import { lstm, type Lstm } from './lstm.ts';
import { spanCount, type Chain } from './spans.ts';
import { wholeColumns, Workspace, type Matrix } from './workspace.ts';

/** One way to take a word. The tag is '' in a network that was trained without tags. */
export interface WordReading {
  readonly tag: string;
  readonly use: number;
}

export interface NetworkSizes {
  /** Of a word's vector, an LSTM's state, and a span's or link's vector: multiples of 8. */
  readonly word: number;
  readonly state: number;
  readonly span: number;
  readonly layers: number;
}

export interface NetworkShape {
  readonly sizes: NetworkSizes;
  readonly features: readonly string[];
  /** Features that every word gets: the language, or the treebank whose conventions to follow. */
  readonly context: readonly string[];
  readonly readings: readonly WordReading[];
  /** The first is that of a span that is no phrase. Without any, spans are not scored. */
  readonly chains: readonly Chain[];
  readonly links: boolean;
  /** What a verb's dependent may be to it. */
  readonly functions?: readonly string[];
}

/** Unnormalised log probabilities. Those of spans and links are worked out when asked for. */
export interface NetworkScores {
  /** For each word, by reading. */
  readonly readings: readonly Float32Array[];
  /** For each word, by function, were it to head a verb's dependent. */
  functions(): Float32Array[];
  /** For each span, by chain. */
  chains(): Float32Array[];
  /** For each word, by `linkIndex`: where its string is realised, and what it depends on. */
  links(): { sites: Float32Array[]; regents: Float32Array[] };
}

/** A batch after the LSTMs, in rows as `lstm` says. Position 0 is the start mark. */
interface Encoding {
  readonly width: number;
  readonly readings: Matrix;
  readonly states: Matrix;
  /** For the gap after each position, the states on both its sides. */
  readonly gaps: Matrix;
}

/** Scores pairs of positions from a vector for each end, and one for their distance. */
interface PairHead {
  readonly ends: Dense;
  readonly distances: Parameter;
  readonly outputs: readonly Dense[];
}

/** The longest sentence that is read in one piece. */
export const MAX_WORDS = 120;
/** The most positions of a batch, padding included. */
export const MAX_POSITIONS = 1024;
const RELATIONS = 16;

/** The head is a word's position, or -1 for the root. */
export const linkIndex = (head: number, relation: number): number =>
  (head + 1) * RELATIONS + relation;

export const linkAt = (index: number): { head: number; relation: number } => ({
  head: Math.floor(index / RELATIONS) - 1,
  relation: index % RELATIONS,
});

const WIDTH_CLASSES = 16;
const widthClass = (width: number): number =>
  width <= 8 ? width - 1 : Math.min(WIDTH_CLASSES - 1, 32 - Math.clz32(width * width) + 1);

export class Network {
  readonly shape: NetworkShape;
  readonly lexicon: Lexicon;
  readonly space: Workspace;
  /** Every learned matrix. The first holds the features' vectors. */
  readonly parameters: Parameter[] = [];
  readonly rows: ReadonlyMap<string, number>;
  private readonly layers: readonly (readonly [Lstm, Lstm])[];
  private readonly tagger: Dense;
  private readonly valency: Dense | null;
  private readonly spans: PairHead | null;
  private readonly links: PairHead | null;

  /** A network that is `learning` takes five times the memory. */
  constructor(shape: NetworkShape, lexicon: Lexicon, learning = false, kernel?: Kernel) {
    const { word, state, layers } = shape.sizes;
    this.shape = shape;
    this.lexicon = lexicon;
    this.space = new Workspace(floatsNeeded(shape) * (learning ? 5 : 1), learning, kernel);
    this.rows = new Map(shape.features.map((feature, row) => [feature, row]));
    this.weights(shape.features.length, word);
    const oneWay = (layer: number): Lstm => ({
      input: this.dense(layer === 0 ? word : 2 * state, 4 * state),
      recurrent: this.weights(state, 4 * state),
    });
    this.layers = Array.from({ length: layers }, (_, layer) => [oneWay(layer), oneWay(layer)]);
    this.tagger = this.dense(2 * state, shape.readings.length);
    this.spans = shape.chains.length > 0 ? this.pairHead(1, [shape.chains.length]) : null;
    this.links = shape.links ? this.pairHead(3, [RELATIONS, RELATIONS]) : null;
    this.valency = shape.functions?.length ? this.dense(2 * state, shape.functions.length) : null;
  }

  /** `tags` holds the tag that a word is known to have, or ''. */
  score(words: readonly string[], tags: readonly string[] = []): NetworkScores {
    const { space, shape, lexicon } = this;
    const own = words.map((word, w) => [...wordFeatures(word, lexicon), tagFeature(tags[w] ?? '')]);
    const features = [[START], ...own, [END]].map((names) =>
      this.rowsOf([...names, ...shape.context]),
    );
    const [readings, states, gaps] = space.pass(() => {
      const { readings, states, gaps } = this.encode([features]);
      return [readings, states, gaps].map((layer) => ({ ...layer, values: layer.values.slice() }));
    });
    const restored = (layer: Matrix): Matrix => {
      const copy = space.matrix(layer.rows, layer.columns);
      copy.values.set(layer.values);
      return copy;
    };
    const n = words.length;
    const byWord = (scores: Matrix, classes: number): Float32Array[] =>
      partsOf(scores, n + 2, classes).slice(1, -1);
    return {
      readings: byWord(readings, shape.readings.length),
      functions: () =>
        space.pass(() => byWord(this.functions(restored(states)), shape.functions?.length ?? 0)),
      chains: () =>
        space.pass(() => {
          const scores = this.scoreSpans(this.spanEnds(restored(gaps)), 1, 0, n);
          return partsOf(scores, spanCount(n), shape.chains.length);
        }),
      links: () =>
        space.pass(() => {
          const tables = this.scoreLinks(this.linkEnds(restored(states)), 1, 0, n);
          const [sites, regents] = tables.map((table) => partsOf(table, n, linkIndex(n, 0)));
          return { sites, regents };
        }),
    };
  }

  /** Takes the rows of each position's features. Training passes `disturb`, for dropout. */
  encode(batch: readonly number[][][], disturb?: (layer: Matrix) => void): Encoding {
    const { space } = this;
    const lengths = batch.map((sentence) => sentence.length);
    let states = this.embed(batch, Math.max(...lengths));
    disturb?.(states);
    let [ahead, behind] = [states, states];
    for (const [forward, backward] of this.layers) {
      ahead = lstm(space, states, forward, lengths, 1);
      behind = lstm(space, states, backward, lengths, -1);
      states = sideBySide(space, ahead, behind, 0);
      disturb?.(states);
    }
    const gaps = sideBySide(space, ahead, behind, batch.length);
    disturb?.(gaps);
    return { width: batch.length, readings: dense(space, states, this.tagger), states, gaps };
  }

  /** The vectors' rows for those of the features that it knows. */
  rowsOf = (names: readonly string[]): number[] => names.flatMap((n) => this.rows.get(n) ?? []);
  /** Each position's scores, by function. */
  functions = (states: Matrix): Matrix => dense(this.space, states, needed(this.valency));
  /** Each gap's vectors as a span's start and end. */
  spanEnds = (gaps: Matrix): Matrix => dense(this.space, gaps, needed(this.spans).ends);
  /** Each position's vectors as a dependent and as a head. */
  linkEnds = (states: Matrix): Matrix => dense(this.space, states, needed(this.links).ends);

  /** A row of chain scores for each span of one sentence of the batch. */
  scoreSpans(ends: Matrix, width: number, sentence: number, words: number): Matrix {
    const pairs: number[] = [];
    for (let end = 1; end <= words; end++)
      for (let start = 0; start < end; start++)
        pairs.push(start * width + sentence, end * width + sentence, widthClass(end - start));
    return this.scorePairs(this.spans, ends, pairs)[0];
  }

  /** For the sites and the regents, a row of relation scores for each word and each head. */
  scoreLinks(ends: Matrix, width: number, sentence: number, words: number): Matrix[] {
    const pairs: number[] = [];
    for (let d = 1; d <= words; d++)
      for (let h = 0; h <= words; h++) {
        const side = h === 0 || h === d ? 0 : h < d ? 1 : 2;
        const distance = h === d ? 0 : side === 0 ? 1 : widthClass(Math.abs(h - d));
        pairs.push(d * width + sentence, h * width + sentence, side * WIDTH_CLASSES + distance);
      }
    return this.scorePairs(this.links, ends, pairs);
  }

  /** `pairs` has three numbers for each: the rows of its two ends, and its distance's class. */
  private scorePairs(head: PairHead | null, ends: Matrix, pairs: readonly number[]): Matrix[] {
    const { space } = this;
    const { distances, outputs } = needed(head);
    const hidden = space.matrix(pairs.length / 3, distances.columns);
    const each = [hidden, (i: number) => i] as const;
    addRows(space, hidden.rows, each, [ends, (i) => 2 * pairs[3 * i]]);
    addRows(space, hidden.rows, each, [ends, (i) => 2 * pairs[3 * i + 1] + 1]);
    addRows(space, hidden.rows, each, [distances, (i) => pairs[3 * i + 2]]);
    rectify(space, hidden);
    return outputs.map((output) => dense(space, hidden, output));
  }

  private embed(batch: readonly number[][][], length: number): Matrix {
    const [vectors] = this.parameters;
    const input = this.space.matrix(length * batch.length, vectors.columns);
    const [to, from]: number[][] = [[], []];
    for (const [s, sentence] of batch.entries())
      for (const [t, features] of sentence.entries())
        for (const feature of features) {
          to.push(t * batch.length + s);
          from.push(feature);
        }
    addRows(this.space, to.length, [input, (i) => to[i]], [vectors, (i) => from[i]]);
    return input;
  }

  private weights(rows: number, columns: number): Parameter {
    const matrix = this.space.matrix(rows, wholeColumns(columns));
    const weights = { ...matrix, transposed: this.space.zeros(matrix.gradient.length) };
    this.parameters.push(weights);
    return weights;
  }

  private dense(inputs: number, outputs: number): Dense {
    return { weights: this.weights(inputs, outputs), bias: this.weights(1, outputs) };
  }

  private pairHead(sides: number, classes: readonly number[]): PairHead {
    const { state, span } = this.shape.sizes;
    return {
      ends: this.dense(2 * state, 2 * span),
      distances: this.weights(sides * WIDTH_CLASSES, span),
      outputs: classes.map((count) => this.dense(span, count)),
    };
  }
}

function needed<Head>(head: Head | null): Head {
  if (!head) throw new Error('This network was not trained for that.');
  return head;
}

/** Copies the first `length` values of each of so many equal parts of a matrix. */
function partsOf({ values }: Matrix, count: number, length: number): Float32Array[] {
  const [copy, stride] = [values.slice(), values.length / count];
  return Array.from({ length: count }, (_, i) => copy.subarray(i * stride, i * stride + length));
}

/** An upper bound on the parameters, and on the matrices of the longest sentence or batch. */
function floatsNeeded({ sizes, features, readings, chains }: NetworkShape): number {
  const { word, state, span, layers } = sizes;
  const perPosition = word + (16 * layers + 2) * state + 4 * span + readings.length + 256;
  const perPair = span + chains.length + 64;
  const positions = 2 * state + word + MAX_POSITIONS;
  return features.length * word + positions * perPosition + (MAX_WORDS + 2) ** 2 * perPair;
}
