// A run of sentences as one string. Structures go by columns, in a fifth of the space of their
// JSON. This layout is part of the database's version.
import type { Sentence } from '../document/sentence.ts';
import { CATEGORIES, ROLES, type Block, type Tds, type Word } from '../tds/tds.ts';

type Columns = [
  forms: string[],
  tags: string[],
  roles: number[],
  holders: number[],
  parents: number[],
  traits: number[],
  labels: string[],
];

type Packed = Omit<Sentence, 'tds'> & { tds: Columns | null };

const JUNCTION = 16;
const CONJUNCT = 32;

function traitsOf({ kind, conjunct, original, derived }: Block): number {
  const categories = CATEGORIES.indexOf(original) * 4 + CATEGORIES.indexOf(derived);
  return categories + (kind === 'junction' ? JUNCTION : 0) + (conjunct ? CONJUNCT : 0);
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
  ];
}

function fromColumns([forms, tags, roles, holders, parents, traits, labels]: Columns): Tds {
  return {
    words: forms.map((form, w): Word => ({
      form,
      tag: tags[w],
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
    })),
  };
}

const MAX_SENTENCES = 500;
const MAX_CANDIDATES = 5_000;

/** The next chunk's worth of `sentences[start..end)`. */
export function packChunk(
  sentences: readonly Sentence[],
  start: number,
  end: number,
): { text: string; length: number } {
  const packed: Packed[] = [];
  let candidates = 0;
  for (const sentence of sentences.slice(start, Math.min(end, start + MAX_SENTENCES))) {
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
