import { concat } from '../../base/arrays.ts';

export type Chunks = AsyncIterable<Uint8Array>;

/** One character for each byte. */
export function asCharacters(bytes: Uint8Array): string {
  let text = '';
  for (let i = 0; i < bytes.length; i += 4096)
    text += String.fromCharCode(...bytes.subarray(i, i + 4096));
  return text;
}

/** Cuts large chunks up, so that no one step takes much time or memory. */
export async function* inPieces(chunks: Chunks, size: number): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks)
    for (let i = 0; i < chunk.length; i += size) yield chunk.subarray(i, i + size);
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
    while (this.held.length < length) {
      const next = await this.source.next();
      if (next.done) break;
      this.held = concat(this.held, next.value);
    }
    return this.held.subarray(0, length);
  }

  async take(length: number): Promise<Uint8Array> {
    const bytes = await this.peek(length);
    this.held = this.held.subarray(bytes.length);
    return bytes;
  }

  /** All that is unread. */
  async *rest(): AsyncGenerator<Uint8Array> {
    try {
      while ((await this.peek(1)).length > 0) yield await this.take(this.held.length);
    } finally {
      await this.close();
    }
  }

  async close(): Promise<void> {
    await this.source.return?.();
  }
}
