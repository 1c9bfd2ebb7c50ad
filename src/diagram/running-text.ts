import { isSpaced } from '../tds/spacing.ts';
import { writtenTokens, type Word, type WrittenToken } from '../tds/tds.ts';
import { neighboursOf } from './punctuation.ts';

const CLITIC = /^(n['’]t|['’](s|m|d|re|ve|ll)?)$/i;
const CLOSING = /^[\p{Pe}\p{Pf}.,;:!?%'"،؛؟、。，]+$/u;

/** The sentence as it is written. A tree records no spacing, so there the usual one is restored. */
export function runningText(words: readonly Word[]): WrittenToken[] {
  const isRecorded = isSpaced(words);
  const neighbours = neighboursOf(words);
  const touches = (w: number): boolean =>
    neighbours[w] > w ||
    (neighbours[w + 1] <= w + 1 && [CLITIC, CLOSING].some((sign) => sign.test(words[w + 1].form)));
  return writtenTokens(words).map((token) => {
    const { last, space } = token;
    const isClosed = last === words.length - 1 || (isRecorded ? space === '' : touches(last));
    return { ...token, space: isClosed ? '' : ' ' };
  });
}
