// A log-linear model over hashed features, trained online by AdaGrad (Duchi and others, 2011).
import { shuffled } from '../../../base/random.ts';
import { doubled, softmax } from '../../../base/arrays.ts';

/** A feature's weights for the classes lie side by side, so the table overhangs by this many. */
export const MAX_CLASSES = 256;
/** Trained weights are multiples of this, and fit a byte. */
const STEP = 1 / 16;
/** Smaller gradients are skipped: they are most of the work, and only add noise. */
const NEGLIGIBLE = 0.01;

/** A list of features that is filled again and again. */
export class Features {
  keys = new Int32Array(256);
  length = 0;

  add(key: number): void {
    if (this.length === this.keys.length) this.keys = doubled(this.keys);
    this.keys[this.length++] = key;
  }
}

export class LogLinear {
  protected readonly weights: Float32Array;
  protected readonly mask: number;

  constructor(bits: number) {
    this.mask = 2 ** bits - 1;
    this.weights = new Float32Array(this.mask + 1 + MAX_CLASSES);
  }

  static fromBytes(bytes: Int8Array): LogLinear {
    const bits = Math.log2(bytes.length - MAX_CLASSES);
    if (!Number.isInteger(bits)) throw new RangeError('a table of weights has the wrong size');
    const model = new LogLinear(bits);
    for (let i = 0; i < bytes.length; i++) model.weights[i] = bytes[i] * STEP;
    return model;
  }

  toBytes(): Int8Array {
    const bytes = new Int8Array(this.weights.length);
    for (let i = 0; i < bytes.length; i++)
      bytes[i] = Math.max(-127, Math.min(127, Math.round(this.weights[i] / STEP)));
    return bytes;
  }

  /** The summed weight of the features from `from` on. */
  score({ keys, length }: Features, from: number): number {
    const { weights, mask } = this;
    let sum = 0;
    for (let i = from; i < length; i++) sum += weights[keys[i] & mask];
    return sum;
  }

  /** Turns `scores`, which hold 0 or -Infinity for each class, into the classes' probabilities. */
  classify({ keys, length }: Features, scores: Float64Array): Float64Array {
    const { weights, mask } = this;
    const classes = scores.length;
    let i = 0;
    // Four rows at a time, so that their cache misses overlap.
    for (; i + 3 < length; i += 4) {
      const p = keys[i] & mask;
      const q = keys[i + 1] & mask;
      const r = keys[i + 2] & mask;
      const s = keys[i + 3] & mask;
      for (let c = 0; c < classes; c++)
        scores[c] += weights[p + c] + weights[q + c] + (weights[r + c] + weights[s + c]);
    }
    for (; i < length; i++)
      for (let c = 0, row = keys[i] & mask; c < classes; c++) scores[c] += weights[row + c];
    return softmax(scores);
  }
}

export class Learner extends LogLinear {
  private readonly squares = new Float32Array(this.weights.length).fill(0.25);
  private readonly rate: number;

  constructor(bits: number, rate: number) {
    super(bits);
    this.rate = rate;
  }

  /** Moves the weights of features `from` to `to`, for one class, along the gradient. */
  private learn({ keys }: Features, from: number, to: number, gradient: number, offset = 0): void {
    if (Math.abs(gradient) < NEGLIGIBLE) return;
    const { weights, squares, mask } = this;
    const step = this.rate * gradient;
    for (let i = from; i < to; i++) {
      const at = (keys[i] & mask) + offset;
      weights[at] += step / Math.sqrt((squares[at] += gradient * gradient));
    }
  }

  /** For rivals whose features lie one after another, from each of `starts` to the next. */
  learnEach(features: Features, starts: ArrayLike<number>, gradients: Float64Array): void {
    gradients.forEach((gradient, i) => this.learn(features, starts[i], starts[i + 1], gradient));
  }

  learnClass(features: Features, probabilities: Float64Array, right: number, weight: number): void {
    for (let c = 0; c < probabilities.length; c++) {
      const gradient = weight * (Number(c === right) - probabilities[c]);
      this.learn(features, 0, features.length, gradient, c);
    }
  }

  /** The model as its file will hold it. */
  finish(): LogLinear {
    return LogLinear.fromBytes(this.toBytes());
  }
}

/** A table for about so many weights, but of no more than 2 to the `most`. */
export function bitsFor(weights: number, most: number): number {
  return Math.min(most, Math.max(16, Math.ceil(Math.log2(weights))));
}

/** The items in a scattered order, which is the same on every run and differs by `epoch`. */
export function scattered<T>(items: readonly T[], epoch: number): T[] {
  return shuffled(items, (_, i) => {
    const mixed = Math.imul(i + 1 + epoch * items.length, 0x9e3779b1);
    return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
  });
}
