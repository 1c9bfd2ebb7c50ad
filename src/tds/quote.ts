import { blockText } from './outline.ts';
import { CATEGORY_NAMES, type Block, type Category, type Tds } from './tds.ts';

const MAX_QUOTED_WORDS = 9;

export const ROLE_NAMES = {
  content: 'content word',
  functional: 'functional word',
  conjunction: 'conjunction',
  punctuation: 'punctuation mark',
};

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

export function aCategory(category: Category): string {
  const name = CATEGORY_NAMES[category];
  return `${name.startsWith('a') ? 'an' : 'a'} ${name}`;
}

/** a noun used as an adverb */
export function categoryPhrase({ original, derived }: Block): string {
  return aCategory(original) + (original === derived ? '' : ` used as ${aCategory(derived)}`);
}

/** “a”, “b” and “c”. */
export function listed(items: readonly string[], conjunction = 'and'): string {
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items[items.length - 1]}`;
}
