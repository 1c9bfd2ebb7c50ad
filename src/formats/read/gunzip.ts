import { concat } from '../../base/arrays.ts';
import { Gunzip } from 'fflate';
import { asCharacters, inPieces, type Chunks } from './bytes.ts';
import { DamagedError } from './errors.ts';

/** Deflate packs at most a thousand to one, so a piece unpacks to at most 8 MB. */
export const PACKED_PIECE = 8192;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

export function addToCrc(before: number, bytes: Uint8Array): number {
  let crc = ~before;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc;
}

/** Whether the file ends in this checksum and size. Some programs pad it with zeros. */
function endsInTrailer(tail: Uint8Array, crc: number, size: number): boolean {
  const trailer = new DataView(new ArrayBuffer(8));
  trailer.setInt32(0, crc, true);
  trailer.setInt32(4, size, true);
  const at = asCharacters(tail).lastIndexOf(asCharacters(new Uint8Array(trailer.buffer)));
  return at >= 0 && tail.subarray(at + 8).every((byte) => byte === 0);
}

/** fflate does not check the trailer, and so would take a cut or damaged file for a whole one. */
export async function* gunzip(name: string, chunks: Chunks): AsyncGenerator<Uint8Array> {
  const unpacked: Uint8Array[] = [];
  let crc = 0;
  let size = 0;
  let tail: Uint8Array = new Uint8Array(0);
  const stream = new Gunzip((data) => {
    crc = addToCrc(crc, data);
    size = (size + data.length) | 0;
    unpacked.push(data);
  });
  stream.onmember = () => (crc = size = 0);

  for await (const piece of inPieces(chunks, PACKED_PIECE)) {
    tail = concat(tail.subarray(-PACKED_PIECE), piece);
    try {
      stream.push(piece);
    } catch {
      break;
    }
    yield* unpacked.splice(0);
  }
  yield* unpacked;
  if (!endsInTrailer(tail, crc, size))
    throw new DamagedError(`${name} is cut short or damaged: it cannot be unpacked to its end.`);
}
