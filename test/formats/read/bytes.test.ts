import { gzipSync, strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { decodeStream, readLines } from '../../../src/formats/read/decode.ts';
import { readSource, type Reading } from '../../../src/formats/read/read.ts';
import { DOGS, entriesOf, OWLS, shown, sourceOf, streamed, wordsOf } from './support.ts';

const TEXT = '(S\n  (NP (NNP Zoë) (POS ’s))\n  (NN €5))\n(S (NN café)\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const windows1252 = (text: string) =>
  Buffer.from(text.replace('’', '\x92').replace('€', '\x80'), 'latin1');
const gz = (text: string) => gzipSync(strToU8(text));

describe('decoding', () => {
  it.each(
    Object.entries({
      'UTF-8 with a byte-order mark': Buffer.from(`\ufeff${TEXT}`),
      'UTF-16LE': utf16(`\ufeff${TEXT}`),
      'UTF-16BE': utf16(`\ufeff${TEXT}`).swap16(),
      'UTF-16LE with no mark': utf16(TEXT),
      'UTF-16BE with no mark': utf16(TEXT).swap16(),
      'Windows-1252': windows1252(TEXT),
      'Windows line ends': Buffer.from(TEXT.replaceAll('\n', '\r\n')),
      'old Mac line ends': Buffer.from(TEXT.replaceAll('\n', '\r')),
    }),
  )('gives the same trees and places from %s', async (_, bytes) => {
    let text = '';
    for await (const piece of decodeStream(sourceOf(bytes))) text += piece;
    expect(text).toBe(TEXT);
    for (const size of [1, 3, 1000]) expect(await streamed(bytes, size)).toEqual(entriesOf(TEXT));
  });

  it('turns to Windows-1252 when the first odd byte comes late, and says so', async () => {
    const readings: Reading[] = [];
    const bytes = windows1252(`${DOGS}\n`.repeat(3000) + '(NP (NN café))');
    const entries = await streamed(bytes, 4096, { onReading: (reading) => readings.push(reading) });
    expect([entries.length, wordsOf(entries[3000])]).toEqual([3001, 'café']);
    expect(readings[0].notes).toEqual([expect.stringContaining('Windows-1252')]);
  });

  it('gives the lines of a packed text', async () => {
    const lines = [];
    for await (const line of readLines(sourceOf(gz('\ufeffOne.\r\n\r\nTwo.'), 2))) lines.push(line);
    expect(lines).toEqual(['One.', '', 'Two.']);
  });

  it.each([
    ['%PDF-1.7\n1 0 obj (S (NP a) (VP b))', /is a PDF\. Stemma expects/],
    ['', /is empty/],
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /is a spreadsheet/],
    [
      zipSync({ '[Content_Types].xml': strToU8('<a/>'), 'xl/a.xml': strToU8(DOGS) }),
      /is a spreadsheet/,
    ],
    [Buffer.from('89504e470d0a1a0a', 'hex'), /is a picture/],
    [Uint8Array.from({ length: 99 }, (_, i) => (i * 7) % 23), /is not a text file/],
    [zipSync({}), /holds no file with trees/],
  ])('refuses what is not text (%#)', async (content, message) => {
    await expect(streamed(content)).rejects.toMatchObject({
      prose: false,
      message: expect.stringMatching(message),
    });
  });
});

describe('unpacking', () => {
  it.each([1, 7, 1000])('reads joined and padded .gz files in chunks of %i', async (size) => {
    const bytes = Buffer.concat([gz(`${DOGS}\n`), gz(''), gz(OWLS), Buffer.alloc(20)]);
    expect((await streamed(bytes, size)).map(shown)).toEqual([DOGS, OWLS]);
  });

  it('reports a .gz that is cut anywhere, or has a wrong checksum', async () => {
    const bytes = gz(`${DOGS}\n${OWLS}\n`);
    for (let length = 2; length < bytes.length; length++)
      await expect(streamed(bytes.subarray(0, length))).rejects.toThrow(/cut short or damaged/);
    await expect(streamed(bytes.with(-6, bytes.at(-6)! ^ 1))).rejects.toThrow(/damaged/);
  });

  it('gives the sentences before the cut', async () => {
    const seen = [];
    const read = async () => {
      for await (const entry of readSource(sourceOf(gz(`${DOGS}\n${OWLS}\n`).subarray(0, -4))))
        seen.push(shown(entry));
    };
    await expect(read()).rejects.toThrow(/cut short/);
    expect(seen).toEqual([DOGS, OWLS]);
  });

  const archive = zipSync({
    README: strToU8('Some trees (ours).'),
    'logo.png': Buffer.from('89504e470d0a1a0a'.repeat(99), 'hex'),
    'a/one.mrg': strToU8(DOGS),
    '__MACOSX/a/._one.mrg': strToU8(DOGS),
    'a/two.mrg.gz': gz(`${OWLS}\n(S (NN x)`),
  });

  it.each([5, 65_536])('reads the files of a .zip in order, in chunks of %i', async (size) => {
    const readings: string[] = [];
    const entries = await streamed(archive, size, {
      onReading: ({ file, layout }) => readings.push(`${file}: ${layout}`),
    });
    expect(entries.map(shown)).toEqual([DOGS, OWLS, 'malformed']);
    expect(entries[2].problem).toMatchObject({ file: 'in/a/two.mrg.gz', line: 2 });
    expect(readings).toEqual([
      'in/a/one.mrg: Penn-style brackets',
      'in/a/two.mrg.gz: Penn-style brackets',
      'in/README: no trees',
      'in/logo.png: no trees',
    ]);
  });

  it('reports a .zip that is cut short', async () => {
    for (const length of [10, 200, archive.length - 30])
      await expect(streamed(archive.subarray(0, length))).rejects.toThrow(/cut short/);
  });

  it('counts the bytes after unpacking, over all the files', async () => {
    const text = strToU8(`${DOGS}\n`.repeat(100));
    expect(await streamed(gzipSync(text), 99, { maxBytes: text.length })).toHaveLength(100);
    for (const bytes of [gzipSync(Buffer.concat([text, text])), zipSync({ a: text, b: text })])
      await expect(streamed(bytes, 99, { maxBytes: text.length })).rejects.toThrow(
        /more than 4200 bytes/,
      );
  });
});
