// Splits text into the tokens of our treebanks. No character is changed, added or dropped, apart
// from white space and invisible controls: quotes stay as they were typed, as they do there.
import { compact } from '../../base/compact.ts';
import { APOSTROPHE } from '../../base/spelling.ts';
import type { Lexicon } from '../../learn/lexicon.ts';
import { untagged, type Token } from '../../tds/tds.ts';
import { unescapeWord } from '../../tree/brackets.ts';

/** The syntactic words of a token that has several. */
export interface Reading {
  readonly words: readonly string[];
  /** The universal tag that the token must get, where it can also be one word. */
  readonly ifTagged?: string;
  /** Whether it rests on the lexicon's not knowing the token, as it knows few names. */
  readonly verbal?: boolean;
  /** Whether it holds only at the start of a sentence. */
  readonly opening?: boolean;
}

/** What the tokenizer and the sentence splitter know of a language. */
export interface TextRules {
  /** A sticky pattern for its own tokens that are taken whole. */
  readonly whole?: RegExp;
  /** The tokens that start with a word. `after` is some of the text that follows it. */
  splitWord(word: string, after: string): string[];
  /** Abbreviations that lead into what follows, so that a sentence never ends with one. */
  readonly leading?: ReadonlySet<string>;
  /** After any other, these start a sentence: "…in the U.S. The next…". */
  readonly openers?: ReadonlySet<string>;
  /** A line that ends with one of these goes on in the next. */
  readonly unfinished?: ReadonlySet<string>;
  /** So does one that ends with one of these, unless the lines are a list of examples. */
  readonly seldomLast?: ReadonlySet<string>;
  /** For a contraction, or a verb with clitics. The form is in lower case. */
  wordsOf?(form: string, lexicon: Lexicon): Reading | undefined;
}

export interface TextToken {
  readonly form: string;
  /** Whether white space comes before it. */
  readonly spaced: boolean;
  /** What follows it, unless that is one space. The end of a line counts as one. */
  readonly space?: string;
}

/** Stands in a word for the hyphen and the line break that were taken out of it. */
export const BREAK = '\u00ad';
const HYPHENATED = 'Hyphenated=';

export const isStop = (form: string): boolean => /^\p{Sentence_Terminal}+$/u.test(form);

export function tokenOf({ form, space }: TextToken): Token {
  const whole = form.replaceAll(BREAK, '');
  const source = whole === form ? undefined : { misc: HYPHENATED + form.replaceAll(BREAK, '-') };
  return compact({ ...untagged(unescapeWord(whole)), space, source });
}

/** How a word was typed that the end of a line broke. */
export function hyphenatedForm({ source }: Token): string | undefined {
  return source?.misc?.startsWith(HYPHENATED) ? source.misc.slice(HYPHENATED.length) : undefined;
}

const LETTER = String.raw`[\p{L}\p{M}\p{N}_\u00ad\u200c\u200d]`;
const JOINT = String.raw`[-‐‑/'’·]|(?<=\p{L})${APOSTROPHE}(?=\p{L})|(?<=\d)[.,:](?=\d)|(?<=\p{Lu})&(?=\p{Lu})|\.(?=[a-z]{2})|(?<=\b[A-Z])\.(?=[A-Z]\b)`;
const WORD = new RegExp(`${LETTER}+(?:(?:${JOINT})${LETTER}+)*`, 'uy');

/** Tokens that are taken whole. Repeats are bounded where a failed match would be tried again. */
const WHOLE = new RegExp(
  [
    String.raw`(?:[a-z]{3,8}://|www\.)(?:[^\s<>"“”()[\]]|\(\w*\))*(?:[\p{L}\p{N}/=#_]|\(\w*\))`,
    String.raw`[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)+`,
    String.raw`(?:[\w-]{1,40}\.){1,4}(?:com|org|net|edu|gov|io)\b(?:/[\w/.?=&%#~-]*[\w/])?`,
    String.raw`(?<![\p{L}\p{N}])[@#]\p{L}[\p{L}\p{N}_]*`,
    String.raw`-[LR][RSC]B-`,
    // U.S., e.g., Ph.D.
    String.raw`(?:(?:\p{L}|\p{Lu}\p{Ll})\.){2,6}(?![\p{L}\p{N}])`,
    // An initial.
    String.raw`\p{Lu}\.(?=\s+\p{L})(?<!\bI\.)`,
    String.raw`(?<=^|[\s(])(?:[-−]?\.\d+|[-−]\d+(?:[.,]\d+)*)(?![\p{L}\p{N}])`,
    String.raw`(?<=^|\s)[:;]-?[()DP](?=\s|$)`,
    String.raw`\b[A-Z](?:\+\+|#)|\b(?:US|AU?|CA?|HK|NZ)\$`,
  ].join('|'),
  'uy',
);
const MARK =
  /\.{2,}|-{2,}|[!?]+|``|''|([*=_~])\1+|\p{RI}{2}|.(?:[\p{M}\p{EMod}\u{e0020}-\u{e007f}]|\u200d.)*/suy;
const SPACE = /[\s\p{Cc}\u200b\u200e\u200f]*/uy;

/** The elided words of French, Italian and Catalan: `l'`, `qu'`, `dell'`. */
const ELISION = new RegExp(
  String.raw`^(?:[cdjlmnst]|\p{L}*qu|un|\p{L}{1,3}ll)${APOSTROPHE}(?=[aeiouyhàâéèêîôœ])`,
  'iu',
);
const UNSPACED_SCRIPT =
  /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmr}\p{sc=Mymr}]/u;

/** For any language: no abbreviations, contractions or hyphen prefixes. */
export const NEUTRAL_RULES: TextRules = {
  splitWord(word) {
    const elided = ELISION.exec(word)?.[0];
    return elided ? [elided, word.slice(elided.length)] : [word];
  },
};

export function textTokens(text: string, rules: TextRules): TextToken[] {
  const tokens: TextToken[] = [];
  for (let at = 0; ;) {
    const gap = matchAt(SPACE, text, at).length;
    let spaced = gap > 0 || at === 0;
    at += gap;
    if (at >= text.length) return tokens;
    for (const form of formsAt(text, at, rules)) {
      at += form.length;
      const space = spaceAt(text, at);
      tokens.push(space === ' ' ? { form, spaced } : { form, spaced, space });
      spaced = false;
    }
  }
}

function spaceAt(text: string, at: number): string {
  const gap = matchAt(SPACE, text, at);
  if (at + gap.length === text.length) return ' ';
  if (/^\p{Zs}*$/u.test(gap)) return gap;
  return /\s/.test(gap) ? ' ' : '';
}

function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0] ?? '';
}

function formsAt(text: string, at: number, rules: TextRules): string[] {
  const whole = matchAt(WHOLE, text, at) || (rules.whole && matchAt(rules.whole, text, at));
  if (whole) return [whole];
  const word = matchAt(WORD, text, at);
  if (word === '') return [matchAt(MARK, text, at)];
  if (UNSPACED_SCRIPT.test(word)) return dictionaryWords(word);
  return rules.splitWord(word, text.slice(at + word.length, at + word.length + 8));
}

/** Scripts that leave no spaces need a dictionary, and the platform has one. */
function dictionaryWords(run: string): string[] {
  const segmenter = new Intl.Segmenter('und', { granularity: 'word' });
  // In short stretches, as the time of one call grows faster than its length.
  const stretches = run.match(/.{1,500}/gsu) ?? [];
  return stretches.flatMap((text) => Array.from(segmenter.segment(text), ({ segment }) => segment));
}
