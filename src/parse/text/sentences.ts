import { LIMITS } from '../../base/limits.ts';
import { compact } from '../../base/compact.ts';
import { untagged, type Token } from '../../tds/tds.ts';
import { unescapeWord } from '../../tree/brackets.ts';
import { textTokens, type TextRules, type TextToken } from './tokens.ts';

/** Takes text line by line, and returns each sentence's tokens as soon as its end is certain. */
export interface Splitter {
  push(line: string): Token[][];
  end(): Token[][];
}

const STOP = /^\p{Sentence_Terminal}+$/u;
const ELLIPSIS = /^(?:\.{2,}|…)$/;
const WIDE_STOP = /^[。！？]$/;
const CLOSER = /^(?:[\p{Pe}\p{Pf}\p{Pi}"']|'')$/u;
const LOWER_CASE = /^\p{Ll}+$/u;
const BULLET = /^\s*(?:[-*•‣◦]|#+|\d{1,2}[.)])\s/;
/** Text that was wrapped to fit a page has lines of such lengths. Any other break was meant. */
const WRAPPED = { shortest: 50, longest: 130 };

export function splitText(text: string, rules: TextRules): Token[][] {
  const splitter = createSplitter(rules);
  return [...text.split(/\r\n?|\n/).flatMap((line) => splitter.push(line)), ...splitter.end()];
}

export function createSplitter(rules: TextRules): Splitter {
  let sentence: string[] = [];
  let words: Token[] = [];
  let lastLength = 0;
  const end = (): Token[][] => {
    const finished = words;
    [sentence, words] = [[], []];
    return finished.length > 0 ? [finished] : [];
  };

  function breaksLine(line: string, first: string): boolean {
    if (BULLET.test(line)) return true;
    const last = sentence.at(-1) ?? '';
    const wrapped = lastLength >= WRAPPED.shortest && lastLength <= WRAPPED.longest;
    const unfinished = /^[-,;(]$|.\.$/.test(last) || rules.unfinished?.has(last);
    return !wrapped && !unfinished && /^\p{Lu}/u.test(first);
  }

  function push(line: string): Token[][] {
    const tokens = textTokens(line, rules);
    const finished = tokens.length === 0 || breaksLine(line, tokens[0].form) ? end() : [];
    lastLength = line.trim().length;
    for (const token of tokens) {
      if (sentence.length === LIMITS.words || endsBefore(sentence, token, rules))
        finished.push(...end());
      sentence.push(token.form);
      words.push(compact({ ...untagged(unescapeWord(token.form)), space: token.space }));
    }
    return finished;
  }
  return { push, end };
}

function endsBefore(sentence: readonly string[], next: TextToken, rules: TextRules): boolean {
  const at = lastWordOf(sentence);
  const last = sentence[at];
  if (last === undefined || /^[\p{Pe}»”,;:]$/u.test(next.form) || STOP.test(next.form))
    return false;
  if (WIDE_STOP.test(last)) return true;
  if (!next.spaced) return false;
  if (ELLIPSIS.test(last)) return at > 0 && /^\p{Lu}./u.test(next.form);
  if (!STOP.test(last))
    return /^\p{L}.*\.$/u.test(last) && rules.endsAtAbbreviation?.(last, next.form) === true;
  // A small letter starts a sentence only for a writer who uses no capitals.
  const quoted = at < sentence.length - 1;
  return !LOWER_CASE.test(next.form) || (!quoted && LOWER_CASE.test(sentence[0]));
}

/** The position of the last token, not counting closing quotes and brackets, or notes like [12]. */
function lastWordOf(sentence: readonly string[]): number {
  let at = sentence.length - 1;
  for (let skipped = 0; at > 0 && skipped < 8 && CLOSER.test(sentence[at]); skipped++)
    at -= sentence[at - 2] === '[' && /^\d+$/.test(sentence[at - 1]) ? 3 : 1;
  return at;
}
