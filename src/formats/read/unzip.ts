// Reads a .zip from its start, as a pipe must be. fflate's own reader checks no checksum, does not
// know a locked file, and passes over a member whose header is damaged.
import { Inflate } from 'fflate';
import { InputError } from '../../base/input-error.ts';
import { asCharacters, numberAt, type ByteReader, type Chunks } from './bytes.ts';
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

type Descriptor = Readonly<Record<'start' | 'end' | 'crc', number>>;

/** A member's packed size. That of a zip64 member is in its extra fields. */
function sizeOf(header: Uint8Array, extra: Uint8Array): number {
  if (numberAt(header, 14) !== 0xffffffff) return numberAt(header, 14);
  for (let at = 0; at + 20 <= extra.length; at += 4 + numberAt(extra, at + 2, 2))
    if (numberAt(extra, at, 2) === 1) return numberAt(extra, at + 12, 8);
  return Infinity;
}

/** A descriptor stands before the next header, and gives its own distance from the data's start. */
function findDescriptor(bytes: Uint8Array, before: number): Descriptor | null {
  for (let end = bytes.indexOf(0x50); end >= 0; end = bytes.indexOf(0x50, end + 1)) {
    if (![SIGNATURES.member, SIGNATURES.listed].includes(numberAt(bytes, end))) continue;
    for (const length of DESCRIPTORS) {
      const [start, signed] = [end - length, length % 8 === 0];
      if (start < 0 || (signed && numberAt(bytes, start) !== SIGNATURES.descriptor)) continue;
      const sums = signed ? start + 4 : start;
      if (numberAt(bytes, sums + 4) === (before + start) >>> 0)
        return { start, end, crc: numberAt(bytes, sums) };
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

  async function* unpacked(name: string, header: Uint8Array, extra: Uint8Array): Chunks {
    const size = numberAt(header, 2, 2) & FLAGS.descriptor ? Infinity : sizeOf(header, extra);
    const pieces: Uint8Array[] = [];
    const inflate = header[4] === METHODS.deflated && new Inflate((data) => pieces.push(data));
    let [crc, descriptor]: [number, Descriptor | null] = [0, null];
    for (let done = 0; done < size && !descriptor;) {
      const ahead = await reader.peek(PACKED_PIECE + DESCRIPTORS[0] + 4);
      if (size === Infinity) descriptor = findDescriptor(ahead, done);
      const available = Math.min(PACKED_PIECE, size - done, ahead.length || 1);
      const piece = await take(descriptor?.start ?? available);
      done += piece.length;
      try {
        if (inflate) inflate.push(piece);
        else pieces.push(piece);
      } catch {
        throw new DamagedError(name, 'garbled');
      }
      crc = pieces.reduce(addToCrc, crc);
      yield* pieces.splice(0);
    }
    if (descriptor) await take(descriptor.end - descriptor.start);
    if (crc >>> 0 !== (descriptor?.crc ?? numberAt(header, 10)))
      throw new DamagedError(name, 'checksum');
  }

  /** No checksum covers a name, but the list at the end repeats it. */
  const [names, listed]: string[][] = [[], []];
  let signature = numberAt(await take(4), 0);
  for (; signature === SIGNATURES.member; signature = numberAt(await take(4), 0)) {
    const header = await take(26);
    const rawName = await take(numberAt(header, 22, 2));
    const path = decodeFileName(rawName).replaceAll('\\', '/');
    refuseUnreadable(archive, path, header);
    names.push(asCharacters(rawName));
    const name = `${archive}/${path}`;
    const extra = await take(numberAt(header, 24, 2));
    const bytes = unpacked(name, header, extra)[Symbol.asyncIterator]();
    // With no `return`, so that a file that is dropped is still read to its end, and checked.
    const chunks = { [Symbol.asyncIterator]: () => ({ next: () => bytes.next() }) };
    if (!CLUTTER.test(path)) yield { name, chunks };
    while (!(await bytes.next()).done);
  }
  for (; signature === SIGNATURES.listed; signature = numberAt(await take(4), 0)) {
    const header = await take(42);
    listed.push(asCharacters(await take(numberAt(header, 24, 2))));
    await take(numberAt(header, 26, 2) + numberAt(header, 28, 2));
  }
  if (!ENDS.includes(signature) || listed.sort().join('\0') !== names.sort().join('\0'))
    throw new DamagedError(archive, 'garbled');
}

function refuseUnreadable(archive: string, path: string, header: Uint8Array): void {
  if (OFFICE.test(path))
    throw new NoTreesError(archive, 'is a spreadsheet or another office document');
  if (numberAt(header, 2, 2) & FLAGS.encrypted)
    throw new InputError(`${archive} is encrypted. Unpack it with its password first.`);
  if (!Object.values(METHODS).includes(numberAt(header, 4, 2)))
    throw new InputError(`${archive} is packed with another method than Deflate. Unpack it first.`);
}
