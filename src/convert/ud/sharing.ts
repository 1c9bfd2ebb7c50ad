// UD hangs what conjuncts share from one of them. In a TDS it belongs to the junction.
import { setOf } from '../../base/tables.ts';
import type { UdNode } from './nodes.ts';
import {
  agree,
  finiteWord,
  hasFeature,
  hasSubject,
  headsClause,
  isDummySubject,
  isFiniteVerb,
  isFiniteWord,
  isSubject,
} from './traits.ts';

const JOINING = setOf('conj appos parataxis list');
const NOUN_MODIFIERS = setOf('det amod nummod nmod compound');

/** A phrase in apposition keeps its articles and modifiers, and shares only its place in the sentence. */
export function sharedByApposition(conjuncts: readonly UdNode[], head: UdNode): UdNode[] {
  const shared = candidates(head).filter(
    (node) =>
      followsAll(node, conjuncts) ||
      (node.relation === 'cc' && node.position < head.position && !headsClause(head)) ||
      (node.relation === 'case' && othersLack(node, conjuncts)),
  );
  return [...shared, ...sharedPostpositions(conjuncts, head)];
}

export function sharedByConjuncts(conjuncts: readonly UdNode[], head: UdNode): UdNode[] {
  const others = conjuncts.filter((conjunct) => conjunct !== head);
  const byRules = headsClause(head) ? sharedByClauses(head, others) : sharedByPhrases(head, others);
  return [
    ...conjuncts.flatMap(candidates).filter((node) => isPropagated(node, conjuncts)),
    ...candidates(head).filter((node) => followsAll(node, conjuncts) || node.relation === 'cc'),
    ...byRules,
    ...sharedPostpositions(conjuncts, head),
  ];
}

function candidates({ children }: UdNode): UdNode[] {
  return children.filter(({ kind, relation }) => kind !== 'part' && !JOINING.has(relation));
}

/** "Buy and sell shares". */
function followsAll(node: UdNode, conjuncts: readonly UdNode[]): boolean {
  const last = conjuncts[conjuncts.length - 1];
  return node.parent !== last && node.position > last.position;
}

function othersLack(node: UdNode, conjuncts: readonly UdNode[]): boolean {
  return conjuncts.every((other) => other === node.parent || !other.hasChild(node.relation));
}

/** The heads that the enhanced dependencies give the node's phrase, as positions. */
function enhancedHeads(node: UdNode): number[] {
  const source = [node, ...node.childrenBy('cop')].find(({ position }) => position === node.anchor);
  const edges = (source ?? node).token.source.enhanced?.split('|') ?? [];
  return edges.map((edge) => Number(edge.split(':')[0]) - 1);
}

function isPropagated(node: UdNode, conjuncts: readonly UdNode[]): boolean {
  const heads = enhancedHeads(node);
  return node.relation !== 'cop' && conjuncts.every(({ anchor }) => heads.includes(anchor));
}

/** "Ann and Bob's", and the case markers and auxiliaries of languages that put them last. */
function sharedPostpositions(conjuncts: readonly UdNode[], head: UdNode): UdNode[] {
  const last = conjuncts[conjuncts.length - 1];
  return last
    .childrenBy('case', 'aux', 'mark')
    .filter(
      (node) =>
        node.position > last.position &&
        othersLack(node, conjuncts) &&
        (node.relation !== 'aux' || !isFiniteVerb(conjuncts[0])) &&
        headsClause(head) === headsClause(last),
    );
}

function sharedByClauses(head: UdNode, others: readonly UdNode[]): UdNode[] {
  const ownSubjects = others.some((other) => hasSubject(other) || other.hasChild('orphan'));
  const shared = candidates(head).filter((node) => {
    // "That he came and she left".
    if (node.relation === 'mark') return node.position < head.position && othersLack(node, others);
    if (ownSubjects) return false;
    if (isSubject(node) || isDummySubject(node))
      return others.every((other) => sharesSubject(node, head, other));
    return node.relation === 'aux' && others.every((other) => sharesAuxiliary(node, head, other));
  });
  // Whatever stands before something shared is outside the first conjunct too.
  const edge = shared.findLast(({ position }) => position < head.position)?.position ?? -1;
  const fronted = candidates(head).filter(
    (node) =>
      node.position < edge &&
      !isSubject(node) &&
      node.relation !== 'aux' &&
      node.label !== 'expl:pv' &&
      (node.relation !== 'obj' || othersLack(node, others)),
  );
  return [...shared, ...fronted];
}

function sharesSubject(subject: UdNode, head: UdNode, other: UdNode): boolean {
  if (!headsClause(other) && !other.hasChild('aux')) return head.category !== 'V';
  if (hasFeature(other, 'Mood', 'Imp') && !hasFeature(head, 'Mood', 'Imp')) return false;
  // Where subjects may be left out, another person or number means another subject.
  return subject.parent === head && agree(finiteWord(head), finiteWord(other), 'Person', 'Number');
}

function sharesAuxiliary(auxiliary: UdNode, head: UdNode, other: UdNode): boolean {
  if (isFiniteVerb(other)) return false;
  // "Will be seen and be heard" shares only "will".
  if (other.hasChild('aux') || !agree(head, other, 'VerbForm'))
    return isFiniteWord(auxiliary) && head.childrenBy('aux').length > 1;
  return true;
}

function sharedByPhrases(head: UdNode, others: readonly UdNode[]): UdNode[] {
  const bare = others.every(
    (other) =>
      other.upos !== 'PRON' &&
      !headsClause(other) &&
      (other.upos === 'PROPN') === (head.upos === 'PROPN') &&
      !other.children.some(
        (c) => c.position < other.position && c.kind !== 'part' && NOUN_MODIFIERS.has(c.relation),
      ),
  );
  const before = candidates(head).filter(({ position }) => position < head.position);
  const modifiedAfter = candidates(head).some(
    (node) => node.position > head.position && node.role === 'content' && !followsAll(node, others),
  );
  const shared = before.filter((node) => {
    if (node.relation === 'case' || node.relation === 'mark') return othersLack(node, others);
    return (
      bare &&
      !modifiedAfter &&
      NOUN_MODIFIERS.has(node.relation) &&
      others.every((other) => agree(node, other, 'Gender', 'Number', 'Case'))
    );
  });
  const edge = shared.at(-1)?.position ?? -1;
  return before.filter(
    (node) => node.position <= edge && (shared.includes(node) || node.relation === 'advmod'),
  );
}
