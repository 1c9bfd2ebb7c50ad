import { LIMITS } from '../../base/limits.ts';
import { compact } from '../../base/compact.ts';
import type { Token } from '../../tds/tds.ts';
import { LineReader, type Line } from './lines.ts';
import { isStop, tokenOf, type TextRules, type TextToken } from './tokens.ts';

export interface WrittenSentence {
  readonly words: readonly Token[];
  /** The number of an example or an item: `1a`. */
  readonly id?: string;
  /** An example's star, as `judgement = *`. */
  readonly comments: readonly string[];
}

/** Takes text line by line, and returns each sentence as soon as its end is certain. */
export interface Splitter {
  push(line: string): WrittenSentence[];
  end(): WrittenSentence[];
}

const ELLIPSIS = /^(?:\.{2,}|…)$/;
const WIDE_STOP = /^[。！？]$/;
const CLOSER = /^(?:[\p{Pe}\p{Pf}\p{Pi}"']|'')$/u;
const LOWER_CASE = /^\p{Ll}[\p{Ll}'’-]*$/u;
const SMILEY = /^(?:[:;]-?[()DP]$|\p{Emoji_Presentation}|\p{Extended_Pictographic}\ufe0f)/u;

export function writtenSentences(text: string, rules: TextRules): WrittenSentence[] {
  const splitter = createSplitter(rules);
  return [...text.split(/\r\n?|\n/).flatMap((line) => splitter.push(line)), ...splitter.end()];
}

export function createSplitter(rules: TextRules): Splitter {
  const reader = new LineReader(rules);
  const finished: WrittenSentence[] = [];
  let forms: string[] = [];
  let words: Token[] = [];
  let id: string | undefined;
  let judgement: string | undefined;

  function finish(): void {
    if (words.length === 0) return;
    finished.push(compact({ words, id, comments: judgement ? [`judgement = ${judgement}`] : [] }));
    [forms, words, id, judgement] = [[], [], undefined, undefined];
  }

  function take(line: Line): void {
    if (line.opens) finish();
    id = line.id ?? id;
    judgement = line.judgement ?? judgement;
    for (const [i, token] of line.tokens.entries()) {
      const following = line.tokens.at(i + 1);
      // A smiley closes a sentence of its own line, and otherwise is a bullet.
      const trails = i > 0 && SMILEY.test(token.form);
      if (forms.length === LIMITS.words || (!trails && endsBefore(forms, token, following, rules)))
        finish();
      if (
        forms.length === 0 &&
        token.form === '*' &&
        following?.spaced === false &&
        /^\p{L}/u.test(following.form)
      )
        judgement = token.form;
      else {
        forms.push(token.form);
        words.push(tokenOf(token));
      }
    }
  }

  return {
    push(line) {
      reader.push(line).forEach(take);
      return finished.splice(0);
    },
    end() {
      reader.push('').forEach(take);
      finish();
      return finished.splice(0);
    },
  };
}

function endsBefore(
  sentence: readonly string[],
  next: TextToken,
  following: TextToken | undefined,
  rules: TextRules,
): boolean {
  const at = lastWordOf(sentence);
  const last = sentence[at];
  if (last === undefined || clingsLeft(next, following)) return false;
  if (WIDE_STOP.test(last)) return true;
  if (!next.spaced) return false;
  const capital = /^(?:[¿¡]|\p{Lu})/u.test(next.form);
  // A heart may be a verb: "I ❤️ New York".
  if (SMILEY.test(last))
    return capital && at > (/^[❤♥]/.test(last) ? 1 : 0) && !SMILEY.test(sentence[0]);
  if (ELLIPSIS.test(last)) return at > 0 && capital && next.form !== 'I';
  if (!isStop(last)) {
    if (!rules.openers?.has(next.form) || !/^\p{L}.*\.$/u.test(last)) return false;
    return !rules.leading?.has(last.slice(0, -1).toLowerCase());
  }
  // A small letter starts a sentence only for a writer who uses no capitals.
  const quoted = at < sentence.length - 1;
  const first = /^[–—―]$/.test(next.form) ? following : next;
  return !LOWER_CASE.test(first?.form ?? '') || (!quoted && LOWER_CASE.test(sentence[0]));
}

/** A guillemet closes in French, « so », and opens in German, »so«. */
function clingsLeft({ form, spaced }: TextToken, following?: TextToken): boolean {
  if (form === '»' && spaced && following?.spaced === false) return !/^\p{L}/u.test(following.form);
  return /^[\p{Pe}»”,;:]$/u.test(form) || isStop(form);
}

/** The position of the last token, not counting closing quotes and brackets, or notes like [12]. */
function lastWordOf(sentence: readonly string[]): number {
  let at = sentence.length - 1;
  for (let skipped = 0; at > 0 && skipped < 8 && CLOSER.test(sentence[at]); skipped++)
    at -= sentence[at - 2] === '[' && /^\d+$/.test(sentence[at - 1]) ? 3 : 1;
  return at;
}
