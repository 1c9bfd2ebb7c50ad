// What several passes ask of a node.
import { opensBlock, type UdDraft, type UdNode } from './nodes.ts';

/** The value as written, which may be several: `Int,Rel`. */
export function featureOf({ features }: UdNode, name: string): string | undefined {
  if (!features.includes(name)) return undefined;
  const pair = features.split('|').find((feature) => feature.startsWith(`${name}=`));
  return pair?.slice(name.length + 1);
}

export function hasFeature(node: UdNode, name: string, ...values: string[]): boolean {
  return (featureOf(node, name)?.split(',') ?? []).some((value) => values.includes(value));
}

/** Two words agree in a feature unless both have it and the values differ. */
export function agree(a: UdNode, b: UdNode, ...names: string[]): boolean {
  return names.every((name) => {
    const [first, second] = [featureOf(a, name), featureOf(b, name)];
    return first === undefined || second === undefined || first === second;
  });
}

export function isSubject({ relation, label }: UdNode): boolean {
  return relation === 'nsubj' || relation === 'csubj' || label === 'expl:subj';
}

export function hasSubject(node: UdNode): boolean {
  return node.children.some(isSubject);
}

/** The "there" of "there is", as against a clitic. */
export function isDummySubject(node: UdNode): boolean {
  return node.label === 'expl' && !featureOf(node, 'Clitic') && !featureOf(node, 'Reflex');
}

export function isFiniteWord(word: UdNode): boolean {
  return word.meaning.finite || hasFeature(word, 'VerbForm', 'Fin');
}

/** The word that bears the clause's person and tense. */
export function finiteWord(head: UdNode): UdNode {
  return head.childrenBy('aux', 'cop').find(isFiniteWord) ?? head;
}

/** Whether the word or one of its auxiliaries is a finite verb. */
export function isFiniteVerb(node: UdNode): boolean {
  return isFiniteWord(finiteWord(node));
}

/** A verb, or a predicate that has a subject and no copula. */
export function headsClause(node: UdNode): boolean {
  return node.category === 'V' || hasSubject(node);
}

export function isNegation(node: UdNode): boolean {
  return (
    node.label === 'advmod:neg' ||
    hasFeature(node, 'Polarity', 'Neg') ||
    hasFeature(node, 'PronType', 'Neg')
  );
}

export function hasAdposition(node: UdNode): boolean {
  return node.hasChild('case');
}

function isSeparator({ role, relation, parent }: UdNode): boolean {
  if (role === 'content') return false;
  return relation === 'punct' || (relation === 'fixed' ? parent?.relation : relation) === 'cc';
}

/** The position of the first word of the node's phrase. */
function startOf(node: UdNode): number {
  let first = node;
  while (first.children.length > 0 && first.children[0].position <= first.position)
    first = first.children[0];
  return first.position;
}

/** The punctuation and conjunctions just before a phrase. Schemes differ in what these hang from. */
export function separatorsBefore({ words }: UdDraft, node: UdNode): UdNode[] {
  let start = startOf(node);
  let end = start;
  while (start > 0 && isSeparator(words[start - 1])) start--;
  while (end < node.position && isSeparator(words[end])) end++;
  return words.slice(start, end);
}

export function isSetOff(draft: UdDraft, node: UdNode): boolean {
  return separatorsBefore(draft, node).some(
    ({ meaning }) => meaning.mark?.includes('quote') === false,
  );
}

export function isBracketed(draft: UdDraft, node: UdNode): boolean {
  return separatorsBefore(draft, node).some(({ meaning }) => meaning.mark === 'opening bracket');
}

export function dependentsOf(node: UdNode): UdNode[] {
  return node.children.filter(opensBlock);
}
