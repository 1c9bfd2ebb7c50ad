// Quoted text, as JSON, Python, CSV and XML write it.
import { matchAt } from './token.ts';

export interface Literal {
  readonly value: string;
  /** Just after the closing quote. */
  readonly end: number;
  /** Where a place in the value stands in the source. */
  sourceOf(index: number): number;
}

interface Quoting {
  /** Finds the next escape or the closing quote. */
  readonly special: RegExp;
  readonly closers: string;
}

const BACKSLASH = String.raw`\\(?:u[\da-fA-F]{4}|x[\da-f]{2}|[ntr"'\\/])`;
/** Python joins neighbouring literals, and pprint breaks a long one up in that way. */
const joint = (quote: string): string => String.raw`${quote}[ \\]*\n\s*${quote}(?=[ ()]|\w+\))`;
const straight = (quote: string, doubled: string): Quoting => ({
  special: new RegExp(`${BACKSLASH}|${doubled}(?<=\\\\n| )${joint(quote)}|${quote}`, 'g'),
  closers: quote,
});
/** A curly quote may be an apostrophe, so it ends the text only before a delimiter. */
const curly = (closers: string): Quoting => ({
  special: new RegExp(`${BACKSLASH}|[${closers}](?=[,:\\]}]|\\)(?![^\\]),\\n])|\\s*$|\\n)`, 'g'),
  closers,
});
const QUOTINGS = new Map<string, Quoting>([
  ['"', straight('"', '""|')],
  ["'", straight("'", '')],
  ['“', curly('”')],
  ['”', curly('”')],
  ['‘', curly('’')],
  ['’', curly('’')],
  ['>', { special: /&(?:amp|lt|gt|quot|apos);|</g, closers: '<' }],
]);
const ESCAPES = new Map(
  Object.entries({ n: '\n', t: '\t', r: ' ', amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }),
);

export const QUOTES = '"\'“”‘’';

function unescaped(escape: string): string {
  if (escape[0] === '&') return ESCAPES.get(escape.slice(1, -1)) ?? '';
  if (escape[0] !== '\\') return escape === '""' ? '"' : '';
  if (escape.length > 2) return String.fromCharCode(parseInt(escape.slice(2), 16));
  return ESCAPES.get(escape[1]) ?? escape[1];
}

/** Reads the quoted text whose opening quote is at `start`. Null if it is never closed. */
export function readLiteral(text: string, start: number): Literal | null {
  const quoting = QUOTINGS.get(text[start]);
  if (!quoting) return null;
  const marks = [{ index: 0, source: start + 1 }];
  const sourceOf = (index: number): number => {
    let [low, high] = [0, marks.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (marks[middle].index <= index) low = middle;
      else high = middle;
    }
    return marks[low].source + index - marks[low].index;
  };
  let value = '';
  for (let at = start + 1; ;) {
    const match = matchAt(quoting.special, text, at);
    if (!match) return null;
    value += text.slice(at, match.index);
    at = match.index + match[0].length;
    if (quoting.closers.includes(match[0])) return { value, end: at, sourceOf };
    value += unescaped(match[0]);
    marks.push({ index: value.length, source: at });
  }
}
