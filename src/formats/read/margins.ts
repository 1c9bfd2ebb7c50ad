// What stands on a tree's own line: an id, a score, the other columns of a table.
import {
  bareScore,
  findNamedScore,
  isBareScore,
  IS_NUMBER,
  scoreNamed,
  type Score,
} from './scores.ts';

export interface Margins {
  readonly id?: string;
  /** The id is a bare number that may instead be the candidate's rank. */
  readonly mayBeRank?: boolean;
  readonly score?: Score | null;
  readonly comments?: readonly string[];
  readonly layout?: string;
}

export interface Header {
  readonly delimiter: string;
  readonly names: readonly string[];
}

export const ID_NAME = /^((sent(ence)?|s|u|gu|example|ex)[-_ ]?)?(id|idx|no|nr|num|number)$/i;
export const TREE_NAME = /tree|parse(?!r)|bracket|constituen/i;
const PROMPT = /^\s*((Out|In) ?\[\d*\]:|>>>|\.\.\.:?|#\s*\w+\s*[=:])/;
const QUOTED_ID = /['"](?:sent_?|sentence_)?id['"]\s*:\s*['"]?([^'",}]+)/;
/** `12`, `12.`, `(12a)`, `#12`, `wsj_0001:`. */
const LEADING_ID = /^[#(]?([\w./#-]*?\d[\w/#-]*(?:\.\w+)*)[.):]*$/;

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

export function headerOf(line: string): Header | null {
  const delimiter = /[\t,;|]/.exec(line)?.[0];
  if (!delimiter || line.length > 500) return null;
  const names = fieldsOf(line, delimiter);
  const named = names.every((name) => /^[\w .#-]{0,30}$/.test(name));
  return named && names.some((name) => TREE_NAME.test(name)) ? { delimiter, names } : null;
}

export function fromNamedFields(fields: readonly string[], { names }: Header): Margins {
  let id: string | undefined;
  let score: Score | null = null;
  const comments: string[] = [];
  for (const [i, field] of fields.entries()) {
    const number = field.replace(',', '.');
    const named: Score | null = IS_NUMBER.test(number) ? scoreNamed(names[i], number) : null;
    if (field === '' || names[i] === '' || /^(rank|k)$/i.test(names[i])) continue;
    if (id === undefined && ID_NAME.test(names[i])) id = field;
    else if (named) score ??= named;
    else comments.push(`${names[i]} = ${field}`);
  }
  return { id, score, comments, layout: 'table of trees' };
}

function fromFields(all: readonly string[], delimiter: string): Margins {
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

/** Numbers and an id, set off by spaces or as the members of a tuple. */
function fromWords(before: string, after: string): Margins {
  const wordsOf = (text: string): string[] =>
    text.split(/[\s,'"[\]]+|[()](?![\w.]*\d\w?\))/).filter(Boolean);
  const [leading, trailing] = [wordsOf(before), wordsOf(after.replaceAll(')', ' '))];
  const scores = leading.filter(isBareScore);
  const others = leading.filter((word) => !isBareScore(word));
  if (others.length > 1) return {};
  const id = LEADING_ID.exec(others[0] ?? '')?.[1];
  if (others.length > 0 && id === undefined) return {};
  // BLLIP prints a parse after its parser's and its reranker's scores.
  if (scores.length === 2 && others.length === 0)
    return { score: { ...bareScore(scores[0]), scale: 'log2' }, layout: 'BLLIP k-best list' };
  const score = trailing.every(isBareScore) ? (scores[0] ?? trailing[0]) : scores[0];
  return { id, mayBeRank: true, score: score === undefined ? null : bareScore(score) };
}

export function readMargins(rawBefore: string, rawAfter: string, header: Header | null): Margins {
  const [, uncommented = rawAfter, comment] = /^(|.*\s)(?:#|%|\/\/)\s(.*)$/.exec(rawAfter) ?? [];
  const before = rawBefore.replace(PROMPT, '').replace(/^\s+| *"? *$/g, '');
  const after = uncommented.replace(/^ *"? *| +$/g, '');
  const inCode = /^[[({]/.test(before) || /^['’]/.test(after);
  const delimiter = (/(\|\|\||[\t,;|])$/.exec(before) ?? /^(\|\|\||[\t,;|])(?=.)/.exec(after))?.[1];
  let margins: Margins;
  if (delimiter && !inCode) {
    const fields = [...fieldsOf(before, delimiter), ...fieldsOf(after, delimiter).slice(1)];
    const fits = header?.delimiter === delimiter && header.names.length === fields.length;
    if (fits) return fromNamedFields(fields, header);
    margins = fromFields(fields, delimiter);
  } else margins = fromWords(before, after);
  const around = `${before} ${after}`;
  const named = findNamedScore(around);
  return {
    ...margins,
    id: QUOTED_ID.exec(around)?.[1] ?? (margins.id?.includes('=') ? undefined : margins.id),
    ...(named && { score: named }),
    ...(named?.scale === 'log2' && { layout: 'BLLIP k-best list' }),
    ...(comment && { comments: [comment] }),
  };
}

/** Whether the line is running text that quotes a phrase, as an explanation does. */
export function isQuotation(before: string, after: string): boolean {
  if (/[\t,;|]"?$/.test(before) || /^"?[\t|]/.test(after)) return false;
  const hasWords = (text: string): boolean => /\p{L}{2}\W* \W*\p{L}/u.test(text);
  return (
    /^\s*[-*•]\s+\S*\p{L}/u.test(before) ||
    hasWords(after) ||
    (hasWords(before) && /^\W*\./.test(after))
  );
}
