// Footnotes 14 and 15: a block's own category, and the one it takes on under its governor.
import { PENN } from '../../tagsets/penn.ts';
import { NO_BLOCK, type Category } from '../../tds/tds.ts';
import { derivedCategory } from '../categories.ts';
import { DAYS } from '../time-words.ts';
import { isCircumstantial } from './circumstantial.ts';
import { lowerForm, type Draft, type DraftBlock, type Node } from './draft.ts';
import { isCircumstance } from './schemes/functions.ts';

export function originalCategory(draft: Draft, leaf: Node): Category {
  const { parent, kind } = leaf;
  const aloneUnderVerb =
    kind.base === 'NN' &&
    (parent?.children.length === 1 ? parent.parent : parent)?.kind.base === 'VP';
  return aloneUnderVerb && DAYS.has(lowerForm(draft, leaf.start)) ? 'A' : kind.category;
}

export function deriveCategories(draft: Draft): void {
  const { blocks } = draft;
  for (const block of blocks) {
    block.label = block.node.kind.label;
    if (block.parent !== NO_BLOCK && !block.conjunct)
      block.derived = categoryOfDependent(draft, block);
  }
  // A junction is made after its conjuncts, so going backwards meets it before them.
  for (let b = blocks.length - 1; b >= 0; b--)
    if (blocks[b].conjunct) blocks[b].derived = blocks[blocks[b].parent].derived;
}

function categoryOfDependent(draft: Draft, block: DraftBlock): Category {
  const governor = block.remnant ? 'V' : draft.blocks[block.parent].original;
  if (draft.scheme !== PENN)
    return derivedCategory(governor, governor === 'V' && isCircumstance(draft, block));
  const isDay = block.original === 'A' && draft.leaves[block.head].kind.base === 'NN';
  return derivedCategory(governor, governor === 'V' && (isDay || isCircumstantial(draft, block)));
}
