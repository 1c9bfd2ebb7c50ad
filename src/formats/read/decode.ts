import type { Source } from './read.ts';

export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes);
}

export async function* readLines(source: Source): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  let rest = '';
  for await (const chunk of source.chunks) {
    const lines = (rest + decoder.decode(chunk, { stream: true })).split(/\r?\n/);
    rest = lines.pop() ?? '';
    yield* lines;
  }
  if (rest) yield rest;
}
