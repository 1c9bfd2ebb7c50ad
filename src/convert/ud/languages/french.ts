import { setOf } from '../../../base/tables.ts';
import type { UdDraft, UdNode } from '../nodes.ts';

const NEGATIVES = setOf(`pas plus jamais point guère nullement aucunement rien personne que qu' qu’
  aucun aucune nul nulle ni`);

/** "Ne … pas" is one negation. The second word is the block, and the clitic belongs to the verb. */
export function markFrenchNegation({ words }: UdDraft): void {
  for (const word of words)
    if (
      /^n[e'’]$/.test(word.form) &&
      word.relation === 'advmod' &&
      word.parent &&
      hasNegative(word.parent)
    )
      word.role = 'functional';
}

/** It may lie one level down: "ne voit aucun chat". */
function hasNegative({ children }: UdNode): boolean {
  return children
    .flatMap((child) => [child, ...(child.category === 'V' ? [] : child.children)])
    .some(({ form, relation }) => NEGATIVES.has(form) && relation !== 'mark');
}
