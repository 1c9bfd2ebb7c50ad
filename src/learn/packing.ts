// Tables as bytes. The same counts always give the same bytes, in whatever order they were gathered.
import { KeyTable } from './key-table.ts';
import { RangeDecoder, RangeEncoder, type RangeCoder } from './range-coder.ts';
import { join } from '../base/symbols.ts';

export interface CountTable {
  readonly size: number;
  /** Row after row: the values of its fields, then the count. */
  readonly rows: Int32Array;
}

/** What is being coded: each has its own statistics. */
const [SIZE, SYMBOL, SHARED, COUNT, STEP, REPEAT, RANK, VALUE] = [1, 2, 3, 4, 5, 6, 7, 8];

/** A column of fewer symbols than this is quickly learnt, so it helps to predict the next. */
const FEW = 200;

/**
 * Codes the rows of a sorted table, whose cells are ranks in their column's list of symbols. A row
 * is: how many leading cells it shares with the row before, the others, and its count.
 */
class RowCoder {
  /** The row last coded, and then its count. */
  readonly row: Int32Array;
  private readonly coder: RangeCoder;
  private readonly sizes: readonly number[];
  /** For each column, the two nearest small columns on its left, or -1. */
  private readonly hints: readonly (readonly number[])[];
  /** After a large column, a cell mostly repeats what last stood beside it, as a word's tag does. */
  private readonly beside: readonly Int32Array[];
  private shared = 0;

  constructor(coder: RangeCoder, sizes: readonly number[]) {
    this.coder = coder;
    this.sizes = sizes;
    this.row = new Int32Array(sizes.length + 1).fill(-1);
    const small = sizes.flatMap((size, f) => (size < FEW ? [f] : []));
    this.hints = sizes.map((_, f) => [-1, -1, ...small.filter((left) => left < f)].slice(-2));
    this.beside = sizes.map((_, f) => new Int32Array(sizes[f - 1] >= FEW ? sizes[f - 1] : 0));
  }

  /** Leaves the row in `row`. A decoder ignores `next`. */
  code(next: Int32Array): void {
    const { coder, row, sizes } = this;
    let shared = 0;
    while (shared < sizes.length && next[shared] === row[shared]) shared++;
    const history = join(SHARED, this.shared * 4 + Math.min(row[sizes.length], 3));
    this.shared = shared = coder.number(history, shared);
    if (shared >>> 0 >= sizes.length) throw new RangeError('a row is out of order');
    for (let f = shared; f < sizes.length; f++) {
      row[f] = f === shared ? this.codeStep(f, next[f]) : this.codeCell(f, next[f]);
      if (row[f] >>> 0 >= sizes[f]) throw new RangeError('a symbol is unknown');
    }
    row[sizes.length] = coder.number(join(COUNT, shared), next[sizes.length] - 1) + 1;
    if (row[sizes.length] <= 0) throw new RangeError('a count is not positive');
  }

  private codeStep(f: number, rank: number): number {
    const last = this.row[f];
    const context =
      this.sizes[f] < FEW
        ? join(this.hinted(STEP, f), last)
        : join(STEP, f * 64 + Math.clz32(last));
    return last + 1 + this.coder.number(context, rank - last - 1);
  }

  private codeCell(f: number, rank: number): number {
    const beside = this.beside[f];
    if (beside.length === 0) return this.coder.number(this.hinted(RANK, f), rank);
    const left = this.row[f - 1];
    const expected = beside[left];
    const context = join(join(REPEAT, f), Math.min(left, FEW) * FEW + Math.min(expected, 8));
    if (this.coder.flag(context, rank === expected)) return expected;
    return (beside[left] = this.coder.number(this.hinted(RANK, f), rank));
  }

  private hinted(purpose: number, f: number): number {
    const hints = this.hints[f];
    const far = hints[0] < 0 || this.sizes[f] >= FEW ? 0 : this.row[hints[0]];
    const near = hints[1] < 0 ? 0 : this.row[hints[1]];
    return join(purpose * 64 + f, far * FEW + near);
  }
}

/** Symbols mostly ascend, so the steps between them are smaller than they are. */
function codeSymbols(coder: RangeCoder, symbols: ArrayLike<number>): Int32Array {
  const coded: number[] = [];
  const length = coder.number(SIZE, symbols.length);
  for (let i = 0, last = 0; i < length; i++)
    coded.push((last = (last + coder.number(SYMBOL, (symbols[i] - last) | 0)) | 0));
  return Int32Array.from(coded);
}

/** The sign goes in the last bit. */
function codeSigned(coder: RangeCoder, context: number, value: number): number {
  const coded = coder.number(context, (value << 1) ^ (value >> 31));
  return (coded >>> 1) ^ -(coded & 1);
}

/** Replaces a column's symbols by their ranks, and returns them: the frequent ones first. */
function rankColumn(rows: Int32Array, width: number, field: number): number[] {
  const indices = new KeyTable(1);
  const seen: { symbol: number; rows: number; index: number }[] = [];
  for (let at = field; at < rows.length; at += width) {
    const symbol = rows[at];
    // A KeyTable wants well-mixed keys, and small numbers are symbols too.
    const cell = indices.claim(join(0, symbol));
    indices.cells[cell] ||= seen.push({ symbol, rows: 0, index: seen.length });
    rows[at] = indices.cells[cell] - 1;
    seen[rows[at]].rows++;
  }
  // Frequencies are rounded to powers of two, so that long runs of symbols ascend.
  seen.sort((a, b) => Math.clz32(a.rows) - Math.clz32(b.rows) || a.symbol - b.symbol);
  const ranks = new Int32Array(seen.length);
  for (const [rank, { index }] of seen.entries()) ranks[index] = rank;
  for (let at = field; at < rows.length; at += width) rows[at] = ranks[rows[at]];
  return seen.map(({ symbol }) => symbol);
}

/** The rows in the order of their ranks: a radix sort, from the last column to the first. */
function sortedRows(rows: Int32Array, sizes: readonly number[]): Int32Array {
  const width = sizes.length + 1;
  const column = new Int32Array(rows.length / width);
  let order = column.map((_, row) => row);
  let sorted = column.slice();
  for (let f = sizes.length - 1; f >= 0; f--) {
    const starts = new Int32Array(sizes[f] + 1);
    for (let row = 0; row < column.length; row++)
      starts[(column[row] = rows[row * width + f]) + 1]++;
    for (let rank = 0; rank < sizes[f]; rank++) starts[rank + 1] += starts[rank];
    for (let i = 0; i < order.length; i++) sorted[starts[column[order[i]]]++] = order[i];
    [order, sorted] = [sorted, order];
  }
  return order;
}

export function packCounts(counts: CountTable, fields: number): Uint8Array {
  const encoder = new RangeEncoder();
  const width = fields + 1;
  const rows = counts.rows.slice();
  const sizes: number[] = [];
  for (let f = 0; f < fields; f++)
    sizes.push(codeSymbols(encoder, rankColumn(rows, width, f)).length);
  encoder.number(SIZE, counts.size);
  const coder = new RowCoder(encoder, sizes);
  const next = new Int32Array(width);
  for (const row of sortedRows(rows, sizes)) {
    for (let f = 0; f < width; f++) next[f] = rows[row * width + f];
    coder.code(next);
  }
  return encoder.finish();
}

/** Throws a RangeError if the bytes are not what {@link packCounts} writes. */
export function unpackCounts(bytes: Uint8Array, fields: number): CountTable {
  const decoder = new RangeDecoder(bytes);
  const columns = Array.from({ length: fields }, () => codeSymbols(decoder, []));
  const size = decoder.number(SIZE, 0);
  const sizes = columns.map((symbols) => symbols.length);
  const coder = new RowCoder(decoder, sizes);
  const rows = new Int32Array(size * (fields + 1));
  const unknown = new Int32Array(fields + 1);
  for (let at = 0; at < rows.length;) {
    coder.code(unknown);
    for (let f = 0; f < fields; f++) rows[at++] = columns[f][coder.row[f]];
    rows[at++] = coder.row[fields];
  }
  return { size, rows };
}

/** The sorted keys, and then their values. */
export function packKeyTable(table: KeyTable): Uint8Array {
  const encoder = new RangeEncoder();
  const keys: number[] = [];
  table.forEach((key) => keys.push(key));
  for (const key of codeSymbols(encoder, Int32Array.from(keys).sort()))
    codeSigned(encoder, VALUE, table.get(key));
  return encoder.finish();
}

export function unpackKeyTable(bytes: Uint8Array): KeyTable {
  const decoder = new RangeDecoder(bytes);
  const keys = codeSymbols(decoder, []);
  const table = new KeyTable(1, keys.length);
  // All are decoded first, so that the table's cache misses can overlap.
  keys.map(() => codeSigned(decoder, VALUE, 0)).forEach((value, i) => table.set(keys[i], value));
  return table;
}

/** Differences between neighbours, all their lowest bytes first, which leaves long runs to deflate. */
export function packNumbers(numbers: Int32Array): Uint8Array {
  const { length } = numbers;
  const bytes = new Uint8Array(4 * length);
  numbers.forEach((number, i) => {
    const step = number - (numbers[i - 1] ?? 0);
    for (let byte = 0; byte < 4; byte++) bytes[byte * length + i] = step >> (8 * byte);
  });
  return bytes;
}

export function unpackNumbers(bytes: Uint8Array): Int32Array {
  const length = bytes.length / 4;
  const numbers = new Int32Array(length);
  for (let i = 0, number = 0; i < length; i++) {
    for (let byte = 0; byte < 4; byte++)
      number = (number + (bytes[byte * length + i] << (8 * byte))) | 0;
    numbers[i] = number;
  }
  return numbers;
}
