// All the words of a preposition or connective such as "because of" are functional.
import { fixedExpressionStarts } from '../fixed-expressions.ts';
import { lowerForm, type Draft, type Node } from './draft.ts';

export function markFixedExpressions(draft: Draft): void {
  const { words, leaves } = draft;
  const formAt = (w: number): string => lowerForm(draft, w);
  for (let last = 1; last < words.length - 1; last++) {
    const { base } = leaves[last].kind;
    if (base !== 'IN' && base !== 'TO' && base !== 'RB') continue;
    // "Shops close to save money" holds no preposition.
    const key = leaves[last - 1].kind;
    if (key.verb && key.base !== 'VBG') continue;
    for (const first of fixedExpressionStarts(formAt, last)) {
      if (isModifiedNoun(leaves[first])) continue;
      for (let w = first; w <= last; w++) words[w].role = 'functional';
    }
  }
}

/** As in "so many of them" and "our thanks to you". */
function isModifiedNoun({ parent, rank }: Node): boolean {
  return parent?.kind.base === 'NP' && rank > 0 && rank === parent.children.length - 1;
}
