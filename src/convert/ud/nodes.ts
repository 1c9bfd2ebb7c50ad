// The converter's working copy of a dependency tree, which each pass changes in place.
import { intern, inverted, memoised } from '../../base/tables.ts';
import type { TagMeaning, Upos } from '../../tagsets/tagset.ts';
import { meaningsOf } from '../../tagsets/tagsets.ts';
import type { DependencyTree, DependencyWord } from '../../tds/dependency.ts';
import { NO_HEAD } from '../../tds/heads.ts';
import type { Category, Role } from '../../tds/tds.ts';

/** Several English treebanks have Penn tags and no features. */
const PENN_FEATURES = inverted({
  'VerbForm=Fin': 'VBD VBP VBZ MD',
  'VerbForm=Inf': 'VB',
  'VerbForm=Ger': 'VBG',
  'VerbForm=Part': 'VBN',
  'Degree=Cmp': 'JJR',
});

/** A word, or a junction, which takes its position and its tag from its first conjunct. */
export class UdNode {
  readonly position: number;
  readonly token: DependencyWord;
  /** In lower case, with a straight apostrophe. */
  readonly form: string;
  readonly features: string;
  readonly meaning: TagMeaning;
  readonly upos: Upos | null;
  /** With its subtype, and without. Set both with `relate`. */
  label = '';
  relation = '';
  parent: UdNode | null = null;
  /** In the order of the sentence. */
  readonly children: UdNode[] = [];
  role: Role = 'content';
  category: Category;
  /** A content word opens a block, unless it is a `part` of its parent's, as in a name. */
  kind: 'word' | 'part' | 'junction' = 'word';
  conjunct = false;
  /** The position of the word that heads its phrase in the source: a copula's is its predicate's. */
  anchor: number;

  constructor(token: DependencyWord, position: number, meaning: TagMeaning) {
    this.position = this.anchor = position;
    this.token = token;
    this.form = token.form.toLowerCase().replaceAll('’', "'");
    this.features = token.features ?? PENN_FEATURES.get(token.source.xpos ?? token.tag) ?? '';
    this.meaning = meaning;
    this.upos = meaning.upos;
    this.category = meaning.category;
    this.relate(token.source.relation.toLowerCase());
  }

  /** A new node, for a junction whose first conjunct this is. */
  asJunction(): UdNode {
    const junction = new UdNode(this.token, this.position, this.meaning);
    return Object.assign(junction, { kind: 'junction', role: this.role, category: this.category });
  }

  relate(label: string, role = this.role): void {
    this.label = label;
    this.relation = baseOf(label);
    this.role = role;
  }

  /** `parent` must not lie under the node. */
  hangFrom(parent: UdNode | null): void {
    this.parent?.children.splice(this.parent.children.indexOf(this), 1);
    this.parent = parent;
    const sisters = parent?.children;
    sisters?.splice(sisters.findLastIndex((c) => c.position <= this.position) + 1, 0, this);
  }

  childrenBy(...relations: string[]): UdNode[] {
    return this.children.filter((child) => relations.includes(child.relation));
  }

  hasChild(...relations: string[]): boolean {
    return this.children.some((child) => relations.includes(child.relation));
  }

  /** A verb, or a predicate whose copula has not yet risen. */
  isVerbal(): boolean {
    return this.category === 'V' || this.hasChild('cop');
  }
}

const baseOf = memoised((label) => intern(label.split(':')[0]));

export interface UdDraft {
  readonly words: readonly UdNode[];
  root: UdNode;
}

/** Of several roots, the first that is no punctuation governs the others. */
export function udDraftOf(tree: DependencyTree): UdDraft {
  const words = meaningsOf(tree).map((meaning, w) => new UdNode(tree[w], w, meaning));
  const roots = words.filter((_, w) => tree[w].source.head === NO_HEAD);
  const root = roots.find(({ upos }) => upos !== 'PUNCT') ?? roots[0];
  for (const word of words) {
    if (word === root) continue;
    const { head } = tree[word.position].source;
    word.parent = head === NO_HEAD ? root : words[head];
    word.parent.children.push(word);
    if (word.relation === 'root') word.relate(word.upos === 'PUNCT' ? 'punct' : 'parataxis');
  }
  return { words, root };
}

/** `heir`, which is new or lies under `head`, takes the place and relation of `head`, and governs it. */
export function promote(draft: UdDraft, heir: UdNode, head: UdNode): void {
  heir.hangFrom(head.parent);
  if (!head.parent) draft.root = heir;
  heir.relate(head.label);
  heir.anchor = head.anchor;
  heir.conjunct = head.conjunct;
  head.conjunct = false;
  head.hangFrom(heir);
}

/** `heir` lies under `head`, and takes over its place and all its other dependents. */
export function supplant(draft: UdDraft, heir: UdNode, head: UdNode, label: string): void {
  promote(draft, heir, head);
  head.relate(label);
  for (const child of [...head.children]) if (child.relation !== 'fixed') child.hangFrom(heir);
}

/** Every node, each before its children. Depth costs no stack. */
export function topDown({ root }: UdDraft): UdNode[] {
  const nodes = [root];
  for (const node of nodes) for (const child of node.children) nodes.push(child);
  return nodes;
}

export function opensBlock({ role, kind }: UdNode): boolean {
  return role === 'content' && kind !== 'part';
}

export function isBetween({ position }: UdNode, a: UdNode, b: UdNode): boolean {
  return (position - a.position) * (position - b.position) < 0;
}
