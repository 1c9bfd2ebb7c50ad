// The one learner of linear models: the converter's two classifiers, `combined`, and doubt.
import { argmax, softmax } from '../../src/base/arrays.ts';

/** The indices of its features, each with a value, which by default is 1. */
export interface Choice {
  readonly features: readonly number[];
  readonly values?: readonly number[];
}

export interface Lesson {
  readonly choices: readonly Choice[];
  /** The probability that each choice should get. */
  readonly target: readonly number[];
  readonly importance?: number;
}

interface Method {
  readonly epochs: number;
  /** AdaGrad's. Without one the learner is a perceptron, whose small whole weights pack better. */
  readonly rate?: number;
  /** The L1 penalty for each epoch, which keeps a table small. */
  readonly penalty?: number;
}

/** One of two choices, against one that has no features: logistic regression. */
export function yesOrNo(choice: Choice, yes: boolean, importance = 1): Lesson {
  return { choices: [choice, { features: [] }], target: yes ? [1, 0] : [0, 1], importance };
}

export function scoreOf(weights: ArrayLike<number>, { features, values }: Choice): number {
  let score = 0;
  for (let i = 0; i < features.length; i++) score += weights[features[i]] * (values?.[i] ?? 1);
  return score;
}

/**
 * A weight for each of so many features: by a softmax and dual averaging with AdaGrad's rates (Duchi,
 * Hazan and Singer 2011), or by an averaged perceptron (Collins 2002).
 */
export function learnLinear(
  size: number,
  lessons: () => Iterable<Lesson>,
  { epochs, rate, penalty = 0 }: Method,
): Float64Array {
  // The perceptron's `lags` hold each change times its step, from which the average follows.
  const [weights, sums, squares, lags, gradient] = [0, 1, 2, 3, 4].map(
    () => new Float64Array(size),
  );
  let step = 0;
  for (let epoch = 1; epoch <= epochs; epoch++)
    for (const { choices, target, importance = 1 } of lessons()) {
      step++;
      const scores = choices.map((choice) => scoreOf(weights, choice));
      const best = argmax(scores);
      const chances = rate ? softmax(scores) : scores.map((_, c) => Number(c === best));
      const touched: number[] = [];
      for (const [c, { features, values }] of choices.entries()) {
        const want = importance * (target[c] - chances[c]);
        for (let i = 0; want !== 0 && i < features.length; i++) {
          if (gradient[features[i]] === 0) touched.push(features[i]);
          gradient[features[i]] += want * (values?.[i] ?? 1);
        }
      }
      for (const f of touched) {
        sums[f] += gradient[f];
        squares[f] += gradient[f] ** 2;
        lags[f] += gradient[f] * step;
        gradient[f] = 0;
        const excess = Math.sign(sums[f]) * Math.max(0, Math.abs(sums[f]) - penalty * epoch);
        weights[f] = rate ? (rate * excess) / Math.sqrt(1 + squares[f]) : sums[f];
      }
    }
  return rate ? weights : weights.map((weight, f) => weight - lags[f] / step);
}
