import type { Parameter } from './layers.ts';

const MOMENTUM = 0.9;
const MEMORY = 0.99;

/** Adam (Kingma and Ba 2015) for one matrix. A step clears the gradient that it used. */
export class Adam {
  private readonly weights: Parameter;
  private readonly means: Float32Array;
  private readonly squares: Float32Array;

  constructor(weights: Parameter) {
    this.weights = weights;
    this.means = new Float32Array(weights.values.length);
    this.squares = new Float32Array(weights.values.length);
  }

  stepRow(row: number, rate: number): void {
    const { means, squares } = this;
    const { values, gradient, columns } = this.weights;
    for (let i = row * columns, end = i + columns; i < end; i++) {
      // The small constants keep idle averages from decaying into slow subnormal numbers.
      const error = gradient[i] + 1e-12;
      const mean = (means[i] = MOMENTUM * means[i] + (1 - MOMENTUM) * error);
      const square = (squares[i] = MEMORY * squares[i] + (1 - MEMORY) * error * error);
      values[i] -= (rate * mean) / (Math.sqrt(square) + 1e-4);
      gradient[i] = 0;
    }
  }

  /** Also shrinks the weights by `decay`, and renews their transpose. */
  step(rate: number, decay: number): void {
    const { values, transposed, rows, columns } = this.weights;
    const kept = 1 - rate * decay;
    for (let row = 0; row < rows; row++) {
      this.stepRow(row, rate);
      for (let column = 0; column < columns; column++)
        transposed[column * rows + row] = values[row * columns + column] *= kept;
    }
  }
}
