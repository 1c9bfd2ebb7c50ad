// A run of sentences as one string. Structures go by columns, in a fifth of the space of their
// JSON. This layout is part of the database's version.
import type { Sentence } from '../document/sentence.ts';
import { BLOCK_FIELDS, optionalKeys, WORD_FIELDS } from '../tds/fields.ts';
import { CATEGORIES, ROLES, type Block, type Tds, type Word } from '../tds/tds.ts';

/** A column for each optional field that is in use, with null where it is absent. */
type Sparse = Record<string, unknown[]>;

type Columns = [
  forms: string[],
  tags: string[],
  roles: number[],
  holders: number[],
  parents: number[],
  traits: number[],
  labels: string[],
  ofWords?: Sparse,
  ofBlocks?: Sparse,
];

type Packed = Omit<Sentence, 'tds'> & { tds: Columns | null };

const JUNCTION = 16;
const CONJUNCT = 32;

function traitsOf({ kind, conjunct, original, derived }: Block): number {
  const categories = CATEGORIES.indexOf(original) * 4 + CATEGORIES.indexOf(derived);
  return categories + (kind === 'junction' ? JUNCTION : 0) + (conjunct ? CONJUNCT : 0);
}

const [WORD_KEYS, BLOCK_KEYS] = [optionalKeys(WORD_FIELDS), optionalKeys(BLOCK_FIELDS)];

function toSparse<T>(items: readonly T[], keys: readonly (keyof T)[]): Sparse {
  const used = keys.filter((key) => items.some((item) => item[key] !== undefined));
  return Object.fromEntries(used.map((key) => [key, items.map((item) => item[key] ?? null)]));
}

function fieldsAt(columns: Sparse | undefined, i: number): object | undefined {
  let fields: Record<string, unknown> | undefined;
  for (const key in columns) if (columns[key][i] !== null) (fields ??= {})[key] = columns[key][i];
  return fields;
}

function toColumns({ words, blocks }: Tds): Columns {
  return [
    words.map((word) => word.form),
    words.map((word) => word.tag),
    words.map((word) => ROLES.indexOf(word.role)),
    words.map((word) => word.block),
    blocks.map((block) => block.parent),
    blocks.map(traitsOf),
    blocks.map((block) => block.label),
    toSparse(words, WORD_KEYS),
    toSparse(blocks, BLOCK_KEYS),
  ];
}

function fromColumns(columns: Columns): Tds {
  const [forms, tags, roles, holders, parents, traits, labels, ofWords, ofBlocks] = columns;
  return {
    words: forms.map((form, w): Word => ({
      form,
      tag: tags[w],
      ...fieldsAt(ofWords, w),
      role: ROLES[roles[w]],
      block: holders[w],
    })),
    blocks: traits.map((bits, b): Block => ({
      kind: bits & JUNCTION ? 'junction' : 'standard',
      parent: parents[b],
      conjunct: (bits & CONJUNCT) !== 0,
      original: CATEGORIES[(bits >> 2) & 3],
      derived: CATEGORIES[bits & 3],
      label: labels[b],
      ...fieldsAt(ofBlocks, b),
    })),
  };
}

const MAX_SENTENCES = 500;
const MAX_CANDIDATES = 5_000;

/** The next chunk's worth of sentences, from `start` on. */
export function packChunk(
  sentences: readonly Sentence[],
  start: number,
): { text: string; length: number } {
  const packed: Packed[] = [];
  let candidates = 0;
  for (const sentence of sentences.slice(start, start + MAX_SENTENCES)) {
    packed.push({ ...sentence, tds: sentence.tds && toColumns(sentence.tds) });
    candidates += sentence.candidates.length;
    if (candidates >= MAX_CANDIDATES) break;
  }
  return { text: JSON.stringify(packed), length: packed.length };
}

export function unpackChunk(text: string): Sentence[] {
  return (JSON.parse(text) as Packed[]).map((packed) => ({
    ...packed,
    tds: packed.tds && fromColumns(packed.tds),
  }));
}
