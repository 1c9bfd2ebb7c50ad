import { InputError } from '../../base/input-error.ts';
import { asCharacters, peek, type Chunks } from './bytes.ts';
import { gunzip } from './gunzip.ts';
import type { Source } from './reading.ts';
import { unzip } from './unzip.ts';

/** An archive can hold itself. */
const MAX_WRAPPINGS = 4;

export function tooLarge(name: string, maxBytes: number): InputError {
  const limit = maxBytes >= 2 ** 20 ? `${Math.round(maxBytes / 2 ** 20)} MB` : `${maxBytes} bytes`;
  return new InputError(
    `${name} holds more than ${limit} of text, which is the limit here. ` +
      'Split it, or use the stemma command, which takes files of any size.',
  );
}

/** The plain files in a source, which is known for a .gz or .zip by its first bytes. */
export function unpack(source: Source, maxBytes = Infinity): AsyncGenerator<Source> {
  let total = 0;
  async function* counted(chunks: Chunks): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      total += chunk.length;
      if (total > maxBytes) throw tooLarge(source.name, maxBytes);
      yield chunk;
    }
  }

  async function* open({ name, chunks: packed }: Source, depth: number): AsyncGenerator<Source> {
    if (depth > MAX_WRAPPINGS) throw new InputError(`${name} is packed too many times over.`);
    const { head, chunks } = await peek(packed, 4);
    const magic = asCharacters(head);
    if (magic.startsWith('\x1f\x8b'))
      yield* open({ name, chunks: gunzip(name, chunks) }, depth + 1);
    else if (magic === 'PK\x03\x04' || magic === 'PK\x05\x06')
      for await (const member of unzip({ name, chunks })) yield* open(member, depth + 1);
    else yield { name, chunks: counted(chunks) };
  }
  return open(source, 0);
}
