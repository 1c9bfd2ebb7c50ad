// The bytes of kernel.wat, in whose matrix products the network spends nearly all its time.
import KERNEL from './kernel.generated.json' with { type: 'json' };

/** A matrix, row by row. The gradient is empty unless the network is learning. */
export interface Matrix {
  readonly rows: number;
  readonly columns: number;
  readonly values: Float32Array;
  readonly gradient: Float32Array;
}

type Kernel = (...addressesAndStrides: number[]) => void;

const TILE_ROWS = 4;
const TILE_COLUMNS = 8;
const PAGE_FLOATS = 16_384;

export const wholeRows = (rows: number): number => Math.ceil(rows / TILE_ROWS) * TILE_ROWS;
export const wholeColumns = (columns: number): number =>
  Math.ceil(columns / TILE_COLUMNS) * TILE_COLUMNS;

/** The kernel's memory, used as a stack, and the tape of steps that carry gradients back. */
export class Workspace {
  readonly learning: boolean;
  private readonly floats: Float32Array;
  private readonly kernel: Kernel;
  private readonly tape: (() => void)[] = [];
  private used = 0;

  constructor(size: number, learning: boolean) {
    const memory = new WebAssembly.Memory({ initial: Math.ceil(size / PAGE_FLOATS) });
    this.floats = new Float32Array(memory.buffer);
    const module = new WebAssembly.Module(Uint8Array.from(KERNEL));
    this.kernel = new WebAssembly.Instance(module, { host: { memory } }).exports.tile as Kernel;
    this.learning = learning;
  }

  zeros(length: number): Float32Array {
    const start = this.used;
    this.used += wholeColumns(length);
    if (this.used > this.floats.length) throw new Error('The network ran out of memory.');
    return this.floats.subarray(start, start + length).fill(0);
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

  /** C += A · B, where B has `columns` columns. C must be made of whole tiles. */
  addProduct(c: Float32Array, a: Float32Array, b: Float32Array, columns: number): void {
    this.addTiles(c, a, b, columns, 1, b.length / columns);
  }

  /** C += Aᵀ · B. */
  addTransposedProduct(c: Float32Array, a: Float32Array, b: Float32Array, columns: number): void {
    this.addTiles(c, a, b, columns, c.length / columns, 1);
  }

  private addTiles(
    c: Float32Array,
    a: Float32Array,
    b: Float32Array,
    columns: number,
    aStep: number,
    aStride: number,
  ): void {
    const { kernel } = this;
    const [rows, steps] = [c.length / columns, b.length / columns];
    const [cStart, aStart, bStart] = [c.byteOffset, a.byteOffset, b.byteOffset];
    for (let column = 0; column < columns; column += TILE_COLUMNS) {
      for (let row = 0; row < rows; row += TILE_ROWS) {
        const cAt = cStart + 4 * (row * columns + column);
        const aAt = aStart + 4 * row * aStride;
        kernel(cAt, aAt, bStart + 4 * column, steps, 4 * aStep, 4 * aStride, 4 * columns);
      }
    }
  }
}

/** Adds `length` numbers of `source` to `target`. */
export function addRun(
  target: Float32Array,
  to: number,
  source: Float32Array,
  from: number,
  length: number,
): void {
  for (let i = 0; i < length; i++) target[to + i] += source[from + i];
}
