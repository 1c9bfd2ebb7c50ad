import { blockText } from '../tds/outline.ts';
import type { Tds } from '../tds/tds.ts';

const MAX_QUOTED_WORDS = 9;

export function quoteWord(tds: Tds, word: number): string {
  return `“${tds.words[word].form}”`;
}

/** A block's words in quotation marks; a long junction loses its middle. */
export function quoteBlock(tds: Tds, block: number): string {
  const words = blockText(tds, block).split(' ');
  if (words.length <= MAX_QUOTED_WORDS) return `“${words.join(' ')}”`;
  const ends = `${words.slice(0, 4).join(' ')} … ${words.slice(-4).join(' ')}`;
  return `“${ends.replace(/…( …)+/g, '…')}”`;
}

/** “a”, “b” and “c”. */
export function listed(items: readonly string[], conjunction = 'and'): string {
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items[items.length - 1]}`;
}
