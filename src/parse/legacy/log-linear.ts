// A log-linear model over hashed features, with a byte for each weight.
import { softmax } from '../../base/arrays.ts';

/** A feature's weights for the classes lie side by side, so the table overhangs by this many. */
const MAX_CLASSES = 256;
/** What a weight of 1 is worth. */
const STEP = 1 / 16;

export interface LogLinear {
  score(features: readonly number[]): number;
  /** The classes' probabilities. `possible` holds 0 for each, or -Infinity if it is ruled out. */
  classify(features: readonly number[], possible: Float64Array): Float64Array;
}

export function logLinear(weights: Int8Array): LogLinear {
  const mask = weights.length - MAX_CLASSES - 1;
  if (!Number.isInteger(Math.log2(mask + 1)))
    throw new RangeError('a table of weights has the wrong size');
  return {
    score(features) {
      let sum = 0;
      for (let i = 0; i < features.length; i++) sum += weights[features[i] & mask];
      return sum * STEP;
    },
    classify(features, possible) {
      const sums = new Int32Array(possible.length);
      for (const feature of features)
        for (let c = 0, row = feature & mask; c < sums.length; c++) sums[c] += weights[row + c];
      return softmax(possible.map((score, c) => score + sums[c] * STEP));
    },
  };
}
