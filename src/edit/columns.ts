// What words carry from CoNLL-U, and their spacing, when they are respelt, split or joined.
import { compact } from '../base/compact.ts';
import { isUpos } from '../tagsets/tagset.ts';
import { isSpaced, spacesIn } from '../tds/spacing.ts';
import { isMark, writtenTokens } from '../tds/tds.ts';
import type { Mutable, SourceColumns, Token, Word, WrittenToken } from '../tds/tds.ts';
import { keepMentions } from './mentions.ts';
import { renumber } from './renumber.ts';

type Words = Mutable<Word>[];

export function tokenAround(words: Words, position: number): WrittenToken {
  return writtenTokens(words).filter(({ last }) => last >= position)[0];
}

/** An undefined column is removed. */
export function setColumns(word: Mutable<Token>, columns: SourceColumns): void {
  const source = compact({ ...word.source, ...columns });
  if (word.source || Object.keys(source).length > 0) word.source = source;
}

export function setSpace(word: Mutable<Token>, space = ' '): void {
  if (space === ' ') delete word.space;
  else word.space = space;
}

/** Makes so many words one token of the text. CoNLL-U allows no space in a multiword token. */
export function writeAs(words: Words, first: number, length: number, form: string): void {
  const covered = words.slice(first, first + length);
  const old = covered.find(({ source }) => source?.multiword)?.source?.multiword;
  for (const word of covered) setColumns(word, { multiword: undefined });
  if (length < 2 || /\s/.test(form)) return;
  setColumns(words[first], { multiword: { ...old, form, length } });
  for (const word of covered.slice(0, -1)) setSpace(word);
}

/** A token that is just its words run together, as “doesn't” is, follows them. “du” stays. */
function formAfter(words: Words, token: WrittenToken, position: number, form: string): string {
  const forms = words.slice(token.first, token.last + 1).map((word) => word.form);
  return forms.join('') === token.form
    ? forms.with(position - token.first, form).join('')
    : token.form;
}

/** To be called before the word takes the form and the tag. */
export function respellColumns(words: Words, position: number, { form, tag }: Token): void {
  const word = words[position];
  const token = tokenAround(words, position);
  if (token.last > token.first)
    writeAs(
      words,
      token.first,
      token.last - token.first + 1,
      formAfter(words, token, position, form),
    );
  if (!word.source || tag === word.tag) return;
  const { upos = isUpos(word.tag) ? word.tag : undefined, xpos } = word.source;
  if (isUpos(tag)) setColumns(word, { upos: undefined });
  // A tag of another set is no UPOS, unless the file has such tags there.
  else if (upos === word.tag && !isUpos(upos)) setColumns(word, { upos: tag });
  else setColumns(word, { upos, xpos: xpos === word.tag ? tag : xpos });
}

/** The first piece that is no mark stands for the word, and in the source's tree heads the rest. */
export function splitColumns(words: Words, position: number, pieces: Words): void {
  const word = words[position];
  const token = tokenAround(words, position);
  const forms = pieces.map(({ form }) => form);
  const tokenForm = formAfter(words, token, position, forms.join(''));
  const spaced = isSpaced(words);
  const spoken = pieces.findIndex((piece) => !isMark(piece));
  const main = position + Math.max(0, spoken);
  const added = pieces.length - 1;
  const last = position + added;

  words.splice(position, 1, ...pieces);
  words[main] = { ...word, form: words[main].form };
  const emptyNodes = word.source?.emptyNodes ?? [];
  setColumns(words[main], { emptyNodes: undefined });
  const before = emptyNodes.filter(({ id }) => id.startsWith('0.'));
  if (before.length > 0) setColumns(words[position], { emptyNodes: before });
  if (before.length < emptyNodes.length)
    setColumns(words[last], { emptyNodes: emptyNodes.slice(before.length) });
  for (let w = position; w <= last; w++)
    if (w !== main && word.source) setColumns(words[w], columnsOfPiece(words[w], word, position));
  renumber(words, (w) => (w < position ? w : w === position ? main : w + added));

  const inToken = token.last > token.first;
  const spaces = spaced && !inToken ? spacesIn(word.form, forms) : null;
  for (let w = position; w < last; w++) setSpace(words[w], spaces?.[w - position]);
  setSpace(words[last], word.space);
  if (inToken) writeAs(words, token.first, token.last - token.first + 1 + added, tokenForm);
  else if (spaced && !spaces) writeAs(words, position, pieces.length, word.form);
}

function columnsOfPiece(piece: Token, whole: Token, position: number): SourceColumns {
  const { upos, xpos, head, enhanced } = whole.source ?? {};
  const mark = isMark(piece);
  const relation = mark ? 'punct' : 'dep';
  return {
    ...(piece.tag === whole.tag ? { upos, xpos } : { upos: upos && 'PUNCT' }),
    ...(head !== undefined && { head: position, relation }),
    enhanced: enhanced?.includes(':') ? `${position + 1}:${relation}` : undefined,
  };
}

/** Two neighbours become one word, which is like `kept`. Their tokens become one too. */
export function joinColumns(words: Words, kept: number, lost: number): void {
  keepMentions(words, (w) => (w === lost ? kept : w));
  const position = Math.min(kept, lost);
  const [left, right] = words.slice(position, position + 2);
  const [opening, closing] = [tokenAround(words, position), tokenAround(words, position + 1)];
  const tokenForm = opening.first === closing.first ? opening.form : opening.form + closing.form;
  const length = closing.last - opening.first;
  const joined = { ...words[kept], form: length === 1 ? tokenForm : left.form + right.form };
  // The head of the lower one would close a cycle.
  const { head, relation } = words[isBelow(words, kept, lost) ? lost : kept].source ?? {};
  const emptyNodes = [left, right].flatMap(({ source }) => source?.emptyNodes ?? []);
  const edges = [left, right].flatMap(({ source }) => source?.enhanced ?? []);
  setColumns(joined, {
    head,
    relation,
    enhanced: edges.join('|') || undefined,
    multiword: left.source?.multiword ?? right.source?.multiword,
    emptyNodes: emptyNodes.length > 0 ? emptyNodes : undefined,
  });
  setSpace(joined, right.space);
  words.splice(position, 2, joined);
  renumber(words, (w) => (w > position ? w - 1 : w));
  writeAs(words, opening.first, length, tokenForm);
}

function isBelow(words: Words, word: number, ancestor: number): boolean {
  let above: number | undefined = word;
  for (let steps = 0; above !== undefined && steps < words.length; steps++) {
    above = words[above]?.source?.head;
    if (above === ancestor) return true;
  }
  return false;
}
