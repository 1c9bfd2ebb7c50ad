// Walks a tree's words in order, showing each with the phrase around it.
import { parseLabel } from '../../../tree/label.ts';
import { EMPTY_TAG, isLeaf, leaf, type Leaf, type Tree } from '../../../tree/tree.ts';
import { rebuild } from './rebuild.ts';
import { WORD, type Site } from './tagger.ts';

/** A copy of the tree in which each word has the tag that `choose` gives it. */
export function retag(tree: Tree, choose: (word: Leaf, site: Site) => string): Tree {
  let previous = leaf('', '');
  return rebuild(tree, {
    word(word, { parent, rank, grandparent }) {
      if (word.label === EMPTY_TAG) return word;
      const site = {
        form: word.word,
        parent: parent.label,
        grandparent: grandparent?.label ?? '',
        before: nameOf(parent.children[rank - 1]),
        after: nameOf(parent.children[rank + 1]),
        previousForm: previous.word,
        previousTag: previous.label,
      };
      previous = leaf(choose(word, site), word.word);
      return previous;
    },
  });
}

function nameOf(sister: Tree | undefined): string {
  if (sister === undefined) return '';
  if (!isLeaf(sister)) return parseLabel(sister.label).base;
  return /^(\p{P}+|and|or|'s)$/u.test(sister.word) ? sister.word : WORD;
}
