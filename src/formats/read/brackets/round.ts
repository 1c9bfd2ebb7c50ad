import { bareLabel, isTag } from './labels.ts';
import { matchAt, spaceSkipper, token, type TreeSyntax, type BracketToken } from './token.ts';

/** NEGRA's tag `$(` and SPMRL's features may hold brackets. Stanford's parser can add a score. */
const LABEL =
  /\([^\S\n]*((?:\$\((?=[-#]|\s+\S+\s*\)))?(?:##\S*?##|[^\s()\u200b])*)(?: \[\d+\.\d+\](?=\s+[^\s)]))?/y;
/** Stanza can repeat the label: `(_NP … )_NP`. */
const CLOSER = /\)(?:_[^\s()]+)?/y;
const WORD = /[^\s()\u200b]+/y;
/** NLTK's probability, and the end of a code block. */
const STOP = /\((?:p|prob|logprob|score)=|```|"""|'''/y;
/** `friend(s)` leaves the balance as it is. */
const BALANCED_WORD = /[^\s()]+\([^\s()]+\)[^\s()]*(?=\))/y;

/** A bracket as its own tag and word: `(( ()`. */
const BRACKET_LEAF = /\((?:\( \(|\) \))\)/y;
/** `(`, `:(`, `:-)`, and any word whose brackets have backslashes. */
const BRACKET_WORD = /(?:(?:\d+=)?\(|[:;=]['-]?\(+|[:;]-\)|(?:\\[()]|[^\s()])+)(?=[^\S\n]*\))/y;
/** Only its tag, or an opener before it, tells these from a closer too many. */
const CLOSER_WORD = /(?:\d+=)?\)(?=[^\S\n]*\))/y;
const CLOSER_TAG = /^(-R[RSC]B-|PUNCT|PONCT|PU|SYM|Fpt|\$\(.*)$/i;
const SMILEY = /(?:[:;=]['-]?\)|\(-?[:;])(?=[^\S\n]*\))/y;
const SMILEY_TAG = /^(NFP|SYM|UH|E|EMO\w*)$/;

function guessWord(text: string, at: number, tag: string, opened: boolean): string | undefined {
  const match =
    (SMILEY_TAG.test(tag) ? matchAt(SMILEY, text, at) : null) ??
    (opened || CLOSER_TAG.test(tag) ? matchAt(CLOSER_WORD, text, at) : null) ??
    matchAt(BRACKET_WORD, text, at);
  return match?.[0];
}

function* tokens(text: string, start: number, guess: boolean): Generator<BracketToken> {
  const skip = spaceSkipper(text, start);
  let opened = false;
  for (let at = start; at < text.length; at = skip(at)) {
    const from = at;
    if (matchAt(STOP, text, at)) return yield token('stop', '', at, at);
    if (text[at] === ')')
      yield token('close', '', from, (at += matchAt(CLOSER, text, at)?.[0].length ?? 1));
    else if (text[at] !== '(') {
      const word = matchAt(WORD, text, at)?.[0] ?? text[at];
      yield token('word', word, from, (at += word.length));
    } else if (guess && matchAt(BRACKET_LEAF, text, at)) {
      yield token('open', text[at + 1] === '(' ? '-LRB-' : '-RRB-', at, at + 2);
      yield token('word', text[at + 1], at + 3, (at += 4));
    } else {
      const [whole, label] = matchAt(LABEL, text, at) ?? ['(', ''];
      const tag = bareLabel(label);
      yield token('open', tag, from, (at += whole.length));
      const next = skip(at);
      if (next === at || !(isTag(tag) || /^(\$|PONCT|PU$|Fp[at]|EMO|E$)/.test(tag))) continue;
      const word: string | undefined =
        matchAt(BALANCED_WORD, text, next)?.[0] ??
        (guess ? guessWord(text, next, tag, opened) : undefined);
      if (word === undefined) continue;
      if (/[()]$/.test(word)) opened = word.endsWith('(');
      yield token('word', word.replace(/\\(?=[()])/g, ''), next, (at = next + word.length));
    }
  }
}

export const ROUND: TreeSyntax = {
  name: 'Penn-style brackets',
  opener: '(',
  closer: ')',
  tokens: (text, start) => tokens(text, start, false),
  guessedTokens: (text, start) => tokens(text, start, true),
};
