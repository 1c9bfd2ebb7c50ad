// Finds the one bracket that is missing or extra, by trying each and keeping the likeliest tree.
import { isKnown, isTag, isTelling } from './labels.ts';
import { implausibility, pieceOf, type Piece } from './plausibility.ts';
import {
  prefixAt,
  token,
  widthOf,
  type TreeSyntax,
  type BracketToken,
  type Tokens,
} from './token.ts';

/** A change to the text, by offset. */
export interface Mend {
  readonly description: string;
  readonly at: number;
  readonly remove: number;
  readonly insert: string;
}

interface Diagnosis {
  readonly cause: string;
  readonly mend: Mend;
  /** As they are after the mend. */
  readonly tokens: Tokens;
}

/** Replaces so many tokens at an index by others. */
interface Change {
  readonly index: number;
  readonly drop: 0 | 1;
  readonly put: Tokens;
  readonly at: number;
  readonly action: 'add opener' | 'add closer' | 'remove opener' | 'remove closer';
}

/** Trying every change is quadratic, so in a huge tree only some are tried, its last among them. */
const MAX_STEPS = 400_000;

function* changesForSurplus(tokens: Tokens): Generator<Change> {
  for (const [i, { kind, text, start, end }] of tokens.entries()) {
    const following = tokens.at(i + 1)?.kind;
    if (kind === 'open' && (text === '' || following === 'close')) {
      const put = text === '' ? [] : [token('word', text, start, end)];
      yield { index: i, drop: 1, put, at: start, action: 'remove opener' };
    }
    if (following !== 'close' && (kind !== 'open' || following === undefined)) {
      const put = [token('close', '', end, end)];
      yield { index: i + 1, drop: 0, put, at: end, action: 'add closer' };
    }
  }
}

function* changesForDeficit(tokens: Tokens, source: string): Generator<Change> {
  const first = /(?<=^|\s)(\S+)\s*$/.exec(
    source.slice(Math.max(0, tokens[0].start - 40), tokens[0].start),
  );
  if (first && isKnown(first[1])) {
    const at = tokens[0].start - first[0].length;
    yield { index: 0, drop: 0, put: [token('open', first[1], at, at)], at, action: 'add opener' };
    // A label that opens its line can be nothing but the root.
    if (isTelling(first[1]) && prefixAt(source, at) === '') return;
  }
  for (const [i, { kind, text, start, end }] of tokens.entries()) {
    if (kind === 'word' && isKnown(text) && tokens.at(i + 1)?.kind !== 'close') {
      const put = [token('open', text, start, end)];
      yield { index: i, drop: 1, put, at: start, action: 'add opener' };
    } else if (kind === 'close' && tokens.at(i + 1)?.kind !== 'close')
      yield { index: i, drop: 1, put: [], at: start, action: 'remove closer' };
  }
}

function piecesOf(tokens: Tokens, source: string): Piece[] {
  const columnOf = ({ start }: BracketToken): number => widthOf(prefixAt(source, start));
  const opensLine = tokens.map(
    (next, i) => i > 0 && source.slice(tokens[i - 1].end, next.start).includes('\n'),
  );
  // On one line, in a table, or where the indentation is lost, columns say nothing.
  const aligned = tokens.some((next, i) => opensLine[i] && columnOf(next) > columnOf(tokens[0]));
  return tokens.map((next, i) =>
    aligned ? pieceOf(next, columnOf(next), opensLine[i]) : pieceOf(next, 0, false),
  );
}

function isTagged(tokens: Tokens): boolean {
  const words = tokens.filter(({ kind }) => kind === 'word').length;
  const tags = tokens.filter(
    ({ text }, i) => tokens.at(i + 1)?.kind === 'word' && isTag(text),
  ).length;
  return tags * 2 > words;
}

function likeliest(changes: Change[], tokens: Tokens, source: string): Change | null {
  const tagged = isTagged(tokens);
  const pieces = piecesOf(tokens, source);
  const stride = Math.ceil((changes.length * tokens.length) / MAX_STEPS);
  let [best, lowest]: [Change | null, number] = [null, Infinity];
  for (let i = changes.length - 1; i >= 0; i -= stride) {
    const { index, drop, put } = changes[i];
    const { column, opensLine } = pieces[Math.min(index, pieces.length - 1)];
    const added = put.map((next) => pieceOf(next, drop ? column : -1, opensLine && drop > 0));
    const cost = implausibility(pieces, { index, drop, added }, tagged, lowest);
    if (cost < lowest) [best, lowest] = [changes[i], cost];
  }
  return best;
}

function explain(change: Change, tokens: Tokens, notation: TreeSyntax): Omit<Diagnosis, 'tokens'> {
  const { action, at, index } = change;
  const adds = action.startsWith('add');
  const opens = action.endsWith('opener');
  const bracket = opens ? notation.opener : notation.closer;
  const neighbour = opens
    ? [...change.put, ...tokens.slice(index)].find(({ text }) => text !== '')
    : (tokens.slice(0, index).findLast(({ kind }) => kind === 'word') ??
      tokens.slice(0, index).findLast(({ text }) => text !== ''));
  const where = neighbour ? ` ${opens ? 'before' : 'after'} “${neighbour.text.slice(0, 40)}”` : '';
  return {
    cause: `${adds ? 'Missing one' : 'One extra'} “${bracket}”${where && `, probably${where}`}.`,
    mend: {
      description: `${adds ? 'Insert' : 'Remove'} “${bracket}”${where}`,
      at,
      remove: adds ? 0 : 1,
      insert: adds ? bracket : '',
    },
  };
}

/** For tokens with one opener too many (`surplus` 1) or too few (-1). */
export function diagnose(
  source: string,
  tokens: Tokens,
  surplus: number,
  notation: TreeSyntax,
): Diagnosis | null {
  const all = surplus > 0 ? changesForSurplus(tokens) : changesForDeficit(tokens, source);
  // Some tokens stand for no bracket of the text, as a table's star does.
  const changes = [...all].filter(
    ({ action, at }) => action.startsWith('add') || '()[]'.includes(source[at]),
  );
  const best = likeliest(changes, tokens, source);
  if (!best) return null;
  return {
    ...explain(best, tokens, notation),
    tokens: tokens.toSpliced(best.index, best.drop, ...best.put),
  };
}
