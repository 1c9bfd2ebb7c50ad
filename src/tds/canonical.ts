import { copyBlock } from './fields.ts';
import { NO_BLOCK, ROLES, type Block, type Tds } from './tds.ts';

/**
 * Renumbers the blocks in pre-order, with siblings (conjuncts and dependents alike) ordered by
 * their first content word, so that equal structures are equal values. Blocks that the root does
 * not reach are dropped, and must hold no words. `renumbered` maps old indices to new ones.
 */
export function canonical(draft: Tds, root: number): { tds: Tds; renumbered: number[] } {
  const { words, blocks } = draft;
  const firstChild = new Array<number>(blocks.length).fill(NO_BLOCK);
  const nextSibling = firstChild.slice();
  const renumbered = firstChild.slice();
  const listed = new Array<boolean>(blocks.length).fill(false);

  // Prepending in sentence order lists the children last to first, which is how a stack wants them.
  for (const word of words) {
    if (word.role !== 'content') continue;
    for (let b = word.block; b !== root && !listed[b]; b = blocks[b].parent) {
      listed[b] = true;
      nextSibling[b] = firstChild[blocks[b].parent];
      firstChild[blocks[b].parent] = b;
      if (!blocks[b].conjunct) break;
    }
  }

  const ordered: Block[] = [];
  const stack = [root];
  for (let b = stack.pop(); b !== undefined; b = stack.pop()) {
    renumbered[b] = ordered.length;
    ordered.push(copyBlock(blocks[b], b === root ? NO_BLOCK : renumbered[blocks[b].parent]));
    for (let c = firstChild[b]; c !== NO_BLOCK; c = nextSibling[c]) stack.push(c);
  }
  const moved = words.map((word) => ({ ...word, block: renumbered[word.block] }));
  return { tds: { words: moved, blocks: ordered }, renumbered };
}

/** Equal for two structures over the same words just when their blocks, links and roles are. */
export function structureKey(tds: Tds): string {
  let key = '';
  for (const word of tds.words) key += `${ROLES.indexOf(word.role)}:${word.block} `;
  for (const b of tds.blocks)
    key += ` ${b.parent}${b.conjunct ? '+' : '-'}${b.original}${b.derived}`;
  return key;
}
