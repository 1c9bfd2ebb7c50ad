// Nearly all of the network's time goes into matrix products, which run several times faster with
// WebAssembly's vector instructions than in JavaScript. The one function is assembled here, so that
// no compiler or binary file is needed. Its arithmetic is exact IEEE, the same on every machine.

/** The kernel adds to a tile of this many rows and columns, which fills the vector registers. */
export const TILE_ROWS = 4;
export const TILE_COLUMNS = 8;

/** C += A · B for one tile. Addresses and strides are in bytes; B and C have the same stride. */
export type Kernel = (
  c: number,
  a: number,
  b: number,
  steps: number,
  aStep: number,
  aStride: number,
  stride: number,
) => void;

type Code = readonly number[];

const [I32, V128] = [0x7f, 0x7b];
const get = (local: number): Code => [0x20, local];
const set = (local: number): Code => [0x21, local];
const constant = (small: number): Code => [0x41, small];
const add = (x: Code, y: Code): Code => [...x, ...y, 0x6a];
const subtract = (x: Code, y: Code): Code => [...x, ...y, 0x6b];
const multiply = (x: Code, y: Code): Code => [...x, ...y, 0x6c];
const assign = (local: number, value: Code): Code => [...value, ...set(local)];
const doWhile = (body: Code, test: Code): Code => [0x03, 0x40, ...body, ...test, 0x0d, 0, 0x0b];
const load = (at: Code, half: number): Code => [...at, 0xfd, 0x00, 2, 16 * half];
const loadSplat = (at: Code): Code => [...at, 0xfd, 0x09, 2, 0];
const store = (at: Code, half: number, x: Code): Code => [...at, ...x, 0xfd, 0x0b, 2, 16 * half];
const addVectors = (x: Code, y: Code): Code => [...x, ...y, 0xfd, 0xe4, 0x01];
const multiplyVectors = (x: Code, y: Code): Code => [...x, ...y, 0xfd, 0xe6, 0x01];

function body(): Code {
  const [c, a, b, steps, aStep, aStride, stride] = [0, 1, 2, 3, 4, 5, 6];
  const [factor, bHalves, sums] = [7, 8, 10];
  const eachRow = (code: (row: number) => Code): Code => [0, 1, 2, 3].flatMap(code);
  const eachHalf = (code: (half: number) => Code): Code => [0, 1].flatMap(code);
  const rowOf = (base: number, size: number, row: number): Code =>
    add(get(base), multiply(get(size), constant(row)));
  const sum = (row: number, half: number): number => sums + 2 * row + half;
  const accumulate = (row: number, half: number): Code =>
    assign(
      sum(row, half),
      addVectors(get(sum(row, half)), multiplyVectors(get(factor), get(bHalves + half))),
    );
  const flush = (row: number, half: number): Code => {
    const at = rowOf(c, stride, row);
    return store(at, half, addVectors(load(at, half), get(sum(row, half))));
  };
  const step = [
    ...eachHalf((half) => assign(bHalves + half, load(get(b), half))),
    ...eachRow((row) => [
      ...assign(factor, loadSplat(rowOf(a, aStride, row))),
      ...eachHalf((half) => accumulate(row, half)),
    ]),
    ...assign(a, add(get(a), get(aStep))),
    ...assign(b, add(get(b), get(stride))),
    ...assign(steps, subtract(get(steps), constant(1))),
  ];
  const locals = [1, 11, V128];
  const flushAll = eachRow((row) => eachHalf((half) => flush(row, half)));
  return [...locals, ...doWhile(step, get(steps)), ...flushAll, 0x0b];
}

/** Prefixes the length, as a two-byte LEB128. */
const sized = (code: Code): Code => [0x80 | (code.length & 0x7f), code.length >> 7, ...code];
const name = (text: string): Code => sized([...new TextEncoder().encode(text)]);

export function createKernel(memory: WebAssembly.Memory): Kernel {
  const header = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const types = [1, ...sized([1, 0x60, 7, ...Array<number>(7).fill(I32), 0])];
  const imports = [2, ...sized([1, ...name('host'), ...name('memory'), 2, 0, 0])];
  const functions = [3, ...sized([1, 0])];
  const exported = [7, ...sized([1, ...name('tile'), 0, 0])];
  const code = [10, ...sized([1, ...sized(body())])];
  const bytes = Uint8Array.from([header, types, imports, functions, exported, code].flat());
  const instance = new WebAssembly.Instance(new WebAssembly.Module(bytes), { host: { memory } });
  return instance.exports.tile as Kernel;
}
