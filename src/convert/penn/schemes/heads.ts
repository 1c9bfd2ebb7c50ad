// The head of a phrase in other schemes, and its conjuncts.
import { outranks } from '../../../tagsets/heads.ts';
import { coordinatedConjuncts } from '../coordination.ts';
import { hasBlock, headKind, isWord, rankedAs, type Draft, type Node } from '../draft.ts';
import { isClausal } from '../kinds.ts';
import { attachToNeighbours } from '../modifiers.ts';

/** A clause that a conjunction or an adposition opens is no equal of its sisters. */
function isEmbedded({ leaves }: Draft, { kind, start }: Node): boolean {
  return kind.base === 'S' && ['SCONJ', 'ADP'].includes(leaves[start].kind.base);
}

/** The child that is marked as the head, or else the best of those that have no other function. */
export function markedHeadOf(draft: Draft, { kind, children }: Node): Node {
  const candidates = children.filter(hasBlock);
  const marked = candidates.find((child) => child.kind.traits.has('head'));
  if (marked) return marked;
  const free = candidates.filter((child) => !isEmbedded(draft, child));
  return (free.length > 0 ? free : candidates).reduce((head, child) =>
    outranks(kind.heads, rankedAs(draft, child), rankedAs(draft, head)) ? child : head,
  );
}

/** Two or more of the phrase's children in order, or null if it has no junction. */
export function conjunctsOf(draft: Draft, phrase: Node): Node[] | null {
  if (phrase.kind.traits.has('junction')) return listedConjuncts(draft, phrase);
  if (!isClausal(phrase.kind)) attachToNeighbours(draft, phrase);
  return coordinatedConjuncts(draft, phrase) ?? likeSisters(draft, phrase);
}

/** All the children of a junction but asides, and adverbs among others: "and also". */
function listedConjuncts(draft: Draft, { children }: Node): Node[] | null {
  const items = children.filter((child) => hasBlock(child) && child.kind.base !== 'PRN');
  const main = items.filter((item) => item.kind.family !== 'adverb' || !isShort(draft, item));
  const conjuncts = main.length > 1 ? main : items;
  return conjuncts.length > 1 ? conjuncts : null;
}

const isShort = (draft: Draft, node: Node): boolean =>
  node.end - node.start === 1 && headKind(draft, node).category === 'A';

/** Sisters with the head's label: a list, an apposition, or verb phrases in series. */
function likeSisters(draft: Draft, phrase: Node): Node[] | null {
  const head = markedHeadOf(draft, phrase);
  const { base, label, traits } = head.kind;
  const inClause = isClausal(phrase.kind);
  if (inClause && !isClausal(head.kind)) return null;
  const conjuncts: Node[] = [];
  let separated = false;
  for (const child of phrase.children) {
    separated ||= child.kind.separator;
    if (!hasBlock(child) || child.kind.base !== base || isEmbedded(draft, child)) continue;
    const previous = conjuncts.at(-1);
    const apposed = [child, previous].some((node) => node?.kind.traits.has('apposition'));
    const alike = child.kind.label === label || (!inClause && !traits.has('head'));
    const serial = !isWord(child) && (base === 'VP' || base === 'S');
    if (previous && !(apposed && !inClause) && !(alike && (separated || serial))) {
      if (conjuncts.includes(head)) continue;
      conjuncts.length = 0;
    }
    if (alike || apposed || base === 'NP') conjuncts.push(child);
    separated = false;
  }
  return conjuncts.length > 1 && conjuncts.includes(head) ? conjuncts : null;
}
