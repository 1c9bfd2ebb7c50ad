import type { Source } from '../formats/read/read.ts';

/** A browser delivers files in megabytes, which would keep the first sentence waiting. */
const PIECE = 64 * 1024;

/** A file as the readers take it. `onBytes` hears of each piece read. */
export function sourceOf(file: File, onBytes?: (count: number) => void): Source {
  async function* chunks(): AsyncGenerator<Uint8Array> {
    // Safari's streams cannot be iterated.
    const reader = file.stream().getReader();
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      for (let start = 0; start < next.value.length; start += PIECE) {
        const piece = next.value.subarray(start, start + PIECE);
        onBytes?.(piece.length);
        yield piece;
      }
    }
  }
  return { name: file.name, chunks: chunks() };
}
