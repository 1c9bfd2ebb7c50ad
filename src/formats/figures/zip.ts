import { Zip, ZipDeflate } from 'fflate';
import { InputError } from '../../base/input-error.ts';

export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** A zip counts its members in 16 bits, and its bytes in 32. */
const MOST_MEMBERS = 0xffff;
const MOST_BYTES = 0xffffffff;

/** A zip archive, piece by piece, so that only one member need be in memory. */
export async function* zipFiles(files: AsyncIterable<NamedBytes>): AsyncGenerator<Uint8Array> {
  const pieces: Uint8Array[] = [];
  let [members, size] = [0, 0];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    size += piece.length;
    pieces.push(piece);
  });
  for await (const { name, bytes } of files) {
    const member = new ZipDeflate(name);
    zip.add(member);
    member.push(bytes, true);
    if (++members > MOST_MEMBERS || size > MOST_BYTES)
      throw new InputError('A zip holds at most 65,535 figures and 4 GB. Export fewer at a time.');
    yield* pieces.splice(0);
  }
  zip.end();
  yield* pieces;
}
