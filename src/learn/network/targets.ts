// A structure in the network's terms: each word's use, and the word that it depends on.
import type { BlockOutline } from '../../tds/outline.ts';
import { CATEGORIES, NO_BLOCK, type Role, type Tds, type Word } from '../../tds/tds.ts';
import { linkIndex } from './network.ts';

/** Uses 0 to 3 are those of a content word, by its original category. */
export const FUNCTIONAL = 4;
export const CONJUNCTION = 5;
export const MARK = 6;

/** Relations 0 to 3 are those of a dependent, by its derived category. */
export const CONJUNCT = 4;
export const MAIN = 6;
/** The relations from here on tie a word of these roles to the head of its own block. */
export const FIRST_MEMBER = 7;
export const MEMBER_ROLES: readonly Role[] = ['functional', 'conjunction', 'content'];
export const NAME_PART = FIRST_MEMBER + MEMBER_ROLES.indexOf('content');

/** What conjuncts share hangs from the first one's head, but by a relation of its own. */
export function sharedRelation(relation: number): number {
  const first = FIRST_MEMBER + MEMBER_ROLES.length;
  if (relation < CONJUNCT) return first + relation;
  return relation === FIRST_MEMBER ? first + CONJUNCT : relation;
}

/** The head of the word that heads the sentence. */
export const ROOT = -1;

/** Punctuation, or a comma or the like between conjuncts. Marks belong to no nucleus. */
export function countsAsMark({ role, form }: Word): boolean {
  return role === 'punctuation' || (role === 'conjunction' && /^[\p{Term}\p{Pd}…]+$/u.test(form));
}

export function useOf({ blocks }: Tds, word: Word): number {
  if (countsAsMark(word)) return MARK;
  if (word.role === 'content') return CATEGORIES.indexOf(blocks[word.block].original);
  return word.role === 'conjunction' ? CONJUNCTION : FUNCTIONAL;
}

/** The highest block that a word heads: a first conjunct's head is its junction's too. */
export function blockHeadedBy(tds: Tds, outlines: readonly BlockOutline[], word: number): number {
  let { block } = tds.words[word];
  while (block > 0 && outlines[tds.blocks[block].parent].head === word)
    block = tds.blocks[block].parent;
  return block;
}

/** For each word, the function of the block that it heads, or ''. */
export function functionsOf(tds: Tds, outlines: readonly BlockOutline[]): string[] {
  const functions = tds.words.map(() => '');
  for (const [b, { head }] of outlines.entries()) functions[head] ||= tds.blocks[b].function ?? '';
  return functions;
}

/** For each word a `linkIndex`, or -1 for a mark. A conjunction goes with the conjunct after it. */
export function regentsOf(tds: Tds, outlines: readonly BlockOutline[], sharing = true): number[] {
  const under = (block: number, relation: number): number =>
    sharing && tds.blocks[block].kind === 'junction' ? sharedRelation(relation) : relation;
  return tds.words.map((word, w) => {
    if (countsAsMark(word)) return -1;
    const { head, conjuncts } = outlines[word.block];
    if (head !== w) {
      const heads = word.role === 'conjunction' ? conjuncts.map((c) => outlines[c].head) : [head];
      const own = heads.find((next) => next > w) ?? heads[heads.length - 1];
      return linkIndex(own, under(word.block, FIRST_MEMBER + MEMBER_ROLES.indexOf(word.role)));
    }
    const { parent, conjunct, derived } = tds.blocks[blockHeadedBy(tds, outlines, w)];
    if (parent === NO_BLOCK) return linkIndex(ROOT, MAIN);
    return linkIndex(
      outlines[parent].head,
      conjunct ? CONJUNCT : under(parent, CATEGORIES.indexOf(derived)),
    );
  });
}
