import { bareLabel, isTag } from './labels.ts';
import { token, type Cursor, type TokenStream, type TreeSyntax } from './token.ts';

/** NEGRA's tag `$(` and SPMRL's features may hold brackets. Stanford's parser can add a score. */
const LABEL =
  /\([^\S\n]*((?:\$\((?=[-#]|\s+\S+\s*\)))?(?:##\S*?##|[^\s()\u200b])*)(?: \[\d+\.\d+\](?=\s+[^\s)]))?/y;
/** Stanza can repeat the label: `(_NP … )_NP`. */
const CLOSER = /\)(?:_[^\s()]+)?/y;
const WORD = /[^\s()\u200b]+/y;
/** NLTK's probability, and the end of a code block. */
const STOP = /(?=\((?:p|prob|logprob|score)=|```|"""|''')/y;
/** `friend(s)` leaves the balance as it is. */
const BALANCED_WORD = /[^\s()]+\([^\s()]+\)[^\s()]*(?=\))/y;
const FOREIGN_TAG = /^(\$|PONCT|PU$|Fp[at]|EMO|E$)/;

/** A bracket as its own tag and word: `(( ()`. */
const BRACKET_LEAF = /\(([()]) \1(?=\))/y;
/** `(`, `:(`, `:-)`, and any word whose brackets have backslashes. */
const BRACKET_WORD = /(?:(?:\d+=)?\(|[:;=]['-]?\(+|[:;]-\)|(?:\\[()]|[^\s()])+)(?=[^\S\n]*\))/y;
/** Only its tag, or an opener before it, tells these from a closer too many. */
const CLOSER_WORD = /(?:\d+=)?\)(?=[^\S\n]*\))/y;
const CLOSER_TAG = /^(-R[RSC]B-|PUNCT|PONCT|PU|SYM|Fpt|\$\(.*)$/i;
const SMILEY = /(?:[:;=]['-]?\)|\(-?[:;])(?=[^\S\n]*\))/y;
const SMILEY_TAG = /^(NFP|SYM|UH|E|EMO\w*)$/;

const guessWord = (cursor: Cursor, tag: string, opened: boolean): RegExpExecArray | null =>
  (SMILEY_TAG.test(tag) ? cursor.take(SMILEY) : null) ??
  (opened || CLOSER_TAG.test(tag) ? cursor.take(CLOSER_WORD) : null) ??
  cursor.take(BRACKET_WORD);

function* tokens(cursor: Cursor, guess = false): TokenStream {
  for (let match, opened = false; cursor.next();) {
    if (cursor.take(STOP)) return yield cursor.token('stop');
    if (cursor.take(CLOSER)) yield cursor.token('close');
    else if ((match = cursor.take(WORD))) yield cursor.token('word', match[0]);
    else if (guess && (match = cursor.take(BRACKET_LEAF))) {
      yield token('open', match[1] === '(' ? '-LRB-' : '-RRB-', match.index, match.index + 2);
      yield token('word', match[1], cursor.at - 1, cursor.at);
    } else {
      const label = cursor.take(LABEL)?.[1] ?? '';
      // What fills a bracket alone is a word, and keeps its marks.
      const open = cursor.token('open', cursor.text[cursor.at] === ')' ? label : bareLabel(label));
      yield open;
      const { text: tag, end } = open;
      if (!(isTag(tag) || FOREIGN_TAG.test(tag)) || !cursor.next() || cursor.at === end) continue;
      match = cursor.take(BALANCED_WORD) ?? (guess ? guessWord(cursor, tag, opened) : null);
      if (match && /[()]$/.test(match[0])) opened = match[0].endsWith('(');
      if (match) yield cursor.token('word', match[0].replace(/\\(?=[()])/g, ''));
    }
  }
}

export const ROUND: TreeSyntax = {
  name: 'Penn-style brackets',
  brackets: '()',
  tokens,
  guessedTokens: (cursor) => tokens(cursor, true),
};
