import BYTES from './kernel.generated.json' with { type: 'json' };

type Floats = Float32Array;

/** The functions of kernel.c. Every array must lie in the memory that it was loaded with. */
export interface Kernel {
  addProduct(c: Floats, a: Floats, b: Floats, ...sizesAndStrides: number[]): void;
  addRows(
    target: Floats,
    to: Int32Array,
    source: Floats,
    from: Int32Array,
    ...sizes: number[]
  ): void;
  transpose(target: Floats, source: Floats, rows: number, columns: number): void;
  rectify(numbers: Floats, signs: Floats, count: number): void;
  dropOut(numbers: Floats, count: number, seed: number, rate: number): void;
  lstmForward(gates: Floats, oldCells: Floats, cells: Floats, states: Floats, size: number): void;
  lstmBackward(...arraysAndSize: [...Floats[], number]): void;
  adam(values: Floats, gradient: Floats, means: Floats, squares: Floats, ...rest: number[]): void;
}

type Argument = number | ArrayBufferView;

/** The kernel keeps nothing in the memory, not even a stack. */
export function loadKernel(memory: WebAssembly.Memory): Kernel {
  const module = new WebAssembly.Module(Uint8Array.from(atob(BYTES), (c) => c.charCodeAt(0)));
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  const address = (x: Argument): number => (typeof x === 'number' ? x : x.byteOffset);
  const functions = Object.entries(exports as Record<string, (...all: number[]) => void>);
  return Object.fromEntries(
    functions.map(([name, call]) => [name, (...all: Argument[]) => call(...all.map(address))]),
  ) as unknown as Kernel;
}
