import { KeyTable } from '../learn/key-table.ts';
import type { CountTable } from '../learn/packing.ts';
import { F, keyOf, type EventKind, type Field } from './events/event.ts';
import { doubled } from '../base/arrays.ts';

/**
 * How often each distinct event of one kind was seen. All of a model's distributions are sums over
 * these rows, so adding two models' rows gives just the model of both corpora. A row has the values
 * of {@link storedFields}.
 */
export type EventCounts = CountTable;

export function storedFields(kind: EventKind): Field[] {
  return [...kind.fields, F.weight];
}

/** Visits each row, with its symbols put in their fields of `values`. */
export function forEachRow(
  kind: EventKind,
  { rows }: EventCounts,
  values: Int32Array,
  visit: (count: number) => void,
): void {
  const fields = storedFields(kind);
  for (let at = 0; at < rows.length; at++) {
    for (let i = 0; i < fields.length; i++) values[fields[i]] = rows[at++];
    visit(rows[at]);
  }
}

const FIRST_CAPACITY = 256;

/** Gathers the counts of one kind of event. */
export class EventCounter {
  private readonly fields: readonly Field[];
  private readonly width: number;
  private rows: Int32Array;
  /** From a row's key to its end in `rows`. */
  private readonly ends = new KeyTable(1);

  constructor(kind: EventKind) {
    this.fields = storedFields(kind);
    this.width = this.fields.length + 1;
    this.rows = new Int32Array(FIRST_CAPACITY * this.width);
  }

  add(values: Int32Array, count: number): void {
    const { fields, width, ends } = this;
    let key = keyOf(values, fields);
    // Counts must be exact, so a row whose key is another's takes the next one that is free.
    for (let end = ends.get(key); end !== 0; end = ends.get((key = (key + 1) | 0))) {
      if (!this.holds(end - width, values)) continue;
      this.rows[end - 1] += count;
      return;
    }
    let at = ends.size * width;
    if (at === this.rows.length) this.rows = doubled(this.rows);
    for (let i = 0; i < fields.length; i++) this.rows[at++] = values[fields[i]];
    this.rows[at] = count;
    ends.set(key, at + 1);
  }

  /** A copy, which later events leave as it is. */
  counts(): EventCounts {
    const { size } = this.ends;
    return { size, rows: this.rows.slice(0, size * this.width) };
  }

  private holds(at: number, values: Int32Array): boolean {
    const { fields, rows } = this;
    for (let i = 0; i < fields.length; i++) if (rows[at + i] !== values[fields[i]]) return false;
    return true;
  }
}
