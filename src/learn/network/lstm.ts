// Long short-term memory (Hochreiter and Schmidhuber 1997), over a batch of sentences at once.
import { dense, type Dense, type Parameter } from './layers.ts';
import type { Matrix, Workspace } from './workspace.ts';

export interface Lstm {
  readonly input: Dense;
  readonly recurrent: Parameter;
}

/** Position `t` of sentence `s` is row `t * lengths.length + s`. Rows past its end stay zero. */
export function lstm(
  space: Workspace,
  input: Matrix,
  { input: entry, recurrent }: Lstm,
  lengths: readonly number[],
  direction: 1 | -1,
): Matrix {
  const [size, width] = [recurrent.rows, lengths.length];
  const gates = dense(space, input, entry);
  const states = space.matrix(input.rows, size);
  const cells = space.zeros(input.rows * size);
  const empty = space.zeros(size);
  const positions = Array.from({ length: input.rows / width }, (_, t) => t);
  if (direction < 0) positions.reverse();
  const back = -direction * width;
  const rows = (numbers: Float32Array, from: number, count = 1): Float32Array => {
    const columns = numbers.length / input.rows;
    return numbers.subarray(from * columns, (from + count) * columns);
  };
  const stepAt = (t: number, row: number): [Float32Array, Float32Array, Float32Array] => [
    rows(gates.values, row),
    t === positions[0] ? empty : rows(cells, row + back),
    rows(cells, row),
  ];

  for (const t of positions) {
    if (t !== positions[0]) {
      const before = rows(states.values, t * width + back, width);
      space.addProduct(rows(gates.values, t * width, width), before, recurrent.values, 4 * size);
    }
    for (let s = 0, row = t * width; s < width; s++, row++)
      if (t < lengths[s])
        space.kernel.lstmForward(...stepAt(t, row), rows(states.values, row), size);
  }

  space.onBackward(() => {
    const cellErrors = lengths.map(() => space.zeros(size));
    for (const t of positions.toReversed()) {
      for (let s = 0, row = t * width; s < width; s++, row++) {
        const errors = [rows(states.gradient, row), cellErrors[s], rows(gates.gradient, row)];
        if (t < lengths[s]) space.kernel.lstmBackward(...stepAt(t, row), ...errors, size);
      }
      if (t === positions[0]) break;
      const before = rows(states.gradient, t * width + back, width);
      space.addProduct(before, rows(gates.gradient, t * width, width), recurrent.transposed, size);
    }
    const count = input.rows - width;
    const [from, to] = direction > 0 ? [0, width] : [width, 0];
    const errors = rows(gates.gradient, to, count);
    space.addTransposedProduct(
      recurrent.gradient,
      rows(states.values, from, count),
      errors,
      4 * size,
    );
  });
  return states;
}
