import { CATEGORIES, NO_BLOCK, type Tds } from './tds.ts';

/** The first reason why a structure is not well formed, or null if it is. */
export function faultOf(tds: Tds): string | null {
  const { words, blocks } = tds;
  if (blocks.length === 0) return 'it has no block';
  if (blocks[0].parent !== NO_BLOCK || blocks[0].conjunct) return 'its first block is not a root';

  const members = new Array<number>(blocks.length).fill(0);
  for (const [b, block] of blocks.entries()) {
    if (!CATEGORIES.includes(block.original) || !CATEGORIES.includes(block.derived))
      return `block ${b} lacks a category`;
    if (b === 0) continue;
    if (blocks[block.parent] === undefined || block.parent >= b)
      return `block ${b} does not hang from an earlier block`;
    if (!block.conjunct) continue;
    if (blocks[block.parent].kind !== 'junction') return `block ${b} is a conjunct of no junction`;
    members[block.parent]++;
  }
  for (const { form, role, block } of words) {
    const kind = blocks[block]?.kind;
    if (kind === undefined) return `“${form}” is in no block`;
    if (role === 'content' && kind === 'junction') return `“${form}” is a junction's content word`;
    if (role === 'conjunction' && kind === 'standard') return `“${form}” joins nothing`;
    if (role === 'content') members[block]++;
  }
  for (const [b, { kind }] of blocks.entries()) {
    if (kind === 'standard' && members[b] === 0) return `block ${b} has no content word`;
    if (kind === 'junction' && members[b] < 2) return `junction ${b} has fewer than two conjuncts`;
  }
  return null;
}
