import { isLeaf, phrase, type Leaf, type Tree } from '../../../tree/tree.ts';

/** Where a word stands: it is child number `rank` of `parent`. */
interface Place {
  readonly parent: Tree;
  readonly rank: number;
  readonly grandparent: Tree | undefined;
}

interface Rebuilder {
  /** What takes a word's place. Words are met in order. */
  word?(word: Leaf, place: Place): Tree;
  /** What takes a phrase's place, given what has taken its children's. */
  phrase?(old: Tree, children: Tree[]): Tree[];
}

/** A changed copy of a tree. It uses no recursion, so that depth costs no stack. */
export function rebuild(tree: Tree, rebuilder: Rebuilder): Tree {
  const open = [{ old: phrase('', [tree]), next: 0, children: [] as Tree[] }];
  for (;;) {
    const frame = open[open.length - 1];
    const { old, children } = frame;
    const rank = frame.next++;
    const child = old.children.at(rank);
    if (child === undefined) {
      open.pop();
      if (open.length === 0) return children.length === 1 ? children[0] : phrase('X', children);
      const parts = rebuilder.phrase?.(old, children) ?? [phrase(old.label, children)];
      for (const part of parts) open[open.length - 1].children.push(part);
    } else if (isLeaf(child)) {
      const place = { parent: old, rank, grandparent: open.at(-2)?.old };
      children.push(rebuilder.word?.(child, place) ?? child);
    } else open.push({ old: child, next: 0, children: [] });
  }
}
