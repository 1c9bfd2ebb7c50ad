// The converter's working copy of a dependency tree, which each pass changes in place.
import type { TagMeaning, Upos } from '../../tagsets/tagset.ts';
import { meaningsOf } from '../../tagsets/tagsets.ts';
import type { DependencyTree, DependencyWord } from '../../tds/dependency.ts';
import { NO_HEAD } from '../../tds/heads.ts';
import type { Category, Role } from '../../tds/tds.ts';

/** A word, or a junction, which takes its position and its tag from its first conjunct. */
export interface UdNode {
  readonly position: number;
  readonly token: DependencyWord;
  /** In lower case, with a straight apostrophe. */
  readonly form: string;
  readonly features: string;
  readonly meaning: TagMeaning;
  readonly upos: Upos | null;
  /** With its subtype, and without. Set both with `relate`. */
  label: string;
  relation: string;
  parent: UdNode | null;
  /** In the order of the sentence. */
  readonly children: UdNode[];
  role: Role;
  category: Category;
  /** A content word opens a block, unless it is a `part` of its parent's, as in a name. */
  kind: 'word' | 'part' | 'junction';
  conjunct: boolean;
  /** The position of the word that heads its phrase in the source: a copula's is its predicate's. */
  anchor: number;
}

export interface UdDraft {
  readonly words: readonly UdNode[];
  root: UdNode;
}

/** Several English treebanks have Penn tags and no features. */
const PENN_FEATURES = new Map([
  ...['VBD', 'VBP', 'VBZ', 'MD'].map((tag) => [tag, 'VerbForm=Fin'] as const),
  ['VB', 'VerbForm=Inf'],
  ['VBG', 'VerbForm=Ger'],
  ['VBN', 'VerbForm=Part'],
  ['JJR', 'Degree=Cmp'],
]);

/** Of several roots, the first that is no punctuation governs the others. */
export function udDraftOf(tree: DependencyTree): UdDraft {
  const words = meaningsOf(tree).map((meaning, position): UdNode => {
    const token = tree[position];
    const label = token.source.relation.toLowerCase();
    return {
      position,
      token,
      form: token.form.toLowerCase().replaceAll('’', "'"),
      features: token.features ?? PENN_FEATURES.get(token.source.xpos ?? token.tag) ?? '',
      meaning,
      upos: meaning.upos,
      label,
      relation: label.split(':')[0],
      parent: null,
      children: [],
      role: 'content',
      category: meaning.category,
      kind: 'word',
      conjunct: false,
      anchor: position,
    };
  });
  const roots = words.filter((_, w) => tree[w].source.head === NO_HEAD);
  const root = roots.find(({ upos }) => upos !== 'PUNCT') ?? roots[0];
  for (const word of words) {
    if (word === root) continue;
    const { head } = tree[word.position].source;
    word.parent = head === NO_HEAD ? root : words[head];
    word.parent.children.push(word);
    if (word.relation === 'root') relate(word, word.upos === 'PUNCT' ? 'punct' : 'parataxis');
  }
  return { words, root };
}

export function relate(node: UdNode, label: string): void {
  node.label = label;
  node.relation = label.split(':')[0];
}

export function makeFunctional(node: UdNode, label: string): void {
  relate(node, label);
  node.role = 'functional';
}

/** `parent` must not lie under `node`. */
export function hang(node: UdNode, parent: UdNode): void {
  detach(node);
  node.parent = parent;
  const { children } = parent;
  children.splice(children.findLastIndex((c) => c.position <= node.position) + 1, 0, node);
}

function detach(node: UdNode): void {
  node.parent?.children.splice(node.parent.children.indexOf(node), 1);
  node.parent = null;
}

/** `heir`, which is new or lies under `head`, takes the place and relation of `head`, and governs it. */
export function promote(draft: UdDraft, heir: UdNode, head: UdNode): void {
  if (head.parent) hang(heir, head.parent);
  else {
    detach(heir);
    draft.root = heir;
  }
  relate(heir, head.label);
  heir.anchor = head.anchor;
  heir.conjunct = head.conjunct;
  head.conjunct = false;
  hang(head, heir);
}

/** `heir` lies under `head`, and takes over its place and all its other dependents. */
export function supplant(draft: UdDraft, heir: UdNode, head: UdNode, label: string): void {
  promote(draft, heir, head);
  relate(head, label);
  for (const child of [...head.children]) if (child.relation !== 'fixed') hang(child, heir);
}

/** Every node, each before its children. Depth costs no stack. */
export function topDown({ root }: UdDraft): UdNode[] {
  const nodes = [root];
  for (const node of nodes) for (const child of node.children) nodes.push(child);
  return nodes;
}

export function childrenBy(node: UdNode, ...relations: string[]): UdNode[] {
  return node.children.filter((child) => relations.includes(child.relation));
}

export function hasChild(node: UdNode, ...relations: string[]): boolean {
  return node.children.some((child) => relations.includes(child.relation));
}

export function opensBlock({ role, kind }: UdNode): boolean {
  return role === 'content' && kind !== 'part';
}

export function isBetween({ position }: UdNode, a: UdNode, b: UdNode): boolean {
  return (position - a.position) * (position - b.position) < 0;
}
