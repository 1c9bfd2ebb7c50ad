import { meaningsOf } from '../tagsets/tagsets.ts';
import type { Word } from '../tds/tds.ts';

/**
 * For each word, the word that it is drawn with: itself, or for punctuation the neighbour that it
 * would touch in print, whichever block it belongs to.
 */
export function neighboursOf(words: readonly Word[]): number[] {
  const neighbours = words.map((_, w) => w);
  const meanings = meaningsOf(words);
  const opens = (w: number): boolean =>
    meanings[w].mark === 'opening quote' ||
    (meanings[w].mark !== 'closing quote' && /^[\p{Ps}\p{Pi}`¿¡]+$/u.test(words[w].form));
  let previous = -1;
  let waiting: number[] = [];
  for (const [w, word] of words.entries()) {
    if (word.role !== 'punctuation') {
      for (const mark of waiting) neighbours[mark] = w;
      waiting = [];
      previous = w;
    } else {
      neighbours[w] = previous;
      if (previous < 0 || waiting.length > 0 || opens(w)) waiting.push(w);
    }
  }
  return neighbours;
}
