// Edits of the words themselves.
import { tagOfMark } from '../tagsets/tagsets.ts';
import { isMark, type Token } from '../tds/tds.ts';
import { LIMITS } from '../base/limits.ts';
import { isLastContentWord, lineage, meaningAt, Refusal, type Edit } from './draft.ts';
import { quoteWord } from '../tds/quote.ts';
import { joinColumns, respellColumns, splitColumns } from './columns.ts';
import { checkedFeatures } from './features.ts';
import { absorb } from './surgery.ts';

type Spelling = Pick<Token, 'form' | 'tag' | 'lemma' | 'features'>;

export function setToken(draft: Edit, position: number, wanted: Spelling): number {
  const word = draft.words[position];
  const name = quoteWord(draft.before, position);
  const token = checkedToken(wanted, name);
  const lemma = fieldAfter(word.lemma, wanted.lemma, (text) => checkedForm(text, 'A lemma'));
  const features = fieldAfter(word.features, wanted.features, checkedFeatures);
  const same = token.form === word.form && token.tag === word.tag;
  if (same && lemma === word.lemma && features === word.features)
    throw new Refusal(`${name} already has that form and tag.`);
  // A category that was chosen against the old tag stays.
  const block = draft.blocks[word.block];
  const follows = meaningAt(draft, position).category === block.original;
  respellColumns(draft.words, position, token);
  Object.assign(word, token, { lemma, features });
  if (lemma === undefined) delete word.lemma;
  if (features === undefined) delete word.features;
  if (follows && isLastContentWord(draft, position))
    block.original = meaningAt(draft, position).category;
  return word.block;
}

/** What is left as it was is not checked, as files hold features of other schemes too. */
function fieldAfter(
  old: string | undefined,
  wanted: string | undefined,
  checked: (text: string) => string,
): string | undefined {
  if (wanted === undefined || wanted === old) return old;
  return /^\s*_?\s*$/.test(wanted) ? undefined : checked(wanted);
}

/** The pieces stay in the block. Marks that are split off a word become punctuation. */
export function splitToken(draft: Edit, position: number, forms: readonly string[]): number {
  const word = draft.words[position];
  const name = quoteWord(draft.before, position);
  if (forms.length < 2) throw new Refusal(`Give two or more pieces to split ${name} into.`);
  if (draft.words.length + forms.length - 1 > LIMITS.words)
    throw new Refusal(`Splitting ${name} would pass the limit of ${LIMITS.words} words.`);
  const { tag, role, block } = word;
  const pieces = forms.map((form) => ({ form: checkedForm(form, name), tag, role, block }));
  if (!pieces.every(isMark))
    for (const mark of pieces.filter(isMark))
      Object.assign(mark, { role: 'punctuation', tag: tagOfMark(mark.form, draft.words) });
  splitColumns(draft.words, position, pieces);
  return block;
}

/** The joined word takes the place of the content word, or of the higher of two. */
export function joinTokens(draft: Edit, position: number): number {
  if (position + 1 === draft.words.length)
    throw new Refusal(`No word follows ${quoteWord(draft.before, position)} to join it with.`);
  const [left, right] = [position, position + 1];
  const [kept, lost] = outranks(draft, left, right) ? [left, right] : [right, left];
  if (isLastContentWord(draft, lost))
    absorb(draft, draft.words[lost].block, draft.words[kept].block);
  joinColumns(draft.words, kept, lost);
  return draft.words[position].block;
}

const RANKS = { content: 3, conjunction: 2, functional: 1, punctuation: 0 };

function outranks(draft: Edit, left: number, right: number): boolean {
  const [a, b] = [draft.words[left], draft.words[right]];
  if (a.role !== b.role) return RANKS[a.role] > RANKS[b.role];
  return lineage(draft, a.block).length < lineage(draft, b.block).length;
}

export function checkedToken({ form, tag }: Token, name: string): Token {
  const token = { form: checkedForm(form, name), tag: tag.trim() };
  if (!/^[^\s\p{Cc}]+$/u.test(token.tag)) throw new Refusal(`${name} needs a tag, with no spaces.`);
  return token;
}

function checkedForm(form: string, name: string): string {
  const trimmed = form.trim();
  if (trimmed === '') throw new Refusal(`${name} cannot become an empty word.`);
  if (/[\p{Cc}\p{Zl}\p{Zp}]/u.test(trimmed))
    throw new Refusal(`${name} cannot hold a line break, a tab or a control character.`);
  return trimmed;
}
