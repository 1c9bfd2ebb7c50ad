// What can be searched for, and how it is written. The syntax is in docs/search.md.
import type { Status } from '../document/sentence.ts';

/** Keys that describe a word. In a pattern, the later ones narrow the earlier ones. */
export const WORD_KEYS = ['word', 'lemma', 'tag', 'feature', 'relation'] as const;
/** Keys whose values are text, in which `*` is a wildcard and `\` escapes the next character. */
const TEXT_KEYS = [
  ...WORD_KEYS,
  'functional',
  'conjunction',
  'transferrer',
  'function',
  'verb',
  'frame',
] as const;
const CATEGORY_KEYS = ['category', 'original', 'derived'] as const;
export const VALUE_KEYS = [
  ...TEXT_KEYS,
  ...CATEGORY_KEYS,
  'transference',
  'junction',
  'is',
] as const;
export const RELATIONS = ['governor', 'dependent'] as const;
/** Keys that describe a sentence, as `status:` does. */
export const SENTENCE_KEYS = ['id', 'comment'] as const;
export const KINDS = ['root', 'conjunct', 'junction', 'transferred'] as const;

export type ValueKey = (typeof VALUE_KEYS)[number];
export type Relation = (typeof RELATIONS)[number];

/** Holds if any of the values does. A transference is `V>J` or `*>J`; a size `3`, `3+` or `2-4`. */
export interface ValueCondition {
  readonly key: ValueKey;
  readonly values: readonly string[];
  readonly negated: boolean;
}

export interface SentenceCondition extends Omit<ValueCondition, 'key'> {
  readonly key: (typeof SENTENCE_KEYS)[number];
}

export interface RelationCondition {
  readonly key: Relation;
  readonly pattern: Pattern;
  readonly negated: boolean;
}

export type Condition = ValueCondition | RelationCondition;

/** Conditions that one block must meet together. */
export type Pattern = readonly Condition[];

/** A sentence is found if it meets what is asked of it, and has a block for each pattern. */
export interface Query {
  readonly patterns: readonly Pattern[];
  /** Absent for any status. */
  readonly statuses?: readonly Status[];
  readonly about?: readonly SentenceCondition[];
}

/** The value that stands for exactly this text. */
export function literal(text: string): string {
  return text.replace(/[\\*"]/g, '\\$&');
}

/** The query for the blocks that have exactly these values. */
export function queryFor(...terms: [key: ValueKey, value: string][]): string {
  return printPattern(
    terms.map(([key, value]) => ({ key, values: [literal(value)], negated: false })),
  );
}

/** The text that `parseQuery` reads as this query. */
export function printQuery({ patterns, statuses, about }: Query): string {
  const terms = patterns.length > 0 ? [patterns.map(printPattern).join(' & ')] : [];
  if (about) terms.push(printPattern(about));
  if (statuses) terms.push(`status:${statuses.join('|')}`);
  return terms.join(' ');
}

function printPattern(pattern: readonly (Condition | SentenceCondition)[]): string {
  return pattern.map((term) => (term.negated ? '-' : '') + printCondition(term)).join(' ');
}

function printCondition(condition: Condition | SentenceCondition): string {
  if ('pattern' in condition) return `${condition.key}:(${printPattern(condition.pattern)})`;
  const { key, values } = condition;
  if (key === 'transference') return values.join('|');
  const quoted = values.map((value) => (/[\s"()|&\\]/.test(value) ? `"${value}"` : value));
  return `${key}:${quoted.join('|')}`;
}
