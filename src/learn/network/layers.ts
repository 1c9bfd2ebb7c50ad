import { addRun, type Matrix, type Workspace } from './workspace.ts';

/** A learned matrix. Training keeps its transpose beside it, for the way back. */
export interface Parameter extends Matrix {
  readonly transposed: Float32Array;
}

export interface Dense {
  readonly weights: Parameter;
  readonly bias: Parameter;
}

export function dense(space: Workspace, input: Matrix, { weights, bias }: Dense): Matrix {
  const { columns } = weights;
  const output = space.matrix(input.rows, columns);
  for (let row = 0; row < input.rows; row++) output.values.set(bias.values, row * columns);
  space.addProduct(output.values, input.values, weights.values, columns);
  space.onBackward(() => {
    space.addProduct(input.gradient, output.gradient, weights.transposed, input.columns);
    space.addTransposedProduct(weights.gradient, input.values, output.gradient, columns);
    for (let row = 0; row < input.rows; row++)
      addRun(bias.gradient, 0, output.gradient, row * columns, columns);
  });
  return output;
}

/** Puts each row of `left` beside the row of `right` that is `shift` further down. */
export function sideBySide(space: Workspace, left: Matrix, right: Matrix, shift: number): Matrix {
  const width = left.columns;
  const output = space.matrix(left.rows - shift, 2 * width);
  for (let row = 0; row < output.rows; row++) {
    addRun(output.values, 2 * row * width, left.values, row * width, width);
    addRun(output.values, (2 * row + 1) * width, right.values, (row + shift) * width, width);
  }
  space.onBackward(() => {
    for (let row = 0; row < output.rows; row++) {
      addRun(left.gradient, row * width, output.gradient, 2 * row * width, width);
      addRun(right.gradient, (row + shift) * width, output.gradient, (2 * row + 1) * width, width);
    }
  });
  return output;
}

/** Silences a random share of the values, in place. */
export function dropOut(
  space: Workspace,
  matrix: Matrix,
  rate: number,
  random: () => number,
): void {
  const { values, gradient } = matrix;
  const mask = space.zeros(values.length);
  const scale = 1 / (1 - rate);
  for (let i = 0; i < values.length; i++) {
    mask[i] = Number(random() >= rate) * scale;
    values[i] *= mask[i];
  }
  space.onBackward(() => {
    for (let i = 0; i < gradient.length; i++) gradient[i] *= mask[i];
  });
}

/** Adds the gradient of the cross-entropy of a softmax over the first `classes` values of a row. */
export function learnClass(scores: Matrix, row: number, classes: number, right: number): void {
  const { values, gradient } = scores;
  const start = row * scores.columns;
  const end = start + classes;
  let highest = -Infinity;
  for (let i = start; i < end; i++) if (values[i] > highest) highest = values[i];
  let sum = 0;
  for (let i = start; i < end; i++) {
    // Most classes are out of the question, and an exponential costs far more than a comparison.
    if (values[i] > highest - 12) sum += gradient[i] = Math.exp(values[i] - highest);
  }
  const scale = 1 / sum;
  for (let i = start; i < end; i++) gradient[i] *= scale;
  gradient[start + right] -= 1;
}
