// Footnote 10's "special pairs": prepositions and connectives of several words, all functional.
import { lowerForm, type Draft, type Node } from './draft.ts';

const EXPRESSIONS = `
  according to, ahead of, along with, apart from, as long as, as much as, as soon as, as well as,
  aside from, because of, by means of, close to, due to, even if, even though, in accordance with,
  in addition to, in case of, in front of, in lieu of, in order for, in order that, in order to,
  in place of, in regard to, in spite of, inside of, instead of, irrespective of, many of,
  more like, more than, most of, next to, off of, on account of, on behalf of, on top of,
  other than, out of, outside of, owing to, prior to, pursuant to, rather than, regardless of,
  subsequent to, such as, thanks to, together with, whether or not, with regard to,
  with respect to`;

/** Keyed by the last word but one, which is rare, where the last is common. */
const BY_KEY_WORD = new Map<string, string[][]>();
for (const expression of EXPRESSIONS.split(',')) {
  const words = expression.trim().split(' ');
  const key = words[words.length - 2];
  BY_KEY_WORD.set(key, [...(BY_KEY_WORD.get(key) ?? []), words]);
}

export function markFixedExpressions(draft: Draft): void {
  const { words, leaves } = draft;
  for (let last = 1; last < words.length - 1; last++) {
    const { base } = leaves[last].kind;
    if (base !== 'IN' && base !== 'TO' && base !== 'RB') continue;
    // "Shops close to save money" holds no preposition.
    const key = leaves[last - 1].kind;
    if (key.verb && key.base !== 'VBG') continue;
    const expressions = BY_KEY_WORD.get(lowerForm(draft, last - 1));
    if (expressions === undefined) continue;
    for (const expression of expressions) {
      const first = last + 1 - expression.length;
      if (!standsAt(draft, expression, first) || isModifiedNoun(leaves[first])) continue;
      for (let w = first; w <= last; w++) words[w].role = 'functional';
    }
  }
}

function standsAt(draft: Draft, expression: readonly string[], first: number): boolean {
  return first >= 0 && expression.every((word, i) => word === lowerForm(draft, first + i));
}

/** As in "so many of them" and "our thanks to you". */
function isModifiedNoun({ parent, rank }: Node): boolean {
  return parent?.kind.base === 'NP' && rank > 0 && rank === parent.children.length - 1;
}
