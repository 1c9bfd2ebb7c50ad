// What corpora write in a word's place besides the word: its tag, its lemma, or its number.
import { unescapeWord } from '../../../tree/brackets.ts';
import { NO_TAG, EMPTY_TAG, leaf, type Tree } from '../../../tree/tree.ts';
import { isPhrase, isTag } from './labels.ts';
import { detached } from './plain.ts';
import { token, type Tokens } from './token.ts';

/** `*`, `*-1`, `*T*-2`, `*U*`, `*pro*`. */
const TRACE = /^\*(([A-Z?]+|con|pro|exp|arb)\*)?(-\d+)?$/;
/** Collins's parser puts PUNC before some tags. A small letter after `_` is an index. */
const TAGGED_WORD = /^(.+)(?:\/|_(?![a-z]$))(?:PUNC(?=\W))?([^/_]+)$/;
/** Traces, and AnCora's dropped subject `*0*`, have no lemma. */
const NO_LEMMA = /^(\*|0$|<.*>$|\{.*\}$)/;
/** The tags of AnCora and its kin: `ncfp000`. */
const POSITIONAL_TAG = /^[a-z]{2}[a-z\d]{3,6}$(?<=\d.*)/;

/** A word as yet without its tag. Where there are no tags, its form tells an empty element. */
export function readWord(text: string, parentLabel: string): Tree {
  const isZero = text === '0' && /^(SBAR|WH|C$)/.test(parentLabel);
  const isEmpty = isZero || text === '*0*' || (isPhrase(parentLabel) && TRACE.test(text));
  const word = unescapeWord(text.replace(/^-[lr][rsc]b-$/, (name) => name.toUpperCase()));
  return leaf(isEmpty ? EMPTY_TAG : NO_TAG, detached(word));
}

/** Turns `dog/NN` into `(NN dog)` throughout, if that is how most of the words are written. */
export function splitTags(tokens: Tokens): Tokens {
  const words = tokens.filter(({ kind }) => kind === 'word');
  const tagged = words.filter(({ text }) => isTag(TAGGED_WORD.exec(text)?.[2] ?? ''));
  if (tagged.length * 2 <= words.length) return tokens;
  return tokens.flatMap((next, i) => {
    const match = next.kind === 'word' && TAGGED_WORD.exec(next.text);
    const hasTag = tokens[i - 1]?.kind === 'open' && isTag(tokens[i - 1].text);
    if (!match || hasTag) return next;
    const { start, end } = next;
    return [token('open', match[2], start), { ...next, text: match[1] }, token('close', '', end)];
  });
}

/** `dogs dog` as in AnCora, `dogs-dog` as in IcePaHC, or `dogs@l=dog`. */
function wordAndLemma(tokens: Tokens, i: number): string[] {
  const [first, second, third] = tokens.slice(i, i + 3);
  if (second.kind === 'word') return third.kind === 'close' ? [first.text, second.text] : [];
  if (first.text.includes('@l=')) return first.text.split('@l=', 2);
  const parts = first.text.split(/(?<=.)-(?=.)/);
  const half = Math.ceil(parts.length / 2);
  return parts.length > 1 ? [parts.slice(0, half).join('-'), parts.slice(half).join('-')] : [];
}

/** Drops the lemmas, if every word of the balanced tokens has one. */
export function withoutLemmas(tokens: Tokens): Tokens {
  const words = new Map<number, string>();
  let [evidence, doubled] = [0, false];
  for (const [i, { kind, text }] of tokens.entries()) {
    if (kind !== 'word' || words.has(i - 1)) continue;
    const tag = tokens[i - 1];
    if (NO_LEMMA.test(text) || /^(ID|CODE)$/.test(tag.text)) continue;
    const [word, lemma] = wordAndLemma(tokens, i) as (string | undefined)[];
    if (word === undefined || lemma === undefined) return tokens;
    if (tag.kind !== 'open' || isPhrase(tag.text)) return tokens;
    words.set(i, word);
    doubled ||= word.toLowerCase() === lemma && tokens[i + 1].kind === 'word';
    // “bye-bye” alone is no evidence.
    if (POSITIONAL_TAG.test(tag.text) || text.includes('@l=')) evidence += 2;
    else if (word.slice(0, 2).toLowerCase() === lemma.slice(0, 2).toLowerCase()) evidence++;
  }
  if (evidence + Number(doubled && words.size > 1) < Math.max(2, words.size / 3)) return tokens;
  return tokens.flatMap((next, i) =>
    next.kind === 'word' && words.has(i - 1) ? [] : { ...next, text: words.get(i) ?? next.text },
  );
}
