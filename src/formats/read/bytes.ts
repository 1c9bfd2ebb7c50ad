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

/** Looks at the first bytes of a stream. `chunks` is still the whole of it. */
export async function peek(
  stream: Chunks,
  length: number,
): Promise<{ head: Uint8Array; chunks: Chunks }> {
  const iterator = stream[Symbol.asyncIterator]();
  let taken: Uint8Array = new Uint8Array(0);
  while (taken.length < length) {
    const next = await iterator.next();
    if (next.done) break;
    taken = concat(taken, next.value);
  }
  async function* whole(): AsyncGenerator<Uint8Array> {
    try {
      yield taken;
      for (let next = await iterator.next(); !next.done; next = await iterator.next())
        yield next.value;
    } finally {
      await iterator.return?.();
    }
  }
  return { head: taken.subarray(0, length), chunks: whole() };
}
