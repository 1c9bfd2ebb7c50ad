import type { Matrix, Workspace } from './workspace.ts';

/** A learned matrix. Training keeps its transpose beside it, for the way back. */
export interface Parameter extends Matrix {
  readonly transposed: Float32Array;
}

export interface Dense {
  readonly weights: Parameter;
  readonly bias: Parameter;
}

type RowOf = (i: number) => number;

/** Adds `count` rows of the source to rows of the target. A wider matrix counts as more rows. */
export function addRows(
  space: Workspace,
  count: number,
  [target, toRow]: readonly [Matrix, RowOf],
  [source, fromRow]: readonly [Matrix, RowOf],
): void {
  const [to, from] = [space.integers(count, toRow), space.integers(count, fromRow)];
  const columns = Math.min(target.columns, source.columns);
  space.kernel.addRows(target.values, to, source.values, from, count, columns);
  space.onBackward(() =>
    space.kernel.addRows(source.gradient, from, target.gradient, to, count, columns),
  );
}

export function dense(space: Workspace, input: Matrix, { weights, bias }: Dense): Matrix {
  const { columns } = weights;
  const output = space.matrix(input.rows, columns);
  addRows(space, input.rows, [output, (row) => row], [bias, () => 0]);
  space.addProduct(output.values, input.values, weights.values, columns);
  space.onBackward(() => {
    space.addProduct(input.gradient, output.gradient, weights.transposed, input.columns);
    space.addTransposedProduct(weights.gradient, input.values, output.gradient, columns);
  });
  return output;
}

/** Puts each row of `left` beside the row of `right` that is `shift` further down. */
export function sideBySide(space: Workspace, left: Matrix, right: Matrix, shift: number): Matrix {
  const output = space.matrix(left.rows - shift, 2 * left.columns);
  addRows(space, output.rows, [output, (row) => 2 * row], [left, (row) => row]);
  addRows(space, output.rows, [output, (row) => 2 * row + 1], [right, (row) => row + shift]);
  return output;
}

/** Zeroes the negative values, in place. */
export function rectify(space: Workspace, { values, gradient }: Matrix): void {
  space.kernel.rectify(values, values, values.length);
  space.onBackward(() => space.kernel.rectify(gradient, values, values.length));
}

/** Silences a random share of the values, in place. */
export function dropOut(space: Workspace, matrix: Matrix, rate: number, chance: number): void {
  const { values, gradient } = matrix;
  const seed = Math.floor(chance * 2 ** 31);
  space.kernel.dropOut(values, values.length, seed, rate);
  space.onBackward(() => space.kernel.dropOut(gradient, values.length, seed, rate));
}

/** Sets the gradient of the cross-entropy of a softmax over so many values from `start` on. */
export function learnClass(scores: Matrix, start: number, classes: number, right: number): void {
  const { values, gradient } = scores;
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
