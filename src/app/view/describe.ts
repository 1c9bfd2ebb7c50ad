import { quoteBlock } from '../../tds/quote.ts';
import { CATEGORY_NAMES, NO_BLOCK, type Block, type Tds } from '../../tds/tds.ts';

export function categoryText({ original, derived }: Block): string {
  const name = CATEGORY_NAMES[original];
  return original === derived ? name : `${name} transferred to ${CATEGORY_NAMES[derived]}`;
}

export function placeText(tds: Tds, block: number): string {
  const { parent, conjunct } = tds.blocks[block];
  if (parent === NO_BLOCK) return 'the root';
  return `${conjunct ? 'a conjunct of' : 'depends on'} ${quoteBlock(tds, parent)}`;
}
