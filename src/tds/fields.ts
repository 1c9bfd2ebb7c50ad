// The fields of words and blocks, with their checks. Copying, storage and every format made of JSON
// go by these tables, and the compiler refuses a field of the types that has no row here.
import * as v from 'valibot';
import { CATEGORIES, DEGREES, ROLES, type Block, type Token, type Word } from './tds.ts';
import type { EmptyNode, Multiword, SourceColumns } from './tds.ts';

type Fields<T> = { readonly [K in keyof Required<T>]: v.GenericSchema<unknown, T[K]> };

const Integer = v.pipe(v.number(), v.integer());
const Text = v.exactOptional(v.string());

const Form = v.pipe(v.string(), v.nonEmpty('the word is empty'));
const Extra = v.exactOptional(v.record(v.string(), v.string()));

const MULTIWORD_FIELDS = {
  form: Form,
  length: v.pipe(Integer, v.minValue(1, 'the multiword token has no words')),
  columns: Text,
  misc: Text,
  extra: Extra,
} satisfies Fields<Multiword>;

const EMPTY_NODE_FIELDS = {
  id: v.pipe(v.string(), v.regex(/^\d+\.\d+$/, 'the id of an empty node must be like 8.1')),
  columns: v.string(),
  enhanced: Text,
  misc: Text,
  extra: Extra,
} satisfies Fields<EmptyNode>;

export const SOURCE_FIELDS = {
  upos: Text,
  xpos: Text,
  head: v.exactOptional(Integer),
  relation: Text,
  enhanced: Text,
  misc: Text,
  extra: Extra,
  multiword: v.exactOptional(v.object(MULTIWORD_FIELDS)),
  emptyNodes: v.exactOptional(v.array(v.object(EMPTY_NODE_FIELDS))),
} satisfies Fields<SourceColumns>;

export const TOKEN_FIELDS = {
  form: Form,
  tag: v.string(),
  lemma: Text,
  features: Text,
  space: Text,
  source: v.exactOptional(v.object(SOURCE_FIELDS)),
} satisfies Fields<Token>;

export const WORD_FIELDS = {
  ...TOKEN_FIELDS,
  role: v.picklist(ROLES),
  block: Integer,
  transferrer: v.exactOptional(v.boolean()),
} satisfies Fields<Word>;

export const BLOCK_FIELDS = {
  kind: v.picklist(['standard', 'junction']),
  parent: Integer,
  conjunct: v.boolean(),
  original: v.picklist(CATEGORIES),
  derived: v.picklist(CATEGORIES),
  label: v.optional(v.string(), ''),
  degree: v.exactOptional(v.picklist(DEGREES)),
  function: Text,
} satisfies Fields<Block>;

/** The names of the fields that may be absent. */
export function optionalKeys<T extends Record<string, v.GenericSchema>>(fields: T): (keyof T)[] {
  return Object.keys(fields).filter((key) => fields[key].type === 'exact_optional');
}

const OPTIONAL = optionalKeys(BLOCK_FIELDS);

/** A block without the working fields of a draft. Spelt out, as conversion spends much time here. */
export function copyBlock(block: Block, parent: number): Block {
  const { kind, conjunct, original, derived, label } = block;
  const copy = { kind, parent, conjunct, original, derived, label };
  for (const key of OPTIONAL)
    if (block[key] !== undefined) (copy as Record<string, unknown>)[key] = block[key];
  return copy;
}
