// Reads a .zip from its start, as a pipe must be. fflate's own reader checks no checksum, does not
// know a locked file, and passes over a member whose header is damaged.
import { Inflate } from 'fflate';
import { InputError } from '../../base/input-error.ts';
import { asCharacters, type ByteReader, type Chunks } from './bytes.ts';
import { decodeFileName } from './encoding.ts';
import { DamagedError, NoTreesError } from './errors.ts';
import { addToCrc, PACKED_PIECE } from './gunzip.ts';
import type { Source } from './reading.ts';

/** Folders, and what macOS and Windows leave in them. */
const CLUTTER = /\/$|(^|\/)(__MACOSX\/|\.[^./]|Thumbs\.db$|desktop\.ini$)/;
/** Spreadsheets and word processors' files are archives too. */
const OFFICE = /^(\[Content_Types\]\.xml$|mimetype$|_rels\/|docProps\/|(xl|word|ppt)\/.*\.xml)/;
const SIGNATURES = { member: 0x04034b50, listed: 0x02014b50, descriptor: 0x08074b50 };
const ENDS = [0x06054b50, 0x06064b50];
const FLAGS = { encrypted: 1, descriptor: 8 };
const METHODS = { stored: 0, deflated: 8 };
/** A descriptor may have a signature, and its sizes have 32 or 64 bits. */
const DESCRIPTORS = [24, 20, 16, 12];

const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** The packed size of a zip64 member, from its extra fields. */
function largeSize(extra: DataView): number {
  for (let at = 0; at + 20 <= extra.byteLength; at += 4 + extra.getUint16(at + 2, true))
    if (extra.getUint16(at, true) === 1) return Number(extra.getBigUint64(at + 12, true));
  return Infinity;
}

/** A descriptor stands before the next header, and gives its own distance from the data's start. */
function findDescriptor(
  bytes: Uint8Array,
  before: number,
): { at: number; end: number; crc: number } | null {
  const view = viewOf(bytes);
  for (
    let end = bytes.indexOf(0x50);
    end >= 0 && end + 4 <= bytes.length;
    end = bytes.indexOf(0x50, end + 1)
  ) {
    const next = view.getUint32(end, true);
    if (next !== SIGNATURES.member && next !== SIGNATURES.listed) continue;
    for (const length of DESCRIPTORS) {
      const [at, signed] = [end - length, length % 8 === 0];
      if (at < 0 || (signed && view.getUint32(at, true) !== SIGNATURES.descriptor)) continue;
      const sums = signed ? at + 4 : at;
      if (view.getUint32(sums + 4, true) === (before + at) >>> 0)
        return { at, end, crc: view.getInt32(sums, true) };
    }
  }
  return null;
}

/** The files of an archive in its order. Each must be read or dropped before the next is taken. */
export async function* unzip(archive: string, reader: ByteReader): AsyncGenerator<Source> {
  async function take(length: number): Promise<Uint8Array> {
    const bytes = await reader.take(length);
    if (bytes.length < length) throw new DamagedError(archive, 'cut');
    return bytes;
  }

  /** `size` is null if a descriptor follows, and then `member` gets its checksum from there. */
  async function* packed(size: number | null, member: { crc: number }): Chunks {
    for (let done = 0; size === null || done < size;) {
      const ahead = await reader.peek(PACKED_PIECE + DESCRIPTORS[0] + 4);
      const descriptor = size === null ? findDescriptor(ahead, done) : null;
      const length =
        descriptor?.at ?? Math.min(PACKED_PIECE, (size ?? Infinity) - done, ahead.length || 1);
      yield await take(length);
      done += length;
      if (!descriptor) continue;
      member.crc = descriptor.crc;
      return void (await take(descriptor.end - length));
    }
  }

  async function* unpacked(
    name: string,
    header: DataView,
    extra: DataView,
  ): AsyncGenerator<Uint8Array> {
    const member = { crc: header.getInt32(10, true) };
    const given = header.getUint32(14, true);
    const size = given === 0xffffffff ? largeSize(extra) : given;
    const pieces: Uint8Array[] = [];
    const inflate =
      header.getUint16(4, true) === METHODS.deflated && new Inflate((data) => pieces.push(data));
    let crc = 0;
    for await (const piece of packed(
      header.getUint16(2, true) & FLAGS.descriptor ? null : size,
      member,
    )) {
      try {
        if (inflate) inflate.push(piece);
        else pieces.push(piece);
      } catch {
        throw new DamagedError(name, 'garbled');
      }
      for (const data of pieces) crc = addToCrc(crc, data);
      yield* pieces.splice(0);
    }
    if (crc !== member.crc) throw new DamagedError(name, 'checksum');
  }

  const nextSignature = async (): Promise<number> => viewOf(await take(4)).getUint32(0, true);
  try {
    /** No checksum covers a name, but the list at the end repeats it. */
    const names: string[] = [];
    let signature = await nextSignature();
    for (; signature === SIGNATURES.member; signature = await nextSignature()) {
      const header = viewOf(await take(26));
      const rawName = await take(header.getUint16(22, true));
      const extra = viewOf(await take(header.getUint16(24, true)));
      const path = decodeFileName(rawName).replaceAll('\\', '/');
      refuseUnreadable(archive, path, header);
      names.push(asCharacters(rawName));
      const name = `${archive}/${path}`;
      const bytes = unpacked(name, header, extra);
      // With no `return`, so that a file that is dropped is still read to its end, and checked.
      const chunks = { [Symbol.asyncIterator]: () => ({ next: () => bytes.next() }) };
      if (!CLUTTER.test(path)) yield { name, chunks };
      while (!(await bytes.next()).done);
    }
    const listed: string[] = [];
    for (; signature === SIGNATURES.listed; signature = await nextSignature()) {
      const header = viewOf(await take(42));
      listed.push(asCharacters(await take(header.getUint16(24, true))));
      await take(header.getUint16(26, true) + header.getUint16(28, true));
    }
    if (!ENDS.includes(signature) || listed.sort().join('\0') !== names.sort().join('\0'))
      throw new DamagedError(archive, 'garbled');
  } finally {
    await reader.close();
  }
}

function refuseUnreadable(archive: string, path: string, header: DataView): void {
  if (OFFICE.test(path))
    throw new NoTreesError(archive, 'is a spreadsheet or another office document');
  if (header.getUint16(2, true) & FLAGS.encrypted)
    throw new InputError(`${archive} is encrypted. Unpack it with its password first.`);
  if (!Object.values(METHODS).includes(header.getUint16(4, true)))
    throw new InputError(`${archive} is packed with another method than Deflate. Unpack it first.`);
}
