// A parser's candidates hold bare words. Spacing and CoNLL-U's columns come from their sentence.
import { isUpos } from '../tagsets/tagset.ts';
import { hasHeads } from '../tds/dependency.ts';
import { withSpacingOf } from '../tds/spacing.ts';
import { sentenceText, type Tds, type Token } from '../tds/tds.ts';
import { escapeWord } from '../tree/brackets.ts';
import type { Candidate, Sentence } from './sentence.ts';

/** The token with another tag. Its UPOS column stays what it was. */
export function retagged<T extends Token>(token: T, tag: string): T {
  if (tag === token.tag) return token;
  const source = token.source && isUpos(token.tag) && { upos: token.tag, ...token.source };
  return { ...token, tag, ...(source && { source }) };
}

/** A structure that was made from another analysis of these tokens, with all that they carry. */
export function withColumns(tds: Tds, tokens: readonly Token[]): Tds {
  if (tokens.length !== tds.words.length) return tds;
  const words = tds.words.map(({ tag, role, block, transferrer }, w) => {
    const word = { ...retagged(tokens[w], tag), role, block, transferrer };
    // The tokens may be another structure's words, whose corrections are not this one's.
    if (transferrer === undefined) delete word.transferrer;
    return word;
  });
  return { words, blocks: tds.blocks };
}

/** Whether they are the same words, though a stored tree spells spaces and brackets in its own way. */
export function sameLeaves(ours: readonly Token[], theirs: readonly Token[]): boolean {
  return (
    ours.length === theirs.length &&
    ours.every(({ form }, w) => escapeWord(form) === escapeWord(theirs[w].form))
  );
}

/** Another structure for this sentence, with what its words carry. A dependency tree has its own. */
export function carriedOver(
  from:
    Sentence | { readonly tds?: Tds; readonly parses: readonly Pick<Candidate, 'dependencies'>[] },
  tds: Tds,
): Tds {
  const words: readonly Token[] = tds.words;
  if (hasHeads(words)) return tds;
  const candidates = 'parses' in from ? from.parses : from.candidates;
  const tokens =
    [from.tds?.words, ...candidates.map(({ dependencies }) => dependencies)].find(
      (tokens) => tokens && sameLeaves(tokens, words),
    ) ??
    // Words that were split or joined since still make the same text.
    withSpacingOf(from.tds ? sentenceText(from.tds) : undefined, words);
  return tokens ? withColumns(tds, tokens) : tds;
}
