// Words whose tag alone gives them the wrong role.
import { isWord, type Draft, type Node } from './draft.ts';

/** A determiner that stands for a whole phrase ("I like this", "all that") is a content word. */
export function markPronouns(draft: Draft): void {
  for (const { kind, children } of draft.phrases) {
    if (kind.base !== 'NP' && kind.base !== 'ADVP') continue;
    const last = children[children.length - 1];
    if (isDeterminer(last) && children.every(isDeterminer))
      draft.words[last.start].role = 'content';
  }
}

function isDeterminer(node: Node): boolean {
  return (node.kind.base === 'DT' || node.kind.base === 'PDT') && isWord(node);
}

/** The words of a conjunction phrase ("not only", "as well as") form no block. */
export function markConjunctionPhrases(draft: Draft): void {
  let marked = draft.words.length;
  // Outer phrases first, so that nested ones cost nothing.
  for (let p = draft.phrases.length - 1; p >= 0; p--) {
    const { kind, start, end } = draft.phrases[p];
    if (!kind.coordinator || start >= marked) continue;
    for (let w = start; w < end; w++)
      if (draft.words[w].role === 'content') draft.words[w].role = 'functional';
    marked = start;
  }
}

/** A structure needs a block, so in "Why?" or "* * *" one word has to count as content. */
export function ensureContentWord({ words }: Draft): void {
  for (const word of words) if (word.role === 'content') return;
  (words.findLast((word) => word.role === 'functional') ?? words[0]).role = 'content';
}
