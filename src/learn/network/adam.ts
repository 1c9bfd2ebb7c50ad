import type { Parameter } from './layers.ts';
import type { Workspace } from './workspace.ts';

/** Adam (Kingma and Ba 2015) for one matrix. A step clears the gradient that it used. */
export class Adam {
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

  /** Also shrinks the weights by `decay`, and renews their transpose. */
  step(rate: number, decay: number): void {
    const { values, gradient, transposed, rows, columns } = this.weights;
    const { kernel } = this.space;
    kernel.adam(values, gradient, this.means, this.squares, values.length, rate, 1 - rate * decay);
    kernel.transpose(transposed, values, rows, columns);
  }
}
