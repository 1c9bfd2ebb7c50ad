const FIRST_CAPACITY = 64;

/**
 * An open-addressing table from 32-bit keys to a few integers each. A key and its values lie side
 * by side in one array, so that a look-up costs one cache miss. A Map takes five times the memory.
 */
export class KeyTable {
  /** For each slot its key, or 0 if it is free, and then its values. Replaced when it grows. */
  cells: Int32Array;
  size = 0;
  private readonly stride: number;
  private mask = FIRST_CAPACITY - 1;

  /** It has room for so many `keys` before it must grow. */
  constructor(valuesPerKey: number, keys = 0) {
    this.stride = valuesPerKey + 1;
    while (keys * 3 > this.mask * 2) this.mask = this.mask * 2 + 1;
    this.cells = new Int32Array((this.mask + 1) * this.stride);
  }

  /** Where the key's values start in `cells`. They read as 0 if the key is absent. */
  find(key: number): number {
    const { cells, mask, stride } = this;
    const stored = key || 1;
    let slot = stored & mask;
    while (cells[slot * stride] !== stored && cells[slot * stride] !== 0) slot = (slot + 1) & mask;
    return slot * stride + 1;
  }

  /** The key's first value, or 0. */
  get(key: number): number {
    return this.cells[this.find(key)];
  }

  /** Like `find`, but adds the key if it is absent. Read `cells` only afterwards. */
  claim(key: number): number {
    const at = this.find(key);
    if (this.cells[at - 1] !== 0) return at;
    if (this.size * 3 > this.mask * 2) {
      this.grow();
      return this.claim(key);
    }
    this.cells[at - 1] = key || 1;
    this.size++;
    return at;
  }

  set(key: number, value: number): void {
    const at = this.claim(key);
    this.cells[at] = value;
  }

  /** Visits each key with its first value, in no particular order. */
  forEach(visit: (key: number, value: number) => void): void {
    const { cells, stride } = this;
    for (let at = 0; at < cells.length; at += stride)
      if (cells[at] !== 0) visit(cells[at], cells[at + 1]);
  }

  private grow(): void {
    const { cells: old, stride } = this;
    this.mask = this.mask * 2 + 1;
    this.cells = new Int32Array(old.length * 2);
    for (let from = 0; from < old.length; from += stride) {
      if (old[from] === 0) continue;
      const to = this.find(old[from]) - 1;
      for (let i = 0; i < stride; i++) this.cells[to + i] = old[from + i];
    }
  }
}
