import { concat } from '../../base/arrays.ts';
import { Gunzip } from 'fflate';
import { numberAt, type ByteReader, type Chunks } from './bytes.ts';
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

/** fflate checks no trailer, and so would take a cut or damaged file for a whole one. */
export async function* gunzip(name: string, reader: ByteReader): Chunks {
  const unpacked: Uint8Array[] = [];
  let [crc, size, length] = [0, 0, 0];
  /** The last bytes that were read of the current member. */
  let tail: Uint8Array = new Uint8Array(0);
  let stopped = false;
  /** A member ends with its checksum and its size. */
  const isTrailer = (at: number): boolean =>
    numberAt(tail, at) === crc >>> 0 && numberAt(tail, at + 4) === size;
  const stream = new Gunzip((data) => {
    crc = addToCrc(crc, data);
    size = (size + data.length) >>> 0;
    unpacked.push(data);
  });
  stream.onmember = (offset) => {
    const start = tail.length - (length - offset);
    if (!isTrailer(start - 8)) throw new DamagedError(name, 'checksum');
    [crc, size, tail] = [0, 0, tail.subarray(start)];
  };

  for await (const piece of reader.rest(PACKED_PIECE)) {
    // Some programs pad the file with zeros, at which fflate stops.
    if (stopped && piece.every((byte) => byte === 0)) continue;
    tail = concat(tail.subarray(-PACKED_PIECE), piece);
    length += piece.length;
    if (stopped) break;
    try {
      stream.push(piece);
    } catch (error) {
      if (error instanceof DamagedError) throw error;
      stopped = true;
    }
    yield* unpacked.splice(0);
  }
  const at = tail.findIndex((_, i) => i >= 2 && isTrailer(i));
  if (at >= 0 && tail.subarray(at + 8).every((byte) => byte === 0)) return;
  // With its size in place, the trailer is all there.
  const whole = at < 0 && numberAt(tail, tail.length - 4) === size;
  throw new DamagedError(name, whole ? 'checksum' : stopped && at < 0 ? 'garbled' : 'cut');
}
