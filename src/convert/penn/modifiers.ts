// Sisters that belong together although the tree does not bracket them.
import { attach, hasBlock, isWord, type Draft, type Node } from './draft.ts';

/** An adverb goes with the adjective after it ("very old"), and numbers with the `$` before. */
export function attachToNeighbours(draft: Draft, { children }: Node): void {
  let currency: Node | null = null;
  for (let i = 0; i < children.length; i++) {
    const child = children[i];
    const { base, family } = child.kind;
    if (base === 'CD' && currency !== null) attach(draft, child, currency.offer);
    else currency = base === '$' && hasBlock(child) ? child : null;

    if (family !== 'adjective' || i === 0 || !hasBlock(child)) continue;
    const before = children[i - 1];
    if (before.kind.family === 'adverb' && hasBlock(before) && isWord(before) === isWord(child))
      attach(draft, before, child.offer);
  }
}
