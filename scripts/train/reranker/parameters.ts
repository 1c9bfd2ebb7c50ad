/** AdaGrad, with the average of all steps as its result. */
export class Parameters {
  readonly values: Float64Array;
  private readonly squares: Float64Array;
  /** Each change times the step at which it came, from which the average follows. */
  private readonly timed: Float64Array;
  private readonly rate: number;

  constructor(size: number, rate: number, damping: number) {
    this.values = new Float64Array(size);
    this.squares = new Float64Array(size).fill(damping);
    this.timed = new Float64Array(size);
    this.rate = rate;
  }

  descend(index: number, gradient: number, step: number): void {
    const change = (-this.rate * gradient) / Math.sqrt((this.squares[index] += gradient ** 2));
    this.values[index] += change;
    this.timed[index] += change * step;
  }

  average(index: number, steps: number): number {
    return this.values[index] - this.timed[index] / steps;
  }
}
