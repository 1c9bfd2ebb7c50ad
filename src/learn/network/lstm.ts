// Long short-term memory (Hochreiter and Schmidhuber 1997), over a batch of sentences at once.
import { dense, type Dense, type Parameter } from './layers.ts';
import type { Matrix, Workspace } from './workspace.ts';

export interface Lstm {
  readonly input: Dense;
  readonly recurrent: Parameter;
}

/** Position `t` of sentence `s` is row `t * width + s`. Rows past a sentence's end are not live. */
export interface BatchLayout {
  readonly width: number;
  readonly live: Uint8Array;
}

interface Run {
  /** Four runs a row: the input, forget and output gates, and the new content. */
  readonly gates: Matrix;
  readonly cells: Matrix;
  readonly states: Matrix;
}

export function lstm(
  space: Workspace,
  input: Matrix,
  { input: entry, recurrent }: Lstm,
  { width, live }: BatchLayout,
  direction: 1 | -1,
): Matrix {
  const size = recurrent.rows;
  const gates = dense(space, input, entry);
  const states = space.matrix(input.rows, size);
  const run = { gates, states, cells: space.matrix(input.rows, size) };
  const starts = Array.from({ length: input.rows / width }, (_, t) => t * width);
  if (direction < 0) starts.reverse();
  const back = -direction * width;
  const step = (numbers: Float32Array, row: number, columns: number): Float32Array =>
    numbers.subarray(row * columns, (row + width) * columns);

  for (const start of starts) {
    const first = start === starts[0];
    if (!first) {
      const before = step(states.values, start + back, size);
      space.addProduct(step(gates.values, start, 4 * size), before, recurrent.values, 4 * size);
    }
    for (let row = start; row < start + width; row++)
      if (live[row]) stepForward(run, row, first ? -1 : row + back);
  }

  space.onBackward(() => {
    for (const start of starts.toReversed()) {
      const first = start === starts[0];
      for (let row = start; row < start + width; row++)
        if (live[row]) stepBackward(run, row, first ? -1 : row + back);
      if (first) break;
      const errors = step(gates.gradient, start, 4 * size);
      space.addProduct(
        step(states.gradient, start + back, size),
        errors,
        recurrent.transposed,
        size,
      );
    }
    const rows = input.rows - width;
    const [from, to] = direction > 0 ? [0, width] : [width, 0];
    const before = states.values.subarray(from * size, (from + rows) * size);
    const errors = gates.gradient.subarray(to * 4 * size, (to + rows) * 4 * size);
    space.addTransposedProduct(recurrent.gradient, before, errors, 4 * size);
  });
  return states;
}

/** A Padé approximant, within 0.0001 of Math.tanh and much faster. */
function tanh(x: number): number {
  if (x > 4.97) return 1;
  if (x < -4.97) return -1;
  const s = x * x;
  return (
    (x * (135135 + s * (17325 + s * (378 + s)))) / (135135 + s * (62370 + s * (3150 + s * 28)))
  );
}

function stepForward(run: Run, row: number, previous: number): void {
  const size = run.states.columns;
  const gates = run.gates.values;
  const cells = run.cells.values;
  const states = run.states.values;
  const start = 4 * size * row;
  for (let g = start; g < start + 3 * size; g++) gates[g] = 0.5 + 0.5 * tanh(0.5 * gates[g]);
  for (let i = 0, g = start; i < size; i++, g++) {
    const content = (gates[g + 3 * size] = tanh(gates[g + 3 * size]));
    const kept = previous < 0 ? 0 : gates[g + size] * cells[previous * size + i];
    cells[row * size + i] = gates[g] * content + kept;
  }
  for (let i = 0; i < size; i++)
    states[row * size + i] = gates[start + 2 * size + i] * tanh(cells[row * size + i]);
}

function stepBackward(run: Run, row: number, previous: number): void {
  const size = run.states.columns;
  const { values: gates, gradient: errors } = run.gates;
  const { values: cells, gradient: cellErrors } = run.cells;
  const stateErrors = run.states.gradient;
  for (let i = 0, g = 4 * size * row; i < size; i++, g++) {
    const input = gates[g];
    const forget = gates[g + size];
    const output = gates[g + 2 * size];
    const content = gates[g + 3 * size];
    const shown = tanh(cells[row * size + i]);
    const stateError = stateErrors[row * size + i];
    const error = cellErrors[row * size + i] + stateError * output * (1 - shown * shown);
    errors[g] = error * content * input * (1 - input);
    errors[g + 2 * size] = stateError * shown * output * (1 - output);
    errors[g + 3 * size] = error * input * (1 - content * content);
    if (previous < 0) continue;
    errors[g + size] = error * cells[previous * size + i] * forget * (1 - forget);
    cellErrors[previous * size + i] = error * forget;
  }
}
