// Brings a tree in UD 1, Stanford's or spaCy's labels, or SUD, to the shape of UD 2.
import { supplant, topDown, type UdDraft, type UdNode } from './nodes.ts';
import { COMPLEMENT, isVague, MODIFIER, REMNANT, renamingOf } from './relations.ts';
import { hasAdposition } from './traits.ts';

export function normaliseScheme(draft: UdDraft): void {
  // spaCy's shortest sentences show their scheme by nothing but the capitals.
  let chained = draft.root.token.source.relation === 'ROOT';
  for (const word of draft.words) {
    const renaming = renamingOf(word.label);
    word.relate(renaming?.label ?? (word.label === '_' ? '' : word.label));
    chained ||= renaming?.scheme !== undefined && renaming.scheme !== 'UD 1';
  }
  for (const node of topDown(draft).reverse()) demoteFunctionWord(draft, node);
  for (const node of topDown(draft)) {
    const { parent } = node;
    if (parent === null) continue;
    node.relate(specificLabel(node, parent));
    if (chained) unchain(node, parent);
  }
  gatherRemnants(draft);
}

/** A preposition, subordinator or auxiliary gives its place to the word that it governs. */
function demoteFunctionWord(draft: UdDraft, head: UdNode): void {
  const complement = complementOf(head);
  if (!complement) return;
  const clausal = complement.isVerbal();
  const auxiliary = head.upos === 'AUX' || complement.label === `${COMPLEMENT}:aux`;
  supplant(draft, complement, head, auxiliary ? 'aux' : clausal ? 'mark' : 'case');
}

function complementOf(head: UdNode): UdNode | undefined {
  const { upos, children, label } = head;
  const links = upos === 'ADP' || upos === 'SCONJ' || upos === 'PART';
  const named = children.find(
    (child) =>
      child.relation === COMPLEMENT &&
      (links || child.label !== COMPLEMENT || /^p/i.test(child.token.source.relation)),
  );
  if (named || !links) return named;
  // Arabic treebanks let a preposition that is a predicate govern its noun.
  if (upos === 'ADP' && !/^(case|mark|fixed|compound)$/.test(head.relation) && head.hasChild('obj'))
    return head.childrenBy('obj')[0];
  // "To and from Paris".
  if (label === MODIFIER) return head.childrenBy('conj').find(hasAdposition);
  if (!isVague(head.relation) && head.relation !== 'root') return undefined;
  return children.findLast((c) => isVague(c.relation) && c.meaning.role === 'content');
}

/** Other schemes have one name where UD tells nouns from clauses, and nominal from verbal heads. */
function specificLabel(node: UdNode, head: UdNode): string {
  const { label, relation, category } = node;
  const clausal = node.isVerbal();
  if (relation === COMPLEMENT) return clausal ? 'ccomp' : 'obj';
  if (label === 'nsubj' && category === 'V') return 'csubj';
  if (relation === 'nmod' && label !== 'nmod:poss' && head.category === 'V')
    return label.replace('nmod', 'obl');
  if (relation !== MODIFIER) return label;
  const nominal = head.category === 'N';
  if (clausal) return nominal ? 'acl' : 'advcl';
  if ((category === 'N' && node.upos !== 'PART') || hasAdposition(node))
    return nominal ? 'nmod' : 'obl';
  if (node.upos === 'NUM') return 'nummod';
  return nominal && category === 'J' ? 'amod' : 'advmod';
}

/** spaCy and SUD hang each conjunct from the one before it. "A or B and C" stays nested. */
function unchain(node: UdNode, previous: UdNode): void {
  const first = previous.parent;
  if (node.relation !== 'conj' || previous.relation !== 'conj' || first === null) return;
  if (node.token.source.relation.endsWith('@emb')) return;
  const conjunctions = [first, previous, node]
    .flatMap((conjunct) => conjunct.childrenBy('cc'))
    .filter(({ position }) => position > first.position);
  if (conjunctions.every(({ form }) => form === conjunctions[0].form)) node.hangFrom(first);
}

/** The first remnant of each gapped clause becomes a conjunct of the verb, and the rest its orphans. */
function gatherRemnants(draft: UdDraft): void {
  const places = new Map<UdNode, { verb: UdNode; clause: number }>();
  for (const node of topDown(draft)) {
    const counterpart = node.parent;
    if (node.relation !== REMNANT || !counterpart) continue;
    const { verb, clause } = places.get(counterpart) ?? { verb: counterpart.parent, clause: 0 };
    const rank = counterpart.childrenBy(REMNANT).indexOf(node);
    places.set(node, { verb: verb ?? counterpart, clause: clause + rank + 1 });
  }
  const leaders = new Map<string, UdNode>();
  for (const word of draft.words) {
    const place = places.get(word);
    if (!place) continue;
    const key = `${place.verb.position} ${place.clause}`;
    const leader = leaders.get(key);
    if (!leader) leaders.set(key, word);
    word.relate(leader ? 'orphan' : 'conj');
    word.hangFrom(leader ?? place.verb);
  }
}
