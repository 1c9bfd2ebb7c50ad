import { derivedCategory } from '../convert/categories.ts';
import { takesFunction } from '../convert/functions/clauses.ts';
import { withFunctions } from '../convert/functions/functions.ts';
import { canonical } from '../tds/canonical.ts';
import { isBuiltIn } from '../tds/labels.ts';
import { outline } from '../tds/outline.ts';
import { NO_BLOCK, type Category, type Tds } from '../tds/tds.ts';
import { hasAdposition, rootOf, survivor, type Edit } from './draft.ts';

/** The derived category that the converter would give the block under such a governor. */
export function derivedUnder(draft: Edit, block: number, governor: Category): Category {
  const { original, label } = draft.blocks[block];
  // Blocks made by hand have no label, so their words must tell.
  const circumstantial =
    original === 'A' ||
    (original === 'N' && hasAdposition(draft, block)) ||
    draft.tagset.isCircumstantial(label);
  return derivedCategory(governor, circumstantial);
}

/** Lets categories and functions follow the edit, and gives the canonical structure and the focus in it. */
export function finishEdit(draft: Edit, focus: number): { tds: Tds; focus: number } {
  const root = rootOf(draft);
  const { tds: shape, renumbered } = canonical(draft, root);
  const order: number[] = [];
  for (const [b, place] of renumbered.entries()) if (place !== NO_BLOCK) order[place] = b;
  const outlines = outline(shape);
  const at = (place: number): Edit['blocks'][number] => draft.blocks[order[place]];

  for (let place = order.length - 1; place >= 0; place--) {
    const first = outlines[place].conjuncts.at(0);
    if (first !== undefined && at(first).original !== at(place).basis.firstConjunct)
      at(place).original = at(first).original;
  }
  for (const [place, b] of order.entries()) {
    const block = draft.blocks[b];
    const { governor } = outlines[place];
    if (block.conjunct) {
      const { derived } = draft.blocks[block.parent];
      if (derived !== block.basis.junction) block.derived = derived;
    } else if (governor === NO_BLOCK) {
      if (block.basis.governor !== null || block.basis.original !== block.original)
        block.derived = block.original;
    } else if (at(governor).original !== block.basis.governor)
      block.derived = derivedUnder(draft, b, at(governor).original);
    const isDependent = !block.conjunct && governor !== NO_BLOCK;
    if (!(isBuiltIn(block.function) ? takesFunction(draft.blocks, block) : isDependent))
      delete block.function;
  }
  const { tds } = canonical(draft, root);
  return {
    tds: hasFunctions(draft.before) ? withFunctions(tds) : tds,
    focus: renumbered[survivor(draft, focus)],
  };
}

/** In a structure that is built by hand, a guess that was stored early would soon be out of date. */
function hasFunctions(tds: Tds): boolean {
  return tds.blocks.some((block) => block.function !== undefined) && withFunctions(tds) === tds;
}
