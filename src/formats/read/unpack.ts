import { InputError } from '../../base/input-error.ts';
import { asCharacters, ByteReader, type Chunks } from './bytes.ts';
import { DamagedError } from './errors.ts';
import { gunzip } from './gunzip.ts';
import type { Source } from './reading.ts';
import { unzip } from './unzip.ts';

/** An archive can hold itself. */
const MAX_WRAPPINGS = 4;
const HELD_BYTES = 2 ** 18;

export function tooLarge(name: string, maxBytes: number): InputError {
  const limit = maxBytes >= 2 ** 20 ? `${Math.round(maxBytes / 2 ** 20)} MB` : `${maxBytes} bytes`;
  return new InputError(
    `${name} holds more than ${limit} of text, which is the limit here. ` +
      'Split it, or use the stemma command, which takes files of any size.',
  );
}

/** A checksum comes last. So a small file is checked before any of it is read, unless it is cut. */
async function* heldBack(chunks: Chunks): Chunks {
  const held: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of chunks) {
      held.push(chunk);
      if ((size += chunk.length) > HELD_BYTES) yield* held.splice(0);
    }
  } catch (error) {
    if (error instanceof DamagedError && error.cut) yield* held;
    throw error;
  }
  yield* held;
}

/** The plain files in a source, which is known for a .gz or .zip by its first bytes. */
export function unpack(source: Source, maxBytes = Infinity): AsyncGenerator<Source> {
  let total = 0;
  async function* counted(chunks: Chunks): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      if ((total += chunk.length) > maxBytes) throw tooLarge(source.name, maxBytes);
      yield chunk;
    }
  }

  async function* open({ name, chunks }: Source, depth: number): AsyncGenerator<Source> {
    if (depth > MAX_WRAPPINGS) throw new InputError(`${name} is packed too many times over.`);
    const reader = new ByteReader(chunks);
    try {
      const magic = asCharacters(await reader.peek(4));
      if (magic.startsWith('\x1f\x8b'))
        yield* open({ name, chunks: heldBack(gunzip(name, reader)) }, depth + 1);
      else if (magic === 'PK\x03\x04' || magic === 'PK\x05\x06')
        for await (const member of unzip(name, reader))
          yield* open({ ...member, chunks: heldBack(member.chunks) }, depth + 1);
      else yield { name, chunks: counted(reader.rest()) };
    } finally {
      await reader.close();
    }
  }
  return open(source, 0);
}
