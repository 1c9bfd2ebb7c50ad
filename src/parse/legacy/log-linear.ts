// A log-linear model over hashed features, with a byte for each weight.
import { softmax } from '../../base/arrays.ts';

/** A feature's weights for the classes lie side by side, so the table overhangs by this many. */
const MAX_CLASSES = 256;
/** What a weight of 1 is worth. */
const STEP = 1 / 16;

export interface LogLinear {
  score(features: readonly number[]): number;
  /** The classes' probabilities. `scores` holds 0 for each, or -Infinity if it is ruled out. */
  classify(features: readonly number[], scores: Float64Array): Float64Array;
}

export function logLinear(weights: Int8Array): LogLinear {
  const mask = weights.length - MAX_CLASSES - 1;
  if (!Number.isInteger(Math.log2(mask + 1)))
    throw new RangeError('a table of weights has the wrong size');
  const score = (features: readonly number[], ofClass = 0): number => {
    let sum = 0;
    for (let i = 0; i < features.length; i++) sum += weights[(features[i] & mask) + ofClass];
    return sum * STEP;
  };
  return {
    score,
    classify: (features, scores) => softmax(scores.map((own, c) => own + score(features, c))),
  };
}
