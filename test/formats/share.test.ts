import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeShare, encodeShare } from '../../src/formats/share.ts';
import { SEEDED } from '../support/arbitrary.ts';
import { anySentence, RAIN, versionFixture } from './support.ts';

const SHARE = { sentence: RAIN, view: { notation: 'stemma', tags: true } };
const linkOf = (bytes: Buffer) => `share=1.${bytes.toString('base64url')}`;

describe('a link', () => {
  it('holds any sentence and its view, in characters that a URL leaves alone', () => {
    fc.assert(
      fc.property(anySentence, (sentence) => {
        const fragment = encodeShare({ ...SHARE, sentence });
        expect(fragment).toMatch(/^share=1\.[\w-]+$/);
        expect(decodeShare(`#${fragment}`)).toEqual({ ...SHARE, sentence });
      }),
      SEEDED,
    );
  });

  it('opens the fixture of version 1', () => {
    expect(decodeShare(versionFixture('share-1.txt').toString().trim())).toEqual(SHARE);
  });

  it('is refused if it is newer, or cut anywhere', () => {
    const fragment = encodeShare(SHARE);
    expect(() => decodeShare('share=2.anything')).toThrow(/newer Stemma/);
    for (let end = 0; end < fragment.length; end++)
      expect(() => decodeShare(fragment.slice(0, end))).toThrow(/cut short or damaged/);
  });

  it('is refused if its structure is malformed', () => {
    const sentence = { ...RAIN, tds: { ...RAIN.tds!, blocks: [] } };
    expect(() => decodeShare(encodeShare({ ...SHARE, sentence }))).toThrow(/it has no block/);
  });

  it('is refused if it unpacks to too much, whether or not it admits its size', () => {
    const bomb = gzipSync(JSON.stringify(SHARE) + ' '.repeat(17 * 2 ** 20));
    expect(() => decodeShare(linkOf(bomb))).toThrow(/damaged/);
    bomb.writeUInt32LE(5000, bomb.length - 4);
    expect(() => decodeShare(linkOf(bomb))).toThrow(/damaged/);
  });
});
