// Coordination, apposition, and clauses that stand side by side.
import { separates } from '../../tagsets/tagsets.ts';
import { opensBlock, promote, topDown, type UdDraft, type UdNode } from './nodes.ts';
import { sharedByApposition, sharedByConjuncts } from './sharing.ts';
import {
  dependentsOf,
  hasAdposition,
  hasSubject,
  headsClause,
  isBracketed,
  isDummySubject,
  isFiniteVerb,
  isSetOff,
  isSubject,
  separatorsBefore,
} from './traits.ts';

export function buildJunctions(draft: UdDraft): void {
  // From the top, so that a conjunct still has its own dependents when the sharing is decided.
  for (const head of topDown(draft).filter(opensBlock)) {
    const dependents = dependentsOf(head);
    const juxtaposed = dependents.filter((node) => isJuxtaposed(draft, node, head));
    const conjuncts = dependents.filter(({ relation }) => relation === 'conj');
    const apposed = dependents.filter((node) => isApposed(draft, node, head));
    // "Ann and Bob, my friends", but "Ann, my friend, and Bob".
    const end = conjuncts.at(-1)?.position ?? Infinity;
    const outer = apposed.filter(({ position }) => position > end);
    const inner = apposed.filter(({ position }) => position < end);
    join(draft, head, juxtaposed, sharedByApposition);
    join(draft, head, outer, sharedByApposition);
    coordinate(draft, head, conjuncts);
    join(draft, head, inner, sharedByApposition);
  }
}

function isApposed(draft: UdDraft, node: UdNode, head: UdNode): boolean {
  if (node.relation !== 'appos' && node.label !== 'nmod:appos') return false;
  if (isBracketed(draft, node) || headsClause(node) !== headsClause(head)) return false;
  // "Amman, Jordan".
  return !(isBareName(node) && isBareName(head));
}

function isBareName({ upos, children }: UdNode): boolean {
  const outside = ['appos', 'case', 'punct', 'conj', 'cc'];
  return (
    upos === 'PROPN' &&
    children.every(({ kind, relation }) => kind === 'part' || outside.includes(relation))
  );
}

/** "It rained; we left", but not "It rained, he said" or a parenthesis. */
function isJuxtaposed(draft: UdDraft, node: UdNode, head: UdNode): boolean {
  if (node.position < head.position || isBracketed(draft, node)) return false;
  if (node.relation === 'list') return true;
  if (node.label !== 'parataxis' || headsClause(node) !== headsClause(head)) return false;
  const later = dependentsOf(head).filter(({ position }) => position > node.position);
  if (later.some(({ relation }) => relation !== 'parataxis' && relation !== 'conj')) return false;
  if (!headsClause(node)) return node.category === head.category && isSetOff(draft, node);
  return (hasSubject(node) || isFiniteVerb(node)) && !dependentsOf(node).every(isSubject);
}

/** In "he came and sang, and she left", those that share a subject or a preposition join first. */
function coordinate(draft: UdDraft, head: UdNode, others: readonly UdNode[]): void {
  const opens = headsClause(head) ? opensClause : hasAdposition;
  const nests =
    opens(head) && others.every(({ position }) => position > head.position) && isHeadInitial(head);
  const groups = [[head]];
  for (const other of others) {
    const group = groups[groups.length - 1];
    if (nests && !opens(other) && headsClause(other) === headsClause(group[0])) group.push(other);
    else groups.push([other]);
  }
  const leaders = groups.map(([leader]) => leader);
  // The inner conjuncts wait under their leader, whose turn comes later.
  for (const [leader, ...rest] of groups.slice(1)) for (const node of rest) node.hangFrom(leader);
  join(draft, head, leaders.slice(1), sharedByConjuncts);
  join(draft, head, groups[0].slice(1), sharedByConjuncts);
}

function opensClause(node: UdNode): boolean {
  return hasSubject(node) || node.children.some(isDummySubject) || node.hasChild('orphan');
}

function isHeadInitial(head: UdNode): boolean {
  return head.childrenBy('case').every(({ position }) => position < head.position);
}

type Sharing = (conjuncts: readonly UdNode[], head: UdNode) => UdNode[];

function join(draft: UdDraft, head: UdNode, others: readonly UdNode[], sharing: Sharing): void {
  if (others.length === 0) return;
  const conjuncts = [head, ...others].sort((a, b) => a.position - b.position);
  const junction = conjuncts[0].asJunction();
  const separators = conjuncts.slice(1).flatMap((conjunct) => separatorsBefore(draft, conjunct));
  promote(draft, junction, head);
  for (const conjunct of conjuncts) {
    conjunct.hangFrom(junction);
    conjunct.conjunct = true;
  }
  const conjunctions = new Set([
    ...separators.filter(
      ({ role, relation, meaning }) =>
        relation === 'cc' || (role === 'punctuation' && separates(meaning)),
    ),
    ...conjuncts.flatMap((conjunct) => ownConjunctions(conjunct, conjuncts, others)),
  ]);
  for (const word of conjunctions) {
    if (word.role === 'conjunction' || (dependentsOf(word).length > 0 && !word.parent?.conjunct))
      continue;
    if (word.children.some((child) => child.relation !== 'fixed' || child.children.length > 0))
      continue;
    word.hangFrom(junction);
    for (const part of [word, ...word.children]) part.role = 'conjunction';
  }
  for (const node of sharing(conjuncts, head)) node.hangFrom(junction);
  if (head.relation === 'conj') junction.relate('conj');
}

/** "Both" before the first conjunct, and Latin "-que" after a later one. */
function ownConjunctions(
  conjunct: UdNode,
  conjuncts: readonly UdNode[],
  others: readonly UdNode[],
): UdNode[] {
  const words = conjunct.childrenBy('cc');
  if (others.includes(conjunct))
    return words.filter(
      ({ position }) => position < conjunct.position || !conjunct.hasChild('conj'),
    );
  if (others[0].relation !== 'conj') return [];
  // "Et … et" and "weder … noch", unlike the "but" that opens a sentence.
  const inside = !/^(root|conj|parataxis|appos)$/.test(conjunct.relation);
  const later = conjuncts[1].childrenBy('cc').map(({ form }) => form);
  return words.filter(
    ({ label, form, position }) =>
      label === 'cc:preconj' ||
      (position < conjunct.position && !headsClause(conjunct) && (inside || later.includes(form))),
  );
}
