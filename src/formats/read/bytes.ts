import { strFromU8 } from 'fflate';
import { concat } from '../../base/arrays.ts';

export type Chunks = AsyncIterable<Uint8Array>;

/** One character for each byte. */
export const asCharacters = (bytes: Uint8Array): string => strFromU8(bytes, true);

/** A number with its lowest byte first. NaN if the bytes do not reach so far. */
export function numberAt(bytes: Uint8Array, at: number, size = 4): number {
  return size === 0 ? 0 : bytes[at] + 256 * numberAt(bytes, at + 1, size - 1);
}

/** Reads a stream by lengths of its own choice. */
export class ByteReader {
  private readonly source: AsyncIterator<Uint8Array>;
  private held: Uint8Array = new Uint8Array(0);

  constructor(chunks: Chunks) {
    this.source = chunks[Symbol.asyncIterator]();
  }

  /** The next bytes, which stay unread. They are fewer only at the end. */
  async peek(length: number): Promise<Uint8Array> {
    for (let next; this.held.length < length && !(next = await this.source.next()).done;)
      this.held = concat(this.held, next.value);
    return this.held.subarray(0, length);
  }

  async take(length: number): Promise<Uint8Array> {
    const bytes = await this.peek(length);
    this.held = this.held.subarray(bytes.length);
    return bytes;
  }

  /** All that is unread, in pieces of at most `size`, so that no step takes much time or memory. */
  async *rest(size = Infinity): Chunks {
    while ((await this.peek(1)).length > 0) yield await this.take(Math.min(size, this.held.length));
  }

  async close(): Promise<void> {
    await this.source.return?.();
  }
}
