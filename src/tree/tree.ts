/** A phrase-structure tree. A leaf is a tagged word, so there is no node for the word itself. */
export interface Tree {
  /** As written in the treebank, with function tags and co-index: `NP-SBJ-1`. A leaf's tag. */
  readonly label: string;
  /** The word as people read it, so `(` and not `-LRB-`. Null on a phrase. */
  readonly word: string | null;
  readonly children: readonly Tree[];
}

export interface Leaf extends Tree {
  readonly word: string;
}

const NO_CHILDREN: readonly Tree[] = [];

export function leaf(tag: string, word: string): Leaf {
  return { label: tag, word, children: NO_CHILDREN };
}

export function phrase(label: string, children: readonly Tree[]): Tree {
  return { label, word: null, children };
}

export function isLeaf(tree: Tree): tree is Leaf {
  return tree.word !== null;
}

/** The tag of traces and other empty elements. */
export const EMPTY_TAG = '-NONE-';

/** The tag of a word that has none, as CoNLL-U writes it. */
export const NO_TAG = '_';

/** Other programs, and version 1 of our own formats, have two more spellings of `NO_TAG`. */
export function hasTag(tag: string): boolean {
  return tag !== NO_TAG && tag !== '' && tag !== '?';
}

/** All the nodes in reading order, each before its children. */
export function nodesOf(tree: Tree): Tree[] {
  const nodes: Tree[] = [];
  const stack = [tree];
  for (let node = stack.pop(); node; node = stack.pop()) {
    nodes.push(node);
    for (let i = node.children.length - 1; i >= 0; i--) stack.push(node.children[i]);
  }
  return nodes;
}

/** The words of the sentence in order, without empty elements. */
export function leavesOf(tree: Tree): Leaf[] {
  const leaves: Leaf[] = [];
  const stack = [tree];
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (!isLeaf(node)) {
      for (let i = node.children.length - 1; i >= 0; i--) stack.push(node.children[i]);
    } else if (node.label !== EMPTY_TAG) leaves.push(node);
  }
  return leaves;
}

/** The tree over the words from `start` to before `end`, with the empty elements of its phrases. */
export function sliceOf(tree: Tree, start: number, end: number): Tree | undefined {
  const kept = new Map<Tree, Tree>(
    leavesOf(tree)
      .slice(start, end)
      .map((word) => [word, word]),
  );
  const empty = new Set<Tree>();
  for (const node of nodesOf(tree).reverse()) {
    const { label, children } = node;
    if (isLeaf(node) ? label === EMPTY_TAG : children.every((child) => empty.has(child)))
      empty.add(node);
    else if (children.some((child) => kept.has(child))) {
      const left = children.flatMap((child) =>
        empty.has(child) ? child : (kept.get(child) ?? []),
      );
      kept.set(node, phrase(label, left));
    }
  }
  return kept.get(tree);
}
