// A structure while an edit is under way. Blocks keep their indices, new ones are appended and
// dissolved ones stay behind, unreachable, until `finishEdit` renumbers them.
import type { TagMeaning, Tagset } from '../tagsets/tagset.ts';
import { meaningOf, tagsetOf } from '../tagsets/tagsets.ts';
import { outline } from '../tds/outline.ts';
import {
  NO_BLOCK,
  type Block,
  type Category,
  type Mutable,
  type Tds,
  type Word,
} from '../tds/tds.ts';

/** What a block's categories rested on before the edit. They are set anew only if it changes. */
interface Basis {
  /** The governor's original category; null at the root. */
  governor: Category | null;
  /** The derived category of the junction that it is a conjunct of. */
  junction: Category | null;
  /** A junction's first conjunct's original category. */
  firstConjunct: Category | null;
  original: Category;
}

export interface EditBlock extends Mutable<Block> {
  readonly basis: Basis;
  /** Once the block is gone, the block that took over from it. */
  heir?: number;
}

export interface Edit {
  readonly before: Tds;
  readonly tagset: Tagset;
  readonly words: Mutable<Word>[];
  readonly blocks: EditBlock[];
}

/** Why an edit cannot be made, in words for the annotator. */
export class Refusal extends Error {}

export function beginEdit(tds: Tds): Edit {
  const { words, blocks } = tds;
  const drafts = outline(tds).map(({ governor, conjuncts }, b): EditBlock => {
    const basis = {
      governor: governor === NO_BLOCK ? null : blocks[governor].original,
      junction: blocks[b].conjunct ? blocks[blocks[b].parent].derived : null,
      firstConjunct: conjuncts.length > 0 ? blocks[conjuncts[0]].original : null,
      original: blocks[b].original,
    };
    return { ...blocks[b], basis };
  });
  return {
    before: tds,
    tagset: tagsetOf(words),
    words: words.map((word) => ({ ...word })),
    blocks: drafts,
  };
}

export function meaningAt(draft: Edit, word: number): TagMeaning {
  return meaningOf(draft.words[word], draft.tagset);
}

export function newBlock(
  draft: Edit,
  kind: Block['kind'],
  parent: number,
  original: Category,
): number {
  const basis = { governor: null, junction: null, firstConjunct: null, original };
  const block = { kind, parent, conjunct: false, original, derived: original, label: '', basis };
  return draft.blocks.push(block) - 1;
}

/** The block itself or, if it is gone, the one that now stands for it. */
export function survivor(draft: Edit, block: number): number {
  let b = block;
  for (let heir = draft.blocks[b].heir; heir !== undefined; heir = draft.blocks[b].heir) b = heir;
  return b;
}

export function rootOf(draft: Edit): number {
  return draft.blocks.findIndex(({ parent, heir }) => parent === NO_BLOCK && heir === undefined);
}

/** Conjuncts and dependents alike. */
export function childrenOf(draft: Edit, block: number): number[] {
  return indicesWhere(draft.blocks, ({ parent, heir }) => parent === block && heir === undefined);
}

export function conjunctsOf(draft: Edit, junction: number): number[] {
  return childrenOf(draft, junction).filter((b) => draft.blocks[b].conjunct);
}

export function wordsIn(draft: Edit, block: number): number[] {
  return indicesWhere(draft.words, (word) => word.block === block);
}

export function hasAdposition(draft: Edit, block: number): boolean {
  return wordsIn(draft, block).some(
    (w) => draft.words[w].role === 'functional' && meaningAt(draft, w).adposition,
  );
}

export function isLastContentWord(draft: Edit, word: number): boolean {
  const { role, block } = draft.words[word];
  const isOther = (w: number): boolean => w !== word && draft.words[w].role === 'content';
  return role === 'content' && !wordsIn(draft, block).some(isOther);
}

/** The block, its parent, and so on up to the root. */
export function lineage(draft: Edit, block: number): number[] {
  const path: number[] = [];
  for (let b = block; b !== NO_BLOCK; b = draft.blocks[b].parent) path.push(b);
  return path;
}

/** The block, then each junction that holds it as a conjunct, from the inside out. */
export function junctionsAround(draft: Edit, block: number): number[] {
  const path = lineage(draft, block);
  return path.slice(0, path.findIndex((b) => !draft.blocks[b].conjunct) + 1);
}

function indicesWhere<T>(items: readonly T[], test: (item: T) => boolean): number[] {
  const indices: number[] = [];
  for (const [i, item] of items.entries()) if (test(item)) indices.push(i);
  return indices;
}
