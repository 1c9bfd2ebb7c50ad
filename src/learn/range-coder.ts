// An adaptive binary range coder. Deflate knows nothing of what one column of a table says about
// the next, and needs more than twice the room for the counts.
import { doubled } from '../base/arrays.ts';
import { join } from '../base/symbols.ts';

const FULL_RANGE = 1 << 24;
const MIN_RANGE = 1 << 16;
const TABLE_SIZE = 1 << 19;
/** A number's length, and so many of its leading bits, are predicted; the rest are noise. */
const PREDICTED_BITS = 5;
const NODES = 64 + (34 << PREDICTED_BITS);
/** A probability has 16 bits, of which the last three count its first updates, to learn quickly. */
const EVEN = 1 << 15;
const SLOWEST = 4;

/** Writes or reads numbers. As the calls are the same both ways, a format is described only once. */
export abstract class RangeCoder {
  protected range = FULL_RANGE;
  private readonly chances = new Uint16Array(TABLE_SIZE + NODES).fill(EVEN);

  /** Codes an unsigned 32-bit number, and returns it. A decoder ignores `value`. */
  number(context: number, value: number): number {
    const base = join(context, 0) & (TABLE_SIZE - 1);
    const bits = 32 - Math.clz32(value);
    let length = 0;
    while (length < 32 && this.learn(base + length, Number(length < bits))) length++;
    let result = Math.min(length, 1);
    const tree = base + 32 + (length <= PREDICTED_BITS ? 1 << length : length << PREDICTED_BITS);
    for (let rest = length - 2; rest >= 0; rest--) {
      const bit = (value >>> rest) & 1;
      const predicted = result >>> PREDICTED_BITS === 0;
      result = (result << 1) | (predicted ? this.learn(tree + result, bit) : this.code(EVEN, bit));
    }
    return result;
  }

  flag(context: number, value: boolean): boolean {
    return this.learn(join(context, 1) & (TABLE_SIZE - 1), Number(value)) === 1;
  }

  private learn(node: number, value: number): number {
    const state = this.chances[node];
    const bit = this.code(state | 7, value);
    const updates = state & 7;
    const chance = state + (((bit ? 0xff00 : 0x100) - state) >> (updates + 1));
    this.chances[node] = (chance & ~7) | (updates < SLOWEST ? updates + 1 : updates);
    return bit;
  }

  /** `chance` is that of a 1, in 65,536ths. */
  protected abstract code(chance: number, bit: number): number;
}

export class RangeEncoder extends RangeCoder {
  private output = new Uint8Array(1024);
  private length = 0;
  private low = 0;

  finish(): Uint8Array {
    for (let i = 0; i < 3; i++) this.shift();
    return this.output.slice(0, this.length);
  }

  protected code(chance: number, bit: number): number {
    const bound = ((this.range * chance) / 65536) | 0;
    if (bit) this.range = bound;
    else {
      this.low += bound;
      this.range -= bound;
    }
    for (; this.range < MIN_RANGE; this.range <<= 8) this.shift();
    return bit;
  }

  private shift(): void {
    if (this.length === this.output.length) this.output = doubled(this.output);
    // A carry runs back through the bytes that are full.
    if (this.low >= FULL_RANGE) for (let i = this.length - 1; this.output[i]++ === 255;) i--;
    this.output[this.length++] = this.low >>> 16;
    this.low = (this.low & 0xffff) << 8;
  }
}

export class RangeDecoder extends RangeCoder {
  private readonly input: Uint8Array;
  private at = 0;
  private offset = 0;

  constructor(input: Uint8Array) {
    super();
    this.input = input;
    for (let i = 0; i < 3; i++) this.shift();
  }

  protected code(chance: number): number {
    const bound = ((this.range * chance) / 65536) | 0;
    const bit = Number(this.offset < bound);
    if (bit) this.range = bound;
    else {
      this.offset -= bound;
      this.range -= bound;
    }
    for (; this.range < MIN_RANGE; this.range <<= 8) this.shift();
    return bit;
  }

  private shift(): void {
    if (this.at === this.input.length) throw new RangeError('a table ends too soon');
    this.offset = (this.offset << 8) | this.input[this.at++];
  }
}
