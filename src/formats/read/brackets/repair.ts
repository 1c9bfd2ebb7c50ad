// Finds the one bracket that is missing or extra, by trying each and keeping the likeliest tree.
import type { Fault } from './found.ts';
import { isKnown, isTag, isTelling } from './labels.ts';
import { implausibility, pieceOf } from './plausibility.ts';
import { prefixAt, token, widthOf, type Tokens } from './token.ts';

/** A bracket that is added or removed `at` an offset: `drop` tokens at an index give way to `put`. */
interface Change {
  readonly adds: boolean;
  readonly at: number;
  readonly index: number;
  readonly drop: 0 | 1;
  readonly put: Tokens;
}

/** Trying every change is quadratic, so in a huge tree only some are tried, its last among them. */
const MAX_STEPS = 400_000;

function* changesForSurplus(tokens: Tokens): Generator<Change> {
  for (const [i, { kind, text, start, end }] of tokens.entries()) {
    const following = tokens.at(i + 1)?.kind;
    const asWord = text === '' ? [] : [token('word', text, start, end)];
    if (kind === 'open' && (text === '' || following === 'close'))
      yield { adds: false, at: start, index: i, drop: 1, put: asWord };
    if (following !== 'close' && (kind !== 'open' || following === undefined))
      yield { adds: true, at: end, index: i + 1, drop: 0, put: [token('close', '', end)] };
  }
}

function* changesForDeficit(tokens: Tokens, source: string): Generator<Change> {
  const before = source.slice(Math.max(0, tokens[0].start - 40), tokens[0].start);
  const first = /(?<=^|\s)(\S+)\s*$/.exec(before);
  if (first && isKnown(first[1])) {
    const at = tokens[0].start - first[0].length;
    yield { adds: true, at, index: 0, drop: 0, put: [token('open', first[1], at)] };
    // A label that opens its line can be nothing but the root.
    if (isTelling(first[1]) && prefixAt(source, at) === '') return;
  }
  for (const [index, { kind, text, start: at, end }] of tokens.entries()) {
    if (tokens.at(index + 1)?.kind === 'close') continue;
    if (kind === 'close') yield { adds: false, at, index, drop: 1, put: [] };
    else if (kind === 'word' && isKnown(text))
      yield { adds: true, at, index, drop: 1, put: [token('open', text, at, end)] };
  }
}

function likeliest(changes: readonly Change[], tokens: Tokens, source: string): Change | null {
  const beforeWords = tokens.filter((_, i) => tokens.at(i + 1)?.kind === 'word');
  const tagged = 2 * beforeWords.filter(({ text }) => isTag(text)).length > beforeWords.length;
  const placed = tokens.map((next, i) => {
    const opensLine = i > 0 && source.slice(tokens[i - 1].end, next.start).includes('\n');
    return pieceOf(next, widthOf(prefixAt(source, next.start)), opensLine);
  });
  // On one line, in a table, or where the indentation is lost, columns say nothing.
  const aligned = placed.some(({ opensLine, column }) => opensLine && column > placed[0].column);
  const pieces = aligned ? placed : placed.map((piece) => ({ ...piece, opensLine: false }));
  const stride = Math.ceil((changes.length * tokens.length) / MAX_STEPS);
  let [best, lowest]: [Change | null, number] = [null, Infinity];
  for (let i = changes.length - 1; i >= 0; i -= stride) {
    const { index, drop, put } = changes[i];
    const { column, opensLine } = drop ? pieces[index] : { column: -1, opensLine: false };
    const added = put.map((next) => pieceOf(next, column, opensLine));
    const cost = implausibility(pieces.toSpliced(index, drop, ...added), tagged, lowest);
    if (cost < lowest) [best, lowest] = [changes[i], cost];
  }
  return best;
}

/** For tokens with one opener too many (`surplus` 1) or too few (-1). Gives them as mended. */
export function diagnose(
  source: string,
  tokens: Tokens,
  surplus: number,
  [opener, closer]: string,
): { fault: Fault; mended: Tokens } | null {
  const all = surplus > 0 ? changesForSurplus(tokens) : changesForDeficit(tokens, source);
  // Some tokens stand for no bracket of the text, as a table's star does.
  const changes = [...all].filter(({ adds, at }) => adds || '()[]'.includes(source[at]));
  const best = likeliest(changes, tokens, source);
  if (!best) return null;
  const { adds, at, index, drop, put } = best;
  const opens = adds === surplus < 0;
  const bracket = opens ? opener : closer;
  const near = opens ? [...put, ...tokens.slice(index)] : tokens.slice(0, index).reverse();
  const neighbour =
    near.find(({ kind }) => !opens && kind === 'word') ?? near.find(({ text }) => text !== '');
  const where = neighbour ? ` ${opens ? 'before' : 'after'} “${neighbour.text.slice(0, 40)}”` : '';
  const cause = `${adds ? 'Missing one' : 'One extra'} “${bracket}”${where && `, probably${where}`}.`;
  const description = `${adds ? 'Insert' : 'Remove'} “${bracket}”${where}`;
  const mend = { description, remove: adds ? 0 : 1, insert: adds ? bracket : '' };
  return { fault: { cause, at, mend }, mended: tokens.toSpliced(index, drop, ...put) };
}
