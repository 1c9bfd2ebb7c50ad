// The lines of words: CoNLL-U's ten columns, which CoNLL-X has too, or those of CoNLL-U Plus.
import { InputError } from '../../base/input-error.ts';
import type { ExtraColumns } from '../../tds/tds.ts';

export const COLUMNS: readonly string[] =
  'ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC'.split(' ');
export const [ID, FORM, LEMMA, , , FEATS, HEAD, DEPREL, DEPS, MISC] = COLUMNS.keys();

/** The key of the comment that names the columns, in CoNLL-U Plus. */
export const COLUMNS_KEY = 'global.columns';
export const EMPTY = '_';
/** Parsers of CoNLL-X often stop after DEPREL. */
const SHORT_ROW = 8;

export interface Row {
  /** The ten columns, in their usual order. */
  readonly cells: string[];
  readonly extra?: ExtraColumns;
}

export function filled(cell: string): string | undefined {
  return cell === EMPTY ? undefined : cell;
}

export function isComment(line: string): boolean {
  return line.trimStart().startsWith('#');
}

/** Where spaces stand for tabs, a word may still hold one if wider gaps set off the columns. */
function cellsOf(line: string, count: number): string[] {
  if (line.includes('\t')) return line.replace(/^ +/, '').trimEnd().split('\t');
  const wide = line.trim().split(/\s{2,}/);
  return wide.length === count ? wide : line.trim().split(/\s+/);
}

/** Whether a line is a word's, in the usual columns. It takes more to believe so of one with no tabs. */
export function looksLikeRow(line: string): boolean {
  if (!/^ *\d+([-.]\d+)?\s/.test(line)) return false;
  const cells = cellsOf(line, COLUMNS.length);
  const tabbed = line.includes('\t');
  if (tabbed && cells.length === COLUMNS.length) return true;
  return (
    (cells.length === COLUMNS.length || cells.length === SHORT_ROW) &&
    /^(\d+|_)$/.test(cells[HEAD]) &&
    /^\D/.test(cells[DEPREL]) &&
    (tabbed || cells.includes(EMPTY) || cells[FEATS].includes('='))
  );
}

/** `names` are the file's columns. `width` is that of the sentence's first row. */
export function readRow(
  line: string,
  names: readonly string[],
  width?: number,
): Row & { width: number } {
  const found = cellsOf(line, names.length).map((cell) => cell || EMPTY);
  const usual = names === COLUMNS;
  const expected = usual && (width ?? found.length) === SHORT_ROW ? SHORT_ROW : names.length;
  if (found.length !== expected)
    throw new InputError(
      line.includes('\t')
        ? `the line has ${found.length} tab-separated columns, not ${expected}`
        : `the line has no tabs, and its spaces make ${found.length} columns, not ${expected}`,
    );
  if (usual)
    return { cells: expected === SHORT_ROW ? [...found, EMPTY, EMPTY] : found, width: expected };
  const extra = names
    .map((name, i) => [name, found[i]])
    .filter(([name, cell]) => cell !== EMPTY && !COLUMNS.includes(name));
  return {
    cells: COLUMNS.map((name) => found[names.indexOf(name)] ?? EMPTY),
    ...(extra.length > 0 && { extra: Object.fromEntries(extra) }),
    width: expected,
  };
}

/** The columns that a `global.columns` comment names. */
export function columnsNamed(value: string): readonly string[] {
  const names = value.split(/\s+/);
  return names.join() === COLUMNS.join() ? COLUMNS : names;
}

/** `names`, and after them whichever other columns these rows fill. */
export function columnsFor(rows: readonly Row[], names: readonly string[]): readonly string[] {
  const needed = new Set(
    names === COLUMNS ? [] : COLUMNS.filter((_, c) => rows.some(({ cells }) => cells[c] !== EMPTY)),
  );
  for (const { extra } of rows) for (const name in extra) needed.add(name);
  const missing = [...needed].filter((name) => !names.includes(name));
  return missing.length === 0 ? names : [...names, ...missing];
}

const UNTIDY = /\p{Cc}|[^\S ]|^ | $| {2}|^$/u;

/** No cell is empty or has a line break, two spaces in a row, or one at either end. */
export function tidy(text: string): string {
  if (!UNTIDY.test(text)) return text;
  return text.replace(/[\s\p{Cc}]{2,}|[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ').trim() || EMPTY;
}

export function writeRow({ cells, extra = {} }: Row, names: readonly string[]): string {
  const own = (name: string): string => (Object.hasOwn(extra, name) ? extra[name] : EMPTY);
  const ordered =
    names === COLUMNS ? cells : names.map((name) => cells[COLUMNS.indexOf(name)] ?? own(name));
  return `${ordered.map(tidy).join('\t')}\n`;
}
