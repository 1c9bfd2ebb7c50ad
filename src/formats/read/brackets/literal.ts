// Quoted text, as JSON, Python, CSV and XML write it.
import { matchAt } from './token.ts';

export interface Literal {
  readonly value: string;
  /** Just after the closing quote. */
  readonly end: number;
  /** Where a place in the value stands in the source. */
  sourceOf(index: number): number;
}

const BACKSLASH = String.raw`\\(?:u[\da-fA-F]{4}|x[\da-f]{2}|[ntr"'\\/])`;
/** Python joins neighbouring literals, and pprint breaks a long one up in that way. */
const joint = (quote: string): string => String.raw`${quote}[ \\]*\n\s*${quote}(?=[ ()]|\w+\))`;
const straight = (quote: string, doubled = ''): RegExp =>
  new RegExp(`${BACKSLASH}|${doubled}(?<=\\\\n| )${joint(quote)}|${quote}`, 'g');
/** A curly quote may be an apostrophe, so it ends the text only before a delimiter. */
const curly = (closer: string): RegExp =>
  new RegExp(`${BACKSLASH}|${closer}(?=[,:\\]}]|\\)(?![^\\]),\\n])|\\s*$|\\n)`, 'g');
/** By opening quote: what finds the next escape, or else the one character that closes the text. */
const SPECIAL: Readonly<Partial<Record<string, RegExp>>> = {
  '"': straight('"', '""|'),
  "'": straight("'"),
  '“': curly('”'),
  '”': curly('”'),
  '‘': curly('’'),
  '’': curly('’'),
  '>': /&(?:amp|lt|gt|quot|apos);|</g,
};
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
  const special = SPECIAL[text[start]];
  const marks = [{ index: 0, source: start + 1 }];
  let mark = 0;
  // Places are asked for nearly in order, so the last answer is close to the next.
  const sourceOf = (index: number): number => {
    while (marks[mark].index > index) mark--;
    while (marks[mark + 1]?.index <= index) mark++;
    return marks[mark].source + index - marks[mark].index;
  };
  let value = '';
  for (let at = start + 1; ;) {
    const match = special && matchAt(special, text, at);
    if (!match) return null;
    value += text.slice(at, match.index);
    at = match.index + match[0].length;
    if (match[0].length === 1) return { value, end: at, sourceOf };
    value += unescaped(match[0]);
    marks.push({ index: value.length, source: at });
  }
}
