// What stands on a tree's own line: an id, a score, the other columns of a table.
import { isClause } from './brackets/labels.ts';
import type { Found } from './brackets/found.ts';
import { bareScore, findNamedScore, isBareScore } from './scores.ts';
import { fieldsOf, fromFields, fromNamedFields, type Margins, type Row } from './table.ts';

export const BLLIP = 'BLLIP k-best list';
const PROMPT = /^\s*((Out|In) ?\[\d*\]:|>>>|\.\.\.:?|#\s*\w+\s*[=:])/;
const QUOTED_ID = /['"](?:sent_?|sentence_)?id['"]\s*:\s*['"]?([^'",}]+)/;
/** `12`, `12.`, `(12a)`, `#12`, `wsj_0001:`. */
const LEADING_ID = /^[#(]?([\w./#-]*?\d[\w/#-]*(?:\.\w+)*)[.):]*$/;
/** BLLIP prints the name that `<s name>` gave a sentence. */
const BLLIP_NAME = /^<([^\s<>]+)> $/;
/** The id of a sentence's element: `<S ID=12>`, `<sentence id="s12">`. */
const ELEMENT_ID = /<(?:s|sent|sentence|seg)\s(?:[^<>]{0,200}?\s)?(?:xml:)?id=['"]?([^\s'"<>]+)/i;

export const idInMarkup = (text: string): string | undefined => ELEMENT_ID.exec(text)?.[1];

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
    return { score: { ...bareScore(scores[0]), scale: 'log2' }, layout: BLLIP };
  const score = trailing.every(isBareScore) ? (scores[0] ?? trailing[0]) : scores[0];
  return { id, mayBeRank: true, score: score === undefined ? null : bareScore(score) };
}

/** The fields of the tree's row, in which its own is empty. Null if nothing sets it off as one. */
function rowAround(before: string, after: string): Row | null {
  const delimiter = (/(\|\|\||[\t,;|])$/.exec(before) ?? /^(\|\|\||[\t,;|])(?=.)/.exec(after))?.[1];
  if (!delimiter || /^[[({]/.test(before) || /^['’]/.test(after)) return null;
  const leading = fieldsOf(before, delimiter);
  const fields = [...leading, ...fieldsOf(after, delimiter).slice(1)];
  return { delimiter, fields, column: leading.length - 1 };
}

export function readMargins(rawBefore: string, rawAfter: string, header: Row | null): Margins {
  const before = rawBefore.replace(PROMPT, '').replace(/^\s+| *["`*]* *$/g, '');
  const rest = rawAfter.replace(/^ *["`*]* *| +$/g, '');
  const whole = header && rowAround(before, rest);
  if (whole && whole.delimiter === header.delimiter && whole.fields.length === header.fields.length)
    return { ...fromNamedFields(whole.fields, header), column: whole.column };
  const [, uncommented = rest, comment] = /^(|.*\s)(?:#|%|\/\/)\s(.*)$/.exec(rest) ?? [];
  const after = uncommented.replace(/^ +| +$/g, '');
  const row = rowAround(before, after);
  const margins = row ? fromFields(row.fields, row.delimiter) : fromWords(before, after);
  const around = `${before} ${after}`;
  const named = findNamedScore(around);
  return {
    ...margins,
    id:
      QUOTED_ID.exec(around)?.[1] ??
      idInMarkup(before) ??
      (after.includes('</') ? undefined : BLLIP_NAME.exec(rawBefore)?.[1]) ??
      (margins.id?.includes('=') ? undefined : margins.id),
    ...(named && { score: named }),
    ...(named?.scale === 'log2' && { layout: BLLIP }),
    ...(comment && { comments: [comment] }),
  };
}

/** Whether the line is running text that quotes a phrase, as an explanation does. */
export function isQuotation({ tree, wrapper }: Found, before: string, after: string): boolean {
  if (before + after === '' || !tree || wrapper || isClause(tree.label)) return false;
  if (/[\t,;|]"?$/.test(before) || /^"?[\t|]/.test(after)) return false;
  const hasWords = (text: string): boolean => /\p{L}{2}\W* \W*\p{L}/u.test(text);
  return (
    /^\s*[-*•]\s+\S*\p{L}/u.test(before) ||
    hasWords(after) ||
    (hasWords(before) && /^\W*\./.test(after))
  );
}
