import { STATUSES, type Status } from '../document/sentence.ts';
import { listed } from '../tds/quote.ts';
import { CATEGORIES, CATEGORY_NAMES, FUNCTIONS } from '../tds/tds.ts';
import { compact } from '../base/compact.ts';
import { InputError } from '../base/input-error.ts';
import {
  KINDS,
  RELATIONS,
  SENTENCE_KEYS,
  VALUE_KEYS,
  type Condition,
  type Pattern,
  type Query,
  type Relation,
  type SentenceCondition,
  type ValueKey,
} from './query.ts';

/** A fault in a query, over the characters from `start` up to `end`, counted from 0. */
export class QueryError extends InputError {
  readonly start: number;
  readonly end: number;

  constructor(reason: string, start: number, end: number) {
    super(`Column ${start + 1} of the query: ${reason}`);
    this.start = start;
    this.end = end;
  }
}

const KEYS = [...VALUE_KEYS, ...RELATIONS, 'status', ...SENTENCE_KEYS] as const;
/** Like `f:` for `functional:`, `i:` and `co:` stay what they were before they had a rival. */
const ALIASES = new Map([
  ['i', 'is'],
  ['co', 'conjunction'],
  ['feats', 'feature'],
  ['features', 'feature'],
]);
const MAX_NESTING = 20;
const TRANSFERENCE = /^[VNJA*]>[VNJA*]$/i;

interface Cursor {
  readonly text: string;
  at: number;
  statuses?: readonly Status[];
  about?: readonly SentenceCondition[];
}

interface Value {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly quoted: boolean;
}

/** Throws a {@link QueryError}. The empty query finds every sentence. */
export function parseQuery(text: string): Query {
  const cursor: Cursor = { text, at: 0 };
  const patterns: Pattern[] = [];
  do patterns.push(readPattern(cursor, 0));
  while (take(cursor, /&|(?=[^)])/y) !== null);
  if (cursor.at < text.length) fail(cursor, 'this bracket closes nothing.');
  const { statuses, about } = cursor;
  return compact({ patterns: patterns.filter((p) => p.length > 0), statuses, about });
}

function take(cursor: Cursor, pattern: RegExp): string | null {
  pattern.lastIndex = cursor.at;
  const found = pattern.exec(cursor.text)?.[0] ?? null;
  cursor.at += found?.length ?? 0;
  return found;
}

function fail(cursor: Cursor, reason: string, start = cursor.at): never {
  throw new QueryError(reason, start, Math.max(start + 1, cursor.at));
}

/** Stops before `&`, `)` or, outside brackets, a second plain word, which starts a new pattern. */
function readPattern(cursor: Cursor, depth: number): Pattern {
  const pattern: Condition[] = [];
  let hasPlainWord = false;
  for (;;) {
    take(cursor, /\s*/y);
    const start = cursor.at;
    if (start === cursor.text.length || /[&)]/.test(cursor.text[start])) return pattern;
    const negated = take(cursor, /-(?=[\p{L}"*])(?![LR][RSC]B-)/uy) !== null;
    const key = readKey(cursor);
    if (depth > 0 && (key === 'status' || key === 'id' || key === 'comment'))
      fail(
        cursor,
        `${key === 'id' ? 'an' : 'a'} ${key} is a sentence’s, so it stands outside brackets.`,
        start,
      );
    if (key === 'status') readStatuses(cursor, negated, start);
    else if (key === 'id' || key === 'comment') {
      const values = readValues(cursor).map(({ text }) => text);
      cursor.about = [...(cursor.about ?? []), { key, values, negated }];
    } else if (key === 'governor' || key === 'dependent')
      pattern.push({ key, pattern: readRelated(cursor, key, depth), negated });
    else if (key !== null) pattern.push(condition(key, readValues(cursor), negated));
    else {
      const term = plainCondition(readValues(cursor), negated);
      const isWord = term.key === 'word' && !negated;
      if (isWord && hasPlainWord && depth === 0) {
        cursor.at = start;
        return pattern;
      }
      hasPlainWord ||= isWord;
      pattern.push(term);
    }
  }
}

/** A key may be cut short as far as it stays the only one that starts so. */
function readKey(cursor: Cursor): (typeof KEYS)[number] | null {
  const start = cursor.at;
  const name = take(cursor, /[a-z]+:/iy)
    ?.slice(0, -1)
    .toLowerCase();
  if (name === undefined) return null;
  if (name === 'function') return name;
  const prefix = 'function'.startsWith(name) ? 'functional' : (ALIASES.get(name) ?? name);
  const keys = KEYS.filter((key) => key.startsWith(prefix));
  if (keys.length === 1) return keys[0];
  if (keys.length > 1) fail(cursor, `“${name}:” could be ${listed(keys, 'or')}.`, start);
  const advice = 'Put a word that holds a colon in "quotes".';
  return fail(cursor, `“${name}:” is not a key. The keys are ${listed(KEYS)}. ${advice}`, start);
}

function readRelated(cursor: Cursor, key: Relation, depth: number): Pattern {
  const start = cursor.at;
  if (take(cursor, /\(/y) === null) return [plainCondition(readValues(cursor), false)];
  if (depth === MAX_NESTING) fail(cursor, `brackets nest at most ${MAX_NESTING} deep.`, start);
  const pattern = readPattern(cursor, depth + 1);
  if (cursor.text[cursor.at] === '&') fail(cursor, '“&” cannot stand inside brackets.');
  if (take(cursor, /\)/y) === null) fail(cursor, 'this bracket is never closed.', start);
  if (pattern.length === 0) fail(cursor, `say inside the brackets what the ${key} is like.`, start);
  return pattern;
}

function readStatuses(cursor: Cursor, negated: boolean, start: number): void {
  const named = readValues(cursor).map((value) => oneOf(value, STATUSES, 'a status'));
  cursor.statuses = (cursor.statuses ?? STATUSES).filter((s) => named.includes(s) !== negated);
  if (cursor.statuses.length === 0)
    fail(cursor, 'this leaves no status. For either of two, write status:edited|flagged.', start);
}

function readValues(cursor: Cursor): Value[] {
  const values: Value[] = [];
  do {
    const start = cursor.at;
    const quoted = cursor.text[start] === '"';
    const raw = take(
      cursor,
      quoted ? /"(?:[^"\\]|\\.)*"/sy : /(?:[^\s"()|&\\]|\\.|(?<=\w)&(?=\w))+/sy,
    );
    if (raw === null && quoted) fail(cursor, 'this quotation mark is never closed.');
    const text = quoted ? raw?.slice(1, -1) : raw;
    if (!text) fail(cursor, missingValue(cursor.text[start]), start);
    values.push({ text, start, end: cursor.at, quoted });
  } while (take(cursor, /\|/y) !== null);
  return values;
}

function missingValue(found = ' '): string {
  if (/[\s")]/.test(found)) return 'a value is missing here.';
  return `to search for “${found}” itself, write "${found === '\\' ? '\\\\' : found}".`;
}

function plainCondition(values: readonly Value[], negated: boolean): Condition {
  const isArrow = ({ text, quoted }: Value): boolean => !quoted && /^[a-z*]>[a-z*]?$/i.test(text);
  return condition(values.some(isArrow) ? 'transference' : 'word', values, negated);
}

function condition(key: ValueKey, values: readonly Value[], negated: boolean): Condition {
  return { key, values: values.map((value) => checked(key, value)), negated };
}

function checked(key: ValueKey, value: Value): string {
  const { text } = value;
  switch (key) {
    case 'category':
    case 'original':
    case 'derived':
      return (
        CATEGORIES.find((category) => CATEGORY_NAMES[category] === text.toLowerCase()) ??
        oneOf(value, CATEGORIES, 'a category')
      );
    case 'transference':
      if (TRANSFERENCE.test(text)) return text.toUpperCase();
      return refuse(value, 'a transference. Write two of V, N, J, A and *, as in V>J');
    case 'junction': {
      const [, least, most = Infinity] = /^(\d+)(?:\+|-(\d+))?$/.exec(text) ?? [];
      if (text === '*' || Number(least) <= Number(most)) return text;
      return refuse(value, 'a number of conjuncts. Write 3, 3+, 2-4 or *');
    }
    case 'function':
      return numbered(text);
    case 'frame':
      return text.split('+').map(numbered).join('+');
    case 'is':
      return oneOf(value, KINDS, 'a kind of block');
    default:
      return text;
  }
}

/** An actant may be written as its number. */
function numbered(text: string): string {
  return /^[123]$/.test(text) ? FUNCTIONS[Number(text) - 1] : text;
}

function oneOf<T extends string>(value: Value, choices: readonly T[], noun: string): T {
  const found = choices.find((choice) => choice.toLowerCase() === value.text.toLowerCase());
  return found ?? refuse(value, `${noun}. Write ${listed(choices, 'or')}`);
}

function refuse({ text, start, end }: Value, expected: string): never {
  throw new QueryError(`“${text}” is not ${expected}.`, start, end);
}
