// French questions, pronouns and negation, on which the treebanks differ.
import { setOf } from '../../../base/tables.ts';
import { opensBlock, promote, type UdDraft, type UdNode } from '../nodes.ts';
import { hasAdposition } from '../traits.ts';

const NEGATIVES = setOf(`pas plus jamais point guère nullement aucunement rien personne que qu'
  aucun aucune nul nulle ni`);
/** Pronouns that stand for a phrase with a preposition. */
const OBLIQUES = setOf('y en dont');

export function markFrenchWords(draft: UdDraft): void {
  for (const word of draft.words) {
    const { form, relation, parent } = word;
    if (form === 'est') markQuestion(draft, word);
    if (!parent) continue;
    if (/^-?c[e']$/.test(form) && word.label === 'expl:subj') word.role = 'content';
    if (OBLIQUES.has(form) && (relation === 'iobj' || (relation === 'obj' && form === 'y')))
      word.relate('obl');
    if (/^n[e']$/.test(form) && relation === 'advmod') markNegation(word, parent);
  }
}

/** "Est-ce que" marks a question, and is no clause of its own. */
function markQuestion(draft: UdDraft, est: UdNode): void {
  const [ce, que] = draft.words.slice(est.position + 1, est.position + 3);
  if (!que || !/^-?ce$/.test(ce.form) || !/^qu[ei']$/.test(que.form)) return;
  const top = opensBlock(est) ? est : est.parent;
  let clause: UdNode | null = que;
  while (clause && clause.parent !== top) clause = clause.parent;
  if (que.relation === 'case') que.relate('mark');
  if (!top || !clause || !opensBlock(top) || ce.children.length > 0 || ce === top) return;
  if (clause === que) {
    // "Est-ce qu'il pleut ?" and "Qu'est-ce que c'est ?", but not "Qu'est-ce que la myopie ?".
    if (top === est || (top.position < est.position && !que.hasChild('cop'))) return;
    for (const child of [...que.children]) child.hangFrom(top);
    clause = top;
  } else if (opensBlock(clause) && clause.isVerbal()) raiseQuestion(draft, clause, top, que);
  else return;
  for (const word of [est, ce, que]) {
    word.relate('mark', 'functional');
    word.hangFrom(clause);
  }
}

/** The question word takes the place that "que" or "qui" has in the clause. */
function raiseQuestion(draft: UdDraft, clause: UdNode, asked: UdNode, que: UdNode): void {
  promote(draft, clause, asked);
  for (const child of [...asked.children])
    if (!/^(case|det|amod|nmod|fixed)$/.test(child.relation)) child.hangFrom(clause);
  if (que.parent && opensBlock(que.parent)) asked.hangFrom(que.parent);
  const actant = que.form === 'qui' ? 'nsubj' : 'obj';
  asked.relate(hasAdposition(asked) ? 'obl' : asked.category === 'A' ? 'advmod' : actant);
}

/** "Ne … pas" is one negation. The second word is the block, and the clitic belongs to the verb. */
function markNegation(ne: UdNode, verb: UdNode): void {
  // It may lie one level down: "ne voit aucun chat", "ne veut rien dire".
  const negative = verb.children
    .flatMap((child) =>
      child.category === 'V' && child.relation !== 'xcomp' ? [child] : [child, ...child.children],
    )
    .find(({ form, relation }) => NEGATIVES.has(form) && relation !== 'mark');
  if (!negative) return;
  ne.role = 'functional';
  if (negative.relation === 'advmod') negative.relate('advmod:neg');
}
