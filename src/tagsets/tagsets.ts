// What the tags of a sentence mean. Its tags also tell which tag set it has, so none is stored.
import { isMark, type Tds, type Token } from '../tds/tds.ts';
import { parseLabel } from '../tree/label.ts';
import { hasTag, NO_TAG } from '../tree/tree.ts';
import { PENN } from './penn.ts';
import { bestScheme, SCHEMES } from './schemes.ts';
import { markOf, UNKNOWN_TAG, type TagMeaning, type Tagset } from './tagset.ts';
import { UPOS } from './upos.ts';

const TAGSETS: readonly Tagset[] = [PENN, UPOS, ...SCHEMES.slice(1)];

function lookUp({ tags, lookUp: own }: Tagset, tag: string): TagMeaning | undefined {
  return tags.get(tag) ?? (own ? own(tag) : tags.get(parseLabel(tag).base));
}

function countKnown(tagset: Tagset, tokens: readonly Token[]): number {
  let known = 0;
  for (const { tag } of tokens) if (lookUp(tagset, tag)) known++;
  return known;
}

/** The set that knows most of the tags. Penn's wins a tie, and then the universal one. */
export function tagsetOf(tokens: readonly Token[]): Tagset {
  const penn = countKnown(PENN, tokens);
  if (penn === tokens.length) return PENN;
  const universal = countKnown(UPOS, tokens);
  if (universal === tokens.length) return UPOS;
  if (!tokens.some(({ tag }) => hasTag(tag))) return PENN;
  const forms = tokens.map(({ form }) => form);
  const scheme = bestScheme((set) => countKnown(set, tokens), forms);
  if (countKnown(scheme, tokens) > Math.max(penn, universal)) return scheme;
  return universal > penn ? UPOS : PENN;
}

/** A tag that the set lacks is looked up in the others, as corrections may mix them. */
export function meaningOf(token: Token, tagset: Tagset): TagMeaning {
  const meaning = lookUp(tagset, token.tag);
  if (meaning) return tagset.refine?.(meaning, token) ?? meaning;
  const other = hasTag(token.tag) && TAGSETS.find((set) => lookUp(set, token.tag));
  if (other) return meaningOf(token, other);
  return isMark(token) ? meaningOf({ form: token.form, tag: 'PUNCT' }, UPOS) : UNKNOWN_TAG;
}

export function meaningsOf(tokens: readonly Token[]): TagMeaning[] {
  const tagset = tagsetOf(tokens);
  return tokens.map((token) => meaningOf(token, tagset));
}

/** Whether a word is a conjunction if it stands between conjuncts. */
export function separates({ upos, mark }: TagMeaning): boolean {
  return upos === 'CCONJ' || mark === 'comma' || mark === 'colon';
}

/** The tag that a mark of punctuation gets among these tokens. */
export function tagOfMark(form: string, tokens: readonly Token[]): string {
  if (!tokens.some(({ tag }) => hasTag(tag))) return NO_TAG;
  const marks = [...tagsetOf(tokens).tags].filter(([, { upos }]) => upos === 'PUNCT');
  if (/^[.,]$/.test(form) && marks.some(([tag]) => tag === form)) return form;
  return (marks.find(([, { mark }]) => mark === markOf(form)) ?? marks[0])[0];
}

/**
 * For each block, the positions of the functional words that change its category. Auxiliaries stay
 * with their verb and articles with their noun, but in "the rich" the article makes the noun.
 */
export function transferrersOf({ words, blocks }: Tds): number[][] {
  const tagset = tagsetOf(words);
  const found = blocks.map((): number[] => []);
  const articles = new Map<number, number>();
  for (const [w, word] of words.entries()) {
    const { original, derived } = blocks[word.block];
    if (word.role !== 'functional' || original === derived) continue;
    const { transfers, category, upos } = meaningOf(word, tagset);
    // In “on or about June” the conjunction is part of the transferrer.
    const joins = upos === 'CCONJ' && found[word.block].at(-1) === w - 1;
    const usual = joins || (transfers && (category !== 'V' || original !== 'V'));
    if (word.transferrer ?? usual) found[word.block].push(w);
    else if (upos === 'DET' && original === 'J' && word.transferrer === undefined)
      articles.set(word.block, w);
  }
  for (const [b, w] of articles) if (found[b].length === 0) found[b].push(w);
  return found;
}
