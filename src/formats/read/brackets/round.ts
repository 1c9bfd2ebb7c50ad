import { bareLabel, isTag } from './labels.ts';
import { matchAt, spaceSkipper, token, type Notation, type Token } from './token.ts';

/** Stanford's parser can print a score after each label. */
const LABEL = /\([^\S\n]*([^\s()\u200b]*)(?: \[\d+\.\d+\](?=\s+[^\s)]))?/y;
/** Stanza can repeat the label: `(_NP … )_NP`. */
const CLOSER = /\)(?:_[^\s()]+)?/y;
const WORD = /[^\s()\u200b]+/y;
/** NLTK's probability, and the end of a code block. */
const STOP = /\((?:p|prob|logprob|score)=|```|"""|'''/y;
/** A bracket as its own tag and word: `(( ()`. */
const BRACKET_LEAF = /\((?:\( \(|\) \))\)/y;

const OPENER_WORD = /\\?\((?=[^\S\n]*\))/y;
const CLOSER_WORD = /\\?\)(?=[^\S\n]*\))/y;
/** `friend(s)`, `:-)` and `:(`. */
const WORD_WITH_BRACKETS = /(?:[^\s()]+\([^\s()]+\)[^\s()]*|[:;]-\)|[:;]-?\()(?=\))/y;

/** A word that holds a bracket which nobody escaped. Only its tag tells it from a slip. */
function bracketWord(text: string, at: number, tag: string, opened: boolean): string | undefined {
  const expectsCloser = opened || /^(-R[RSC]B-|PUNCT|SYM)$/i.test(tag);
  const match =
    matchAt(OPENER_WORD, text, at) ??
    (expectsCloser ? matchAt(CLOSER_WORD, text, at) : null) ??
    matchAt(WORD_WITH_BRACKETS, text, at);
  return match && isTag(tag) ? match[0] : undefined;
}

function* tokens(text: string, start: number): Generator<Token> {
  const skip = spaceSkipper(text, start);
  let openedInWord = false;
  for (let at = start; at < text.length; at = skip(at)) {
    const from = at;
    if (matchAt(STOP, text, at)) return yield token('stop', '', at, at);
    if (text[at] === ')')
      yield token('close', '', from, (at += matchAt(CLOSER, text, at)?.[0].length ?? 1));
    else if (text[at] !== '(') {
      const word = matchAt(WORD, text, at)?.[0] ?? text[at];
      yield token('word', word, from, (at += word.length));
    } else if (matchAt(BRACKET_LEAF, text, at)) {
      yield token('open', text[at + 1] === '(' ? '-LRB-' : '-RRB-', at, at + 2);
      yield token('word', text[at + 1], at + 3, (at += 4));
    } else {
      const [whole, label] = matchAt(LABEL, text, at) ?? ['(', ''];
      const tag = bareLabel(label);
      yield token('open', tag, from, (at += whole.length));
      const next = skip(at);
      const word: string | undefined =
        next > at ? bracketWord(text, next, tag, openedInWord) : undefined;
      if (word === undefined) continue;
      openedInWord = word.endsWith('(');
      yield token('word', word.replace(/^\\/, ''), next, (at = next + word.length));
    }
  }
}

export const ROUND: Notation = { name: 'Penn-style brackets', opener: '(', closer: ')', tokens };
