// A log-linear model over hashed features.
import { doubled, softmax } from '../../base/arrays.ts';

/** A feature's weights for the classes lie side by side, so the table overhangs by this many. */
const MAX_CLASSES = 256;
/** Trained weights are multiples of this, and fit a byte. */
const STEP = 1 / 16;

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
  private readonly weights: Float32Array;
  private readonly mask: number;

  constructor(bytes: Int8Array) {
    this.mask = bytes.length - MAX_CLASSES - 1;
    if (!Number.isInteger(Math.log2(this.mask + 1)))
      throw new RangeError('a table of weights has the wrong size');
    this.weights = new Float32Array(bytes).map((steps) => steps * STEP);
  }

  score({ keys, length }: Features): number {
    const { weights, mask } = this;
    let sum = 0;
    for (let i = 0; i < length; i++) sum += weights[keys[i] & mask];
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
