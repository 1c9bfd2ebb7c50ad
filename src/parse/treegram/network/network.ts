// A tagger and span scorer in one: two layers of LSTMs read the sentence both ways, and a small
// classifier labels each span from the states at its two ends (after Stern, Andreas and Klein 2017).
import { spanCount, spanIndex, type Chain } from '../chains.ts';
import { corpusFeature, END, START, wordFeatures } from './features.ts';
import { sideBySide, dense, type Dense, type Parameter } from '../../../learn/network/layers.ts';
import { lstm, type BatchLayout, type Lstm } from '../../../learn/network/lstm.ts';
import {
  addRun,
  wholeColumns,
  wholeRows,
  Workspace,
  type Matrix,
} from '../../../learn/network/workspace.ts';

export interface NetworkShape {
  /** The sizes of a word's vector, an LSTM's state and a span's vector: multiples of 8. */
  readonly sizes: { readonly word: number; readonly state: number; readonly span: number };
  readonly features: readonly string[];
  readonly tags: readonly string[];
  /** The first is `NO_CHAIN`. */
  readonly chains: readonly Chain[];
}

/** The scores of a sentence: a row for each word or span, a column for each tag or chain. */
export interface NetworkScores {
  readonly tags: readonly Float32Array[];
  readonly chains: readonly Float32Array[];
}

/** A batch after the LSTMs, in rows as `BatchLayout` says. Position 0 is the start mark. */
interface Encoding {
  readonly width: number;
  readonly tags: Matrix;
  /** For the gap after each position, its vector as a span's start and then as its end. */
  readonly gaps: Matrix;
}

/** The longest sentence that is parsed in one piece. */
export const MAX_WORDS = 120;

const WIDTH_CLASSES = 16;
const widthClass = (width: number): number =>
  width <= 8 ? width - 1 : Math.min(WIDTH_CLASSES - 1, 32 - Math.clz32(width * width) + 1);

export class Network {
  readonly shape: NetworkShape;
  readonly space: Workspace;
  /** Every learned matrix. The first holds the features' vectors. */
  readonly parameters: Parameter[] = [];
  private readonly rows: ReadonlyMap<string, number>;
  private readonly layers: readonly (readonly [Lstm, Lstm])[];
  private readonly tagger: Dense;
  private readonly gaps: Dense;
  private readonly widths: Parameter;
  private readonly labeller: Dense;

  constructor(shape: NetworkShape, learning: boolean) {
    const { word, state, span } = shape.sizes;
    this.shape = shape;
    this.space = new Workspace(floatsNeeded(shape) * (learning ? 3 : 1), learning);
    this.rows = new Map(shape.features.map((feature, row) => [feature, row]));
    this.weights(shape.features.length, word);
    const oneWay = (inputs: number): Lstm => ({
      input: this.dense(inputs, 4 * state),
      recurrent: this.weights(state, 4 * state),
    });
    this.layers = [word, 2 * state].map((inputs) => [oneWay(inputs), oneWay(inputs)]);
    this.tagger = this.dense(2 * state, wholeColumns(shape.tags.length));
    this.gaps = this.dense(2 * state, 2 * span);
    this.widths = this.weights(WIDTH_CLASSES, span);
    this.labeller = this.dense(span, wholeColumns(shape.chains.length));
  }

  /** A copy that only scores, and takes a third of the memory. */
  frozen(): Network {
    const copy = new Network(this.shape, false);
    copy.parameters.forEach(({ values }, p) => values.set(this.parameters[p].values));
    return copy;
  }

  /** The rows of the known features of each position, the start and end marks included. */
  featuresOf(words: readonly string[], corpus: number): number[][] {
    return [[START], ...words.map(wordFeatures), [END]].map((features) =>
      [...features, corpusFeature(corpus)].flatMap((feature) => this.rows.get(feature) ?? []),
    );
  }

  /** Unnormalised log probabilities, in the conventions of the first training corpus. */
  score(words: readonly string[]): NetworkScores {
    const rowOf = (matrix: Matrix, row: number, length: number): Float32Array =>
      matrix.values.slice(row * matrix.columns, row * matrix.columns + length);
    return this.space.pass(() => {
      const encoding = this.encode([this.featuresOf(words, 0)]);
      const spans = this.labelSpans(encoding, 0, words.length);
      const { tags, chains } = this.shape;
      return {
        tags: words.map((_, i) => rowOf(encoding.tags, (i + 1) * encoding.width, tags.length)),
        chains: Array.from({ length: spanCount(words.length) }, (_, span) =>
          rowOf(spans, span, chains.length),
        ),
      };
    });
  }

  /** Training passes `disturb`, which drops out part of each layer. */
  encode(batch: readonly number[][][], disturb?: (layer: Matrix) => void): Encoding {
    const { space } = this;
    const width = wholeRows(batch.length);
    const length = Math.max(...batch.map((sentence) => sentence.length));
    const layout = { width, live: new Uint8Array(width * length) };
    let input = this.embed(batch, layout);
    disturb?.(input);
    let [ahead, behind] = [input, input];
    for (const [forward, backward] of this.layers) {
      ahead = lstm(space, input, forward, layout, 1);
      behind = lstm(space, input, backward, layout, -1);
      input = sideBySide(space, ahead, behind, 0);
      disturb?.(input);
    }
    const gaps = sideBySide(space, ahead, behind, width);
    disturb?.(gaps);
    return { width, tags: dense(space, input, this.tagger), gaps: dense(space, gaps, this.gaps) };
  }

  /** A row of chain scores for each span of one sentence of the batch. */
  labelSpans({ width, gaps }: Encoding, sentence: number, words: number): Matrix {
    const size = this.shape.sizes.span;
    const hidden = this.space.matrix(wholeRows(spanCount(words)), size);
    const eachSpan = (visit: typeof joinEnds): void => {
      for (let end = 1; end <= words; end++) {
        for (let start = 0; start < end; start++) {
          const left = (start * width + sentence) * 2 * size;
          const right = ((end * width + sentence) * 2 + 1) * size;
          const at = spanIndex(start, end) * size;
          visit(hidden, at, gaps, left, right, this.widths, widthClass(end - start) * size);
        }
      }
    };
    eachSpan(joinEnds);
    this.space.onBackward(() => eachSpan(joinEndsBackward));
    return dense(this.space, hidden, this.labeller);
  }

  private embed(batch: readonly number[][][], { width, live }: BatchLayout): Matrix {
    const [vectors] = this.parameters;
    const size = vectors.columns;
    const input = this.space.matrix(live.length, size);
    const eachFeature = (visit: (at: number, vector: number) => void): void =>
      batch.forEach((sentence, s) =>
        sentence.forEach((features, t) => {
          live[t * width + s] = 1;
          for (const feature of features) visit((t * width + s) * size, feature * size);
        }),
      );
    eachFeature((at, vector) => addRun(input.values, at, vectors.values, vector, size));
    this.space.onBackward(() =>
      eachFeature((at, vector) => addRun(vectors.gradient, vector, input.gradient, at, size)),
    );
    return input;
  }

  private weights(rows: number, columns: number): Parameter {
    const matrix = this.space.matrix(rows, columns);
    const weights = { ...matrix, transposed: this.space.zeros(matrix.gradient.length) };
    this.parameters.push(weights);
    return weights;
  }

  private dense(inputs: number, outputs: number): Dense {
    return { weights: this.weights(inputs, outputs), bias: this.weights(1, outputs) };
  }
}

/** An upper bound on the parameters, and on the matrices of the longest sentence or batch. */
function floatsNeeded({
  sizes: { word, state, span },
  features,
  tags,
  chains,
}: NetworkShape): number {
  const perPosition = word + 32 * state + 2 * span + wholeColumns(tags.length);
  const perSpan = span + wholeColumns(chains.length);
  const dense = (2 * state + word + 1) * perPosition;
  return features.length * word + dense + 1024 * perPosition + spanCount(MAX_WORDS + 1) * perSpan;
}

function joinEnds(
  { values: hidden, columns }: Matrix,
  at: number,
  { values: gaps }: Matrix,
  left: number,
  right: number,
  { values: widths }: Matrix,
  width: number,
): void {
  for (let i = 0; i < columns; i++) {
    const sum = gaps[left + i] + gaps[right + i] + widths[width + i];
    // max(0, sum), without a branch that the processor would guess wrong half the time.
    hidden[at + i] = 0.5 * (sum + Math.abs(sum));
  }
}

const joinEndsBackward: typeof joinEnds = (hidden, at, gaps, left, right, widths, width) => {
  const { values, gradient, columns } = hidden;
  const gapErrors = gaps.gradient;
  const widthErrors = widths.gradient;
  for (let i = 0; i < columns; i++) {
    const error = gradient[at + i] * Number(values[at + i] > 0);
    gapErrors[left + i] += error;
    gapErrors[right + i] += error;
    widthErrors[width + i] += error;
  }
};
