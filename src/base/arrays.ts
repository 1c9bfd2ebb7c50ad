/** The index of the highest number; the first, if several tie. */
export function argmax(numbers: ArrayLike<number>): number {
  let best = 0;
  for (let i = 1; i < numbers.length; i++) if (numbers[i] > numbers[best]) best = i;
  return best;
}

export function sumOf(numbers: readonly number[]): number {
  return numbers.reduce((sum, n) => sum + n, 0);
}

/** Turns scores into probabilities, in place. */
export function softmax<T extends Float64Array | number[]>(scores: T): T {
  const best = scores[argmax(scores)];
  let total = 0;
  for (let i = 0; i < scores.length; i++) total += scores[i] = Math.exp(scores[i] - best);
  for (let i = 0; i < scores.length; i++) scores[i] /= total;
  return scores;
}

/** The logarithm of the sum of the numbers' exponentials. */
export function logSumExp(scores: ArrayLike<number>): number {
  const best = scores[argmax(scores)];
  let total = 0;
  // An exponential costs far more than a comparison, and most would add nothing.
  for (let i = 0; i < scores.length; i++)
    if (scores[i] > best - 12) total += Math.exp(scores[i] - best);
  return best + Math.log(total);
}

/** A copy with twice the room. */
export function doubled<T extends Uint8Array | Int32Array | Float64Array>(array: T): T {
  const larger = new (array.constructor as new (length: number) => T)(2 * array.length);
  larger.set(array);
  return larger;
}

export function concat(...parts: readonly Uint8Array[]): Uint8Array {
  // A stream's reader mostly holds nothing back from the chunk before.
  if (parts.length === 2 && parts[0].length === 0) return parts[1];
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** Whole numbers, each next to its value, that add up to `sum`: the method of largest remainders. */
export function roundedToSum(values: readonly number[], sum: number): number[] {
  const rounded = values.map(Math.floor);
  const order = [...values.keys()].sort((i, j) => values[j] - rounded[j] - values[i] + rounded[i]);
  for (const i of order.slice(0, Math.max(0, sum - sumOf(rounded)))) rounded[i]++;
  return rounded;
}
