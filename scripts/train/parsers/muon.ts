// Muon (Jordan and others 2024): momentum, made orthogonal before it is applied. It trains a better
// network than Adam does, but a step costs as much as a thousand words, so it needs large batches.
import { Adam, type Optimiser } from '../../../src/learn/network/adam.ts';
import type { Parameter } from '../../../src/learn/network/layers.ts';
import type { Workspace } from '../../../src/learn/network/workspace.ts';

const MOMENTUM = 0.95;
/** The size of a step beside Adam's, and of the weights' decay. Chosen on dev. */
const PACE = 0.3;
const DECAY = 0.15;
/** The coefficients of the Newton–Schulz iteration. */
const [A, B, C] = [3.4445, -4.775, 2.0315];
const ITERATIONS = 5;
/** A matrix with fewer rows or columns is left to Adam. */
const SMALLEST = 64;
/** One with more rows is taken in halves, as the cost grows with their square. */
const TALLEST = 256;

export function muon(space: Workspace, weights: Parameter): Optimiser {
  const { values, gradient, transposed, rows, columns } = weights;
  if (Math.min(rows, columns) < SMALLEST) return new Adam(space, weights);
  const momentum = space.zeros(values.length);
  const height = rows > TALLEST ? rows / 2 : rows;
  return {
    step(rate) {
      for (let i = 0; i < values.length; i++) {
        momentum[i] = MOMENTUM * momentum[i] + gradient[i];
        gradient[i] += MOMENTUM * momentum[i];
      }
      for (let row = 0; row < rows; row += height) {
        const part = gradient.subarray(row * columns, (row + height) * columns);
        space.pass(() => orthogonalise(space, part, height, columns));
      }
      const [kept, size] = [1 - rate * DECAY, rate * PACE * Math.sqrt(Math.max(rows, columns))];
      for (let i = 0; i < values.length; i++) values[i] = kept * values[i] - size * gradient[i];
      gradient.fill(0);
      space.kernel.transpose(transposed, values, rows, columns);
    },
  };
}

/** Brings each singular value near to 1, in place. */
function orthogonalise(
  space: Workspace,
  matrix: Float32Array,
  rows: number,
  columns: number,
): void {
  let squares = 1e-12;
  for (let i = 0; i < matrix.length; i++) squares += matrix[i] * matrix[i];
  const scale = 1 / Math.sqrt(squares);
  for (let i = 0; i < matrix.length; i++) matrix[i] *= scale;
  const side = Math.min(rows, columns);
  let [tall, next] = [space.zeros(matrix.length), space.zeros(matrix.length)];
  const [gram, factor] = [space.zeros(side * side), space.zeros(side * side)];
  if (rows < columns) space.kernel.transpose(tall, matrix, rows, columns);
  else tall.set(matrix);
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    space.addTransposedProduct(gram.fill(0), tall, tall, side);
    space.addProduct(factor.fill(0), gram, gram, side);
    for (let i = 0; i < factor.length; i++) factor[i] = B * gram[i] + C * factor[i];
    for (let i = 0; i < factor.length; i += side + 1) factor[i] += A;
    space.addProduct(next.fill(0), tall, factor, side);
    [tall, next] = [next, tall];
  }
  if (rows < columns) space.kernel.transpose(matrix, tall, columns, rows);
  else matrix.set(tall);
}
