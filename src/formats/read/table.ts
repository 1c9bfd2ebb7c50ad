// Trees in a table: CSV, TSV, or columns between bars.
import { whyNoTree } from './brackets/found.ts';
import { bareScore, isBareScore, IS_NUMBER, scoreNamed, type ParserScore } from './scores.ts';

/** What a tree's own line says of it. */
export interface Margins {
  readonly id?: string;
  /** The id is a bare number that may instead be the candidate's rank. */
  readonly mayBeRank?: boolean;
  readonly score?: ParserScore | null;
  readonly comments?: readonly string[];
  readonly layout?: string;
  /** The tree's, if the line fits the table's header. */
  readonly column?: number;
}

export interface Row {
  readonly delimiter: string;
  readonly fields: readonly string[];
  /** The tree's, where it is known. */
  readonly column?: number;
}

export const ID_NAME = /^((sent(ence)?|s|u|gu|example|ex)[-_ ]?)?(id|idx|no|nr|num|number)$/i;
const MAX_EARLY_ROWS = 1_000;
const TREE_NAME = /tree|parse(?!r)|bracket|constituen/i;

/** The fields of a line of a table, in which a quoted field may hold the delimiter. */
export function fieldsOf(text: string, delimiter: string): string[] {
  if (delimiter === '|||' || !text.includes('"'))
    return text.split(delimiter).map((field) => field.trim());
  const field = new RegExp(`(?:^|[${delimiter}])\\s*?(?:"((?:[^"]|"")*)"|([^${delimiter}]*))`, 'g');
  const line = text.startsWith(delimiter) ? `""${text}` : text;
  return [...line.matchAll(field)].map(([, quoted, bare]) =>
    (quoted?.replaceAll('""', '"') ?? bare).trim(),
  );
}

function headerOf(line: string): Row | null {
  const delimiter = /[\t,;|]/.exec(line)?.[0];
  if (!delimiter || line.length > 500 || /[,;] \w+ /.test(line)) return null;
  const names = fieldsOf(line, delimiter);
  const named = names.every((name) => /^[\w .#-]{0,30}$/.test(name));
  const telling = names.some((name) => TREE_NAME.test(name) || ID_NAME.test(name));
  return named && telling ? { delimiter, fields: names } : null;
}

/** A number as spreadsheets write it, `(1,234.5)` or `1 234,5-`, in the form that programs do. */
const plainNumber = (field: string): string =>
  field
    .normalize('NFKC')
    .replace(/^\((.+)\)$|^(.+)-$/, '-$1$2')
    .replace(/[ ']|[,.](?=\d{3}[,.])/g, '')
    .replace(',', '.');

export function fromNamedFields(fields: readonly string[], { fields: names }: Row): Margins {
  let id: string | undefined;
  let score: ParserScore | null = null;
  const comments: string[] = [];
  for (const [i, field] of fields.entries()) {
    const named = scoreNamed(names[i], plainNumber(field));
    if (field === '' || names[i] === '' || /^(rank|k)$/i.test(names[i])) continue;
    if (id === undefined && ID_NAME.test(names[i])) id = field;
    else if (named) score ??= named;
    else comments.push(`${names[i]} = ${field}`);
  }
  // A score that cannot be read still shows that its tree is a candidate.
  if (comments.some((text) => /^(score|logprob) =/i.test(text))) score ??= bareScore('NaN');
  return { id, score, comments, layout: 'table of trees' };
}

export function fromFields(all: readonly string[], delimiter: string): Margins {
  const fields = all.filter((field) => field !== '');
  const numbers = fields.map((field) =>
    delimiter === ',' ? field : field.replace(/(?<=\d),(?=\d)/, '.'),
  );
  // An id such as 1.2 comes first, and a score in that place is negative or a probability.
  const scoreAt = numbers.findIndex(
    (text, i) => isBareScore(text) && (i > 0 || !/^[1-9][\d.]*$/.test(text)),
  );
  const rest = fields.filter((_, i) => !isBareScore(numbers[i]) || scoreAt < 0 || i < scoreAt);
  const id = rest.length > 0 && !/\s/.test(rest[0]) ? rest.shift() : undefined;
  const comments = rest.filter((field) => !IS_NUMBER.test(field));
  const score = scoreAt < 0 ? null : bareScore(numbers[scoreAt]);
  if (delimiter === '|||')
    return { id, score, comments, layout: 'k-best list with ||| between columns' };
  const layout = id === undefined && comments.length === 0 ? undefined : 'table of trees';
  return { id, score, comments, layout, mayBeRank: /^\d+$/.test(id ?? '') };
}

/**
 * Knows a table by its header. Any line with a word like “tree” or “street” may pass for one, so it
 * counts only once a tree has come in a row that fits it.
 */
export class Table {
  header: Row | null = null;
  /** The rows between a header and its first tree. */
  private early: [text: string, line: number][] = [];

  /** Takes a line that came before any tree. */
  expect(text: string, line: number): void {
    const header = headerOf(text);
    const isRow = this.fieldsIn(text) !== null;
    if (header && !(isRow && /\d/.test(text))) [this.header, this.early] = [header, []];
    else if (isRow && this.early.length < MAX_EARLY_ROWS) this.early.push([text, line]);
  }

  /** Takes the column of the first tree, if its row fits. Returns the rows that came before it. */
  confirm(column: number | undefined): [text: string, line: number][] {
    this.header = this.header && column !== undefined ? { ...this.header, column } : null;
    return this.header ? this.early : [];
  }

  /** A row with no tree, and the `cell` in its place. Null for a line that is no row. */
  rowOf(text: string, amongTrees: boolean): (Margins & { cell: string }) | null {
    const { header } = this;
    const fields = this.fieldsIn(text);
    if (fields && header?.column !== undefined) {
      const [cell] = fields.splice(header.column, 1, '');
      return { ...fromNamedFields(fields, header), cell };
    }
    const barred = fieldsOf(text, '|||');
    const [cell = ''] = barred.splice(-1);
    if (barred.length > 1) return { ...fromFields(barred, '|||'), cell };
    const [, id, rest] = (amongTrees && /^(\S+)\t(.*)$/.exec(text)) || [];
    return id && whyNoTree(rest).kind === 'failed' ? { id, cell: rest } : null;
  }

  private fieldsIn(text: string): string[] | null {
    if (!this.header || !/\w/.test(text)) return null;
    const { delimiter, fields: names } = this.header;
    const fields = fieldsOf(text, delimiter);
    // Joined files repeat their header.
    return fields.length === names.length && fields.join() !== names.join() ? fields : null;
  }
}
