// Walks a tree's words in order, showing each with the phrase around it.
import { parseLabel } from '../tree/label.ts';
import { EMPTY_TAG, isLeaf, leaf, phrase, type Leaf, type Tree } from '../tree/tree.ts';
import { WORD, type Site } from './tagger.ts';

/** A copy of the tree in which each word has the tag that `choose` gives it. */
export function retag(tree: Tree, choose: (word: Leaf, site: Site) => string): Tree {
  let previous = leaf('', '');

  function tagged(
    word: Leaf,
    sisters: readonly Tree[],
    i: number,
    parent: string,
    grandparent: string,
  ): Leaf {
    if (word.label === EMPTY_TAG) return word;
    const site = {
      form: word.word,
      parent,
      grandparent,
      before: nameOf(sisters[i - 1]),
      after: nameOf(sisters[i + 1]),
      previousForm: previous.word,
      previousTag: previous.label,
    };
    previous = leaf(choose(word, site), word.word);
    return previous;
  }

  function visit({ label, children }: Tree, above: string): Tree {
    const copies: Tree[] = [];
    for (let i = 0; i < children.length; i++) {
      const child = children[i];
      copies.push(isLeaf(child) ? tagged(child, children, i, label, above) : visit(child, label));
    }
    return phrase(label, copies);
  }

  return visit(phrase('', [tree]), '').children[0];
}

function nameOf(sister: Tree | undefined): string {
  if (sister === undefined) return '';
  if (!isLeaf(sister)) return parseLabel(sister.label).base;
  return /^(\p{P}+|and|or|'s)$/u.test(sister.word) ? sister.word : WORD;
}
