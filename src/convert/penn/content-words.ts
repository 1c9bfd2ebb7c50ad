// Words whose tag alone gives them the wrong role.
import { isWord, makeFunctional, type Draft, type Node } from './draft.ts';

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
    const phrase = draft.phrases[p];
    if (!phrase.kind.coordinator || phrase.start >= marked) continue;
    makeFunctional(draft, phrase);
    marked = phrase.start;
  }
}

/** A structure needs a block, so in "Why?" or "* * *" one word has to count as content. */
export function ensureContentWord({ words }: Draft): void {
  for (const word of words) if (word.role === 'content') return;
  (words.findLast((word) => word.role === 'functional') ?? words[0]).role = 'content';
}
