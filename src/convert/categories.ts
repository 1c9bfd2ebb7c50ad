// Footnote 15: the category that a block takes on under its governor.
import { NO_BLOCK, type Category } from '../tds/tds.ts';
import { isCircumstantial } from './circumstantial.ts';
import type { Draft, DraftBlock } from './draft.ts';

export function deriveCategories(draft: Draft): void {
  const { blocks } = draft;
  for (const block of blocks) {
    block.label = block.node.kind.label;
    if (block.parent !== NO_BLOCK && !block.conjunct) block.derived = derivedCategory(draft, block);
  }
  // A junction is made after its conjuncts, so going backwards meets it before them.
  for (let b = blocks.length - 1; b >= 0; b--)
    if (blocks[b].conjunct) blocks[b].derived = blocks[blocks[b].parent].derived;
}

function derivedCategory(draft: Draft, block: DraftBlock): Category {
  const governor = draft.blocks[block.parent].original;
  if (governor === 'N') return 'J';
  if (governor !== 'V') return 'A';
  return block.original === 'A' && block.node.kind.circumstantial || isCircumstantial(draft, block.node) ? 'A' : 'N';
}
