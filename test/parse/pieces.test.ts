import { describe, expect, it } from 'vitest';
import { parseInPieces } from '../../src/parse/pieces.ts';

const cutting = {
  longest: 7,
  piece: { least: 2, most: 6, last: 2 },
  places: [
    ['after', /;/],
    ['after', /,/],
    ['before', /&/],
  ],
  join: (pieces) => ({ text: pieces.map(({ text }) => text).join('|') }),
};

const parse = (text) =>
  parseInPieces([...text], 2, cutting, (start, end, k) => {
    const piece = text.slice(start, end);
    return Array(k).fill({ text: piece, parser: piece.includes('?') ? 'fallback' : 'nucleus' });
  });

describe('a long sentence', () => {
  it.each([
    ['after the strongest mark', 'ab;c,defg', 'ab;|c,defg'],
    ['after the last of its kind', 'ab,c,defg', 'ab,c,|defg'],
    ['before a conjunction', 'abc&defg', 'abc|&defg'],
    ['as late as may be, past a mark that is too early', 'a;cdefghi', 'a;cdef|ghi'],
    ['so as to leave enough for the last piece', 'abcdefghijklm', 'abcdef|ghijk|lm'],
  ])('is cut %s', (_, text, pieces) => {
    expect(parse(text)).toEqual([{ text: pieces, parser: 'nucleus' }]);
  });

  it('is left whole, with all its candidates, up to the limit', () => {
    expect(parse('abc;def').map(({ text }) => text)).toEqual(['abc;def', 'abc;def']);
  });

  it('is a fallback if any piece is', () => {
    expect(parse('abcdefgh?')[0].parser).toBe('fallback');
  });
});
