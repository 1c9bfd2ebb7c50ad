// The search form's fields, and the query that they stand for.
import { STATUSES } from '../../document/sentence.ts';
import { RELATIONS, SENTENCE_KEYS, VALUE_KEYS } from '../../search/query.ts';
import type {
  Condition,
  Query,
  Relation,
  SentenceCondition,
  ValueKey,
} from '../../search/query.ts';
import { functionName, functionsOf, type FunctionLabels } from '../../tds/labels.ts';
import { CATEGORIES, CATEGORY_NAMES } from '../../tds/tds.ts';

export type Options = readonly (readonly [value: string, text: string])[];

export const CATEGORY_OPTIONS: Options = CATEGORIES.map((c) => [c, `${c}, ${CATEGORY_NAMES[c]}`]);

export function functionOptions(labels: FunctionLabels): Options {
  return functionsOf(labels).map((name) => [name, functionName(name, labels)]);
}

export type FieldKey = ValueKey | SentenceCondition['key'];
type Fields = Readonly<Partial<Record<FieldKey, string>>>;

export interface Form extends Readonly<Record<'block' | Relation, Fields>> {
  readonly status: string;
}

export const EMPTY_FORM: Form = { block: {}, governor: {}, dependent: {}, status: '' };

export function queryOf(form: Form): Query {
  const pattern: Condition[] = conditionsOf(VALUE_KEYS, form.block);
  for (const key of RELATIONS) {
    const related = conditionsOf(VALUE_KEYS, form[key]);
    if (related.length > 0) pattern.push({ key, pattern: related, negated: false });
  }
  const statuses = STATUSES.filter((status) => status === form.status);
  const about = conditionsOf(SENTENCE_KEYS, form.block);
  return {
    patterns: pattern.length > 0 ? [pattern] : [],
    ...(statuses.length > 0 && { statuses }),
    ...(about.length > 0 && { about }),
  };
}

/** In a field, `*` and `|` work as they do in a query, and everything else is plain text. */
function conditionsOf<Key extends FieldKey>(
  keys: readonly Key[],
  fields: Fields,
): { key: Key; values: string[]; negated: boolean }[] {
  return keys.flatMap((key) => {
    const typed = (fields[key] ?? '').split('|').map((value) => value.trim());
    const values = typed.filter(Boolean).map((value) => value.replace(/"|\\(?!\*)/g, '\\$&'));
    return values.length > 0 ? [{ key, values, negated: false }] : [];
  });
}
