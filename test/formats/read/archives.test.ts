import { gzipSync, strToU8, Zip, ZipDeflate, ZipPassThrough, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../../src/base/input-error.ts';
import { readLines } from '../../../src/formats/read/decode.ts';
import { readBatches, type Reading, type Source } from '../../../src/formats/read/read.ts';
import { sourceOf as sourceOfFile } from '../../../src/worker/sources.ts';
import { DOGS, OWLS, shown, sourceOf, streamed } from './support.ts';

const mtime = 1e12;
const gz = (text: string) => gzipSync(strToU8(text), { mtime });
const FILES = { 'a.mrg': strToU8(`${DOGS}\n`), 'b.mrg': strToU8(`${OWLS}\n`) };

/** As a program writes to a pipe: each member's checksum and size follow it. */
function piped(files: Record<string, Uint8Array>, ...Members: (typeof ZipPassThrough)[]) {
  const parts: Uint8Array[] = [];
  const zip = new Zip((_, data) => parts.push(data));
  for (const [i, [name, bytes]] of Object.entries(files).entries()) {
    const member = Object.assign(new (Members[i] ?? Members[0])(name), { mtime });
    zip.add(member);
    member.push(bytes, true);
  }
  zip.end();
  return Buffer.concat(parts);
}

/** The trees, or null for a clear error. */
async function outcome(source: Source) {
  const trees: string[] = [];
  try {
    for await (const batch of readBatches(source)) trees.push(...batch.map(shown));
    return trees;
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

async function namesIn(bytes: Uint8Array) {
  const readings: Reading[] = [];
  await streamed(bytes, 99, { onReading: (reading) => readings.push(reading) });
  return readings.map(({ file }) => file);
}

describe.each(
  Object.entries({
    'a .zip': [
      zipSync({ a: [FILES['a.mrg'], { level: 0 }], b: FILES['b.mrg'] }, { mtime }),
      [DOGS, OWLS],
    ],
    'a piped .zip': [piped(FILES, ZipPassThrough, ZipDeflate), [DOGS, OWLS]],
    'a .gz of three members': [
      Buffer.concat([DOGS, OWLS, OWLS].map((tree) => gz(`${tree}\n`))),
      [DOGS, OWLS, OWLS],
    ],
    'a padded .gz': [Buffer.concat([gz(DOGS), Buffer.alloc(9)]), [DOGS]],
  } as Record<string, [Uint8Array, string[]]>),
)('%s', (_, [archive, trees]) => {
  it('gives the same trees or an error, whichever bit is flipped', async () => {
    expect(await outcome(sourceOf(archive))).toEqual(trees);
    for (let bit = 0; bit < archive.length * 8; bit++) {
      const bytes = Uint8Array.from(archive);
      bytes[bit >> 3] ^= 1 << (bit & 7);
      // The page gets a file whole, and a pipe may bring it in any pieces.
      const source = bit % 2 ? sourceOfFile(new File([bytes], 'in')) : sourceOf(bytes, 50);
      expect((await outcome(source)) ?? trees, `bit ${bit}`).toEqual(trees);
    }
  });
});

describe('a .zip', () => {
  it('names its damaged member, and gives none of its text', async () => {
    const bytes = Buffer.from(zipSync(FILES, { level: 0 }));
    bytes.write('Oils', bytes.indexOf('Owls'));
    const lines: string[] = [];
    const read = async () => {
      for await (const line of readLines(sourceOf(bytes))) lines.push(line);
    };
    await expect(read()).rejects.toThrow('in/b.mrg is damaged: its checksum is wrong');
    expect(lines).toEqual([DOGS]);
  });

  it('has even a large member checked that was left unread', async () => {
    const picture = Buffer.concat([Buffer.from('\x89PNG', 'latin1'), Buffer.alloc(400_000)]);
    const bytes = zipSync({ picture, ...FILES }, { level: 0 });
    expect(await outcome(sourceOf(bytes))).toEqual([DOGS, OWLS]);
    await expect(streamed(bytes.with(399_000, 1))).rejects.toThrow(/picture is damaged/);
  });

  it('may hold another, in a pipe too', async () => {
    const files = { inner: piped(FILES, ZipPassThrough), empty: new Uint8Array(0) };
    expect(await outcome(sourceOf(piped(files, ZipPassThrough), 7))).toEqual([DOGS, OWLS]);
  });

  it.each([
    [6, 1, /in is encrypted/],
    [8, 12, /another method than Deflate/],
  ])('is named for what it is if byte %i is %i', (at, value, message) =>
    expect(streamed(zipSync(FILES).with(at, value))).rejects.toThrow(message),
  );

  it.each([
    [Buffer.from('été'), 'été'],
    [Buffer.from('B\x84r\xe1e', 'latin1'), 'Bärße'],
  ])('has its names read without the flag for UTF-8 (%#)', async (raw, name) => {
    const bytes = Buffer.from(zipSync({ xxxxx: FILES['a.mrg'] }));
    for (let at; (at = bytes.indexOf('xxxxx')) >= 0;) raw.copy(bytes, at);
    expect(await namesIn(bytes)).toEqual([`in/${name}`]);
  });

  it('has the example in its README left out', async () => {
    const bytes = zipSync({ 'c/README.md': FILES['b.mrg'], 'c/a.mrg': FILES['a.mrg'] });
    expect(await outcome(sourceOf(bytes))).toEqual([DOGS]);
    expect(await namesIn(bytes)).toEqual(['in/c/a.mrg', 'in/c/README.md']);
  });
});
