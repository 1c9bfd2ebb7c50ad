import type { Parameter } from './layers.ts';
import type { Workspace } from './workspace.ts';

/** Learns one matrix. A step clears the gradient that it used, and renews the transpose. */
export interface Optimiser {
  step(rate: number): void;
}

const WEIGHT_DECAY = 0.03;

/** Adam (Kingma and Ba 2015). */
export class Adam implements Optimiser {
  private readonly space: Workspace;
  private readonly weights: Parameter;
  private readonly means: Float32Array;
  private readonly squares: Float32Array;

  constructor(space: Workspace, weights: Parameter) {
    this.space = space;
    this.weights = weights;
    this.means = space.zeros(weights.values.length);
    this.squares = space.zeros(weights.values.length);
  }

  stepRow(row: number, rate: number): void {
    const { values, gradient, columns } = this.weights;
    const [v, g, m, s] = [values, gradient, this.means, this.squares].map((all) =>
      all.subarray(row * columns),
    );
    this.space.kernel.adam(v, g, m, s, columns, rate, 1);
  }

  step(rate: number): void {
    const { values, gradient, transposed, rows, columns } = this.weights;
    const { kernel } = this.space;
    const kept = 1 - rate * WEIGHT_DECAY;
    kernel.adam(values, gradient, this.means, this.squares, values.length, rate, kept);
    kernel.transpose(transposed, values, rows, columns);
  }
}
