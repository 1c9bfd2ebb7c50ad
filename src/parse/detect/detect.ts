// Which language a text is in, by the n-grams of the library eld. Its table is large, so this file
// is loaded when it is first needed.
import { eld } from 'eld/small';
import { addCount, memoised } from '../../base/tables.ts';
import { isOurs, SAMPLE_LENGTH, type Detection } from '../language-names.ts';
import { CLUES } from './clues.ts';
import { latinity } from './latin.ts';

// In eld's points, of which an n-gram that is typical of a language gives it about a hundred.
/** Our languages are the likelier in this program. */
const HEAD_START = 70;
/** A lead that leaves no doubt. */
const CLEAR = 100;
/** The expected language is given up only if it trails by this much. */
const LOYALTY = 40;
/** The mean points of an n-gram, below which a text is hardly in that language. */
const FAINT = 45;
const FUNCTION_WORD = 70;
const FOREIGN_LETTER = -100;
/** An n-gram's points for Latin: for a word that may be Latin, and more for each step of `latinity`. */
const LATIN = 55;

/** So many faint n-grams are no accident of rare words. */
const ENOUGH = 14;
/** A word with a capital may be a name, which says little. */
const CAPITAL_WEIGHT = 0.5;

const ADDRESS_OR_CODE = /@|:\/\/|\d/;

/** By language, the mean points p of a word's n-grams. eld gives them squeezed to p / (p + 25). */
const meanPoints = memoised((word) =>
  Object.entries(eld.detect(word).getScores()).map(
    ([code, score]) => [code, (25 * score) / (1 - score)] as const,
  ),
);

function pointsOf(words: readonly string[]): { points: Map<string, number>; ngrams: number } {
  const points = new Map<string, number>();
  let ngrams = 0;
  for (const [w, written] of words.entries()) {
    const word = written.toLowerCase();
    const weight = word === written ? 1 : CAPITAL_WEIGHT;
    const count = weight * Math.max(1, Math.ceil((word.length - 1) / 3));
    ngrams += count;
    for (const [code, mean] of meanPoints(word)) addCount(points, code, count * mean);
    if (w > 0 && word !== written) continue;
    addCount(points, 'la', count * LATIN * (1 + latinity(word)));
    for (const [code, { foreign, words: own }] of Object.entries(CLUES))
      addCount(
        points,
        code,
        own.has(word) ? FUNCTION_WORD : foreign.test(word) ? FOREIGN_LETTER : 0,
      );
  }
  return { points, ngrams };
}

/** A text that leaves it open is taken to be in the `expected` language. */
export function detectLanguage(text: string, expected = 'en'): Detection {
  const pieces = text.slice(0, SAMPLE_LENGTH).normalize().split(/\s+/);
  const words = pieces.flatMap((piece) =>
    ADDRESS_OR_CODE.test(piece) ? [] : (piece.match(/[\p{L}\p{M}]+/gu) ?? []),
  );
  const otherScript = words.filter((word) => !/\p{sc=Latin}/u.test(word)).join(' ');
  if (2 * otherScript.length > words.join(' ').length)
    return { language: eld.detect(otherScript).language, sure: true };

  const { points, ngrams } = pointsOf(words);
  const spanish = pieces.some((piece) => /^[¿¡]/.test(piece));
  const total = (code: string): number =>
    (points.get(code) ?? 0) +
    (isOurs(code) ? HEAD_START : 0) +
    (spanish && code === 'es' ? CLEAR : 0);
  const [best, second] = [...new Set([expected, ...points.keys()])].sort(
    (a, b) => total(b) - total(a),
  );
  const faint = (points.get(best) ?? 0) <= FAINT * ngrams;
  if (faint && ngrams >= ENOUGH) return { language: '', sure: false };
  if (total(best) - total(expected) < LOYALTY && best !== expected)
    return { language: expected, sure: false };
  return { language: best, sure: !faint && total(best) - total(second) >= CLEAR };
}
