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
  private size = 0;
  /** Open addressing. For each slot: the hash of a row, and its index plus one. */
  private slots = new Int32Array(FIRST_CAPACITY * 4);

  constructor(kind: EventKind) {
    this.fields = storedFields(kind);
    this.width = this.fields.length + 1;
    this.rows = new Int32Array(FIRST_CAPACITY * this.width);
  }

  add(values: Int32Array, count: number): void {
    const { fields, width, slots, rows } = this;
    const hash = keyOf(values, fields);
    const mask = slots.length - 1;
    let slot = (hash << 1) & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      const at = (slots[slot + 1] - 1) * width;
      if (slots[slot] !== hash || !this.holds(at, values)) continue;
      rows[at + width - 1] += count;
      return;
    }
    let at = this.size * width;
    for (let i = 0; i < fields.length; i++) rows[at++] = values[fields[i]];
    rows[at] = count;
    slots[slot] = hash;
    slots[slot + 1] = ++this.size;
    if (this.size * width === rows.length) this.grow();
  }

  /** A copy, which later events leave as it is. */
  counts(): EventCounts {
    return { size: this.size, rows: this.rows.slice(0, this.size * this.width) };
  }

  private holds(at: number, values: Int32Array): boolean {
    const { fields, rows } = this;
    for (let i = 0; i < fields.length; i++) if (rows[at + i] !== values[fields[i]]) return false;
    return true;
  }

  private grow(): void {
    const slots = new Int32Array(this.slots.length * 2);
    const mask = slots.length - 1;
    for (let from = 0; from < this.slots.length; from += 2) {
      if (this.slots[from + 1] === 0) continue;
      let slot = (this.slots[from] << 1) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = this.slots[from];
      slots[slot + 1] = this.slots[from + 1];
    }
    this.rows = doubled(this.rows);
    this.slots = slots;
  }
}
