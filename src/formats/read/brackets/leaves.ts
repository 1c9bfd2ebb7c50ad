import { unescapeWord } from '../../../tree/brackets.ts';
import { EMPTY_TAG, NO_TAG, leaf, type Tree } from '../../../tree/tree.ts';
import { isPhrase, isTag } from './labels.ts';
import { detached } from './plain.ts';
import { token, type Token } from './token.ts';

/** `*`, `*-1`, `*T*-2`, `*U*`, `*pro*`. */
const TRACE = /^\*(([A-Z?]+|con|pro|exp|arb)\*)?(-\d+)?$/;
const TAGGED_WORD = /^(.+)[/_]([^/_]+)$/;

/** A word as yet without its tag. Where there are no tags, its form tells an empty element. */
export function readWord(text: string, parentLabel: string): Tree {
  const isZero = text === '0' && /^(SBAR|WH|C$)/.test(parentLabel);
  const isEmpty = isZero || (isPhrase(parentLabel) && TRACE.test(text));
  const word = unescapeWord(text.replace(/^-[lr][rsc]b-$/, (name) => name.toUpperCase()));
  return leaf(isEmpty ? EMPTY_TAG : NO_TAG, detached(word));
}

/** Turns `dog/NN` into `(NN dog)` throughout, if that is how most of the words are written. */
export function splitTags(tokens: readonly Token[]): readonly Token[] {
  const words = tokens.filter(({ kind }) => kind === 'word');
  const tagged = words.filter(({ text }) => isTag(TAGGED_WORD.exec(text)?.[2] ?? ''));
  if (tagged.length * 2 <= words.length) return tokens;
  return tokens.flatMap((next, i) => {
    const match = next.kind === 'word' && TAGGED_WORD.exec(next.text);
    const hasTag = tokens[i - 1]?.kind === 'open' && isTag(tokens[i - 1].text);
    if (!match || hasTag) return next;
    const { start, end } = next;
    return [
      token('open', match[2], start, start),
      token('word', match[1], start, end),
      token('close', '', end, end),
    ];
  });
}
