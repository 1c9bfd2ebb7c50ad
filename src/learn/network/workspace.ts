import { loadKernel, type Kernel } from './kernel.ts';

/** A matrix, row by row. The gradient is empty unless the network is learning. */
export interface Matrix {
  readonly rows: number;
  readonly columns: number;
  readonly values: Float32Array;
  readonly gradient: Float32Array;
}

const PAGE_FLOATS = 16_384;
/** Arrays start on a cache line. */
const LINE_FLOATS = 16;

export const wholeColumns = (columns: number): number => Math.ceil(columns / 8) * 8;

/** The kernel's memory, used as a stack, and the tape of steps that carry gradients back. */
export class Workspace {
  readonly learning: boolean;
  readonly kernel: Kernel;
  private readonly floats: Float32Array;
  private readonly tape: (() => void)[] = [];
  private used = 0;

  constructor(size: number, learning: boolean, kernel?: Kernel) {
    const memory = new WebAssembly.Memory({ initial: Math.ceil(size / PAGE_FLOATS) });
    this.floats = new Float32Array(memory.buffer);
    this.kernel = kernel ?? loadKernel(memory);
    this.learning = learning;
  }

  zeros(length: number): Float32Array {
    const start = this.used;
    this.used += Math.ceil(length / LINE_FLOATS) * LINE_FLOATS;
    if (this.used > this.floats.length) throw new Error('The network ran out of memory.');
    return this.floats.subarray(start, start + length).fill(0);
  }

  integers(length: number, at: (i: number) => number): Int32Array {
    const numbers = new Int32Array(this.floats.buffer, this.zeros(length).byteOffset, length);
    for (let i = 0; i < length; i++) numbers[i] = at(i);
    return numbers;
  }

  matrix(rows: number, columns: number): Matrix {
    const values = this.zeros(rows * columns);
    return { rows, columns, values, gradient: this.zeros(this.learning ? values.length : 0) };
  }

  onBackward(step: () => void): void {
    if (this.learning) this.tape.push(step);
  }

  /** Runs `work`, carries back the gradients that it set, and frees its matrices. */
  pass<T>(work: () => T): T {
    const [used, steps] = [this.used, this.tape.length];
    try {
      const result = work();
      for (const step of this.tape.splice(steps).reverse()) step();
      return result;
    } finally {
      this.used = used;
    }
  }

  /** C += A · B, where B has `columns` columns. */
  addProduct(c: Float32Array, a: Float32Array, b: Float32Array, columns: number): void {
    const steps = b.length / columns;
    this.kernel.addProduct(c, a, b, c.length / columns, columns, steps, steps, 1);
  }

  /** C += Aᵀ · B. */
  addTransposedProduct(c: Float32Array, a: Float32Array, b: Float32Array, columns: number): void {
    const rows = c.length / columns;
    this.kernel.addProduct(c, a, b, rows, columns, b.length / columns, 1, rows);
  }
}
