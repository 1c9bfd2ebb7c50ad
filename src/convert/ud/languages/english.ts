// What the Penn route knows of English words, so that both routes give one structure.
import { setOf } from '../../../base/tables.ts';
import { fixedExpressionStarts } from '../../fixed-expressions.ts';
import { DAYS } from '../../time-words.ts';
import { opensBlock, promote, supplant, type UdDraft, type UdNode } from '../nodes.ts';
import { dependentsOf, hasFeature } from '../traits.ts';

const WH_ADVERBS = setOf('how when whenever where whereby wherein wherever why');
const WH_PRONOUNS = setOf('that what which who whom');
const FREE_RELATIVES = setOf('what whatever who whoever');

/** Before the copulas rise. */
export function markEnglishPhrases(draft: UdDraft): void {
  const { words } = draft;
  for (let last = 1; last < words.length - 1; last++)
    for (const first of fixedExpressionStarts((w) => words[w].form, last))
      markFixedExpression(draft, words.slice(first, last + 1));
  for (const word of words) markPairedConjunction(draft, word);
  for (const word of words) leaveStranded(word);
}

/** The "for" of "what are they fighting for" stays with the verb. */
function leaveStranded(preposition: UdNode): void {
  const object = preposition.parent;
  const verb = object?.parent;
  if (preposition.relation !== 'case' || object?.relation !== 'obl' || !verb) return;
  if (object.position > verb.position || verb.position > preposition.position) return;
  if (![object, ...object.childrenBy('det')].some(({ form }) => WH_PRONOUNS.has(form))) return;
  preposition.hangFrom(verb);
  preposition.relate('compound:prt');
  object.relate('obj');
}

/** The words of "in front of" or "most of" become functional words of what follows them. */
function markFixedExpression(draft: UdDraft, expression: readonly UdNode[]): void {
  const last = expression[expression.length - 1];
  const heads = expression.filter(opensBlock);
  const [head] = heads.filter(({ parent }) => !heads.some((other) => other === parent));
  if (!head?.parent || head.category === 'V' || !/^(case|mark|fixed)$/.test(last.relation)) return;
  if (last.parent?.parent === head && !expression.includes(last.parent)) {
    const object = last.parent;
    const modified = head.children.some(
      (c) => c.position < expression[0].position && /^(det|amod|nmod|advmod|cop)$/.test(c.relation),
    );
    if (modified || !opensBlock(object)) return;
    const { label } = object;
    supplant(draft, object, head, last.label);
    if (object.relation === 'advmod') object.relate(label);
    // "Most of the cats" is no prepositional phrase.
    if (head.category === 'J' && last.form === 'of')
      for (const word of expression) word.relate('det');
  }
  for (const word of expression) if (word.parent) word.role = 'functional';
}

/** "Not only … but also". */
function markPairedConjunction({ words }: UdDraft, word: UdNode): void {
  const next = words.at(word.position + 1);
  if (word.form !== 'not' || next?.form !== 'only') return;
  const host = [word, next].find(({ parent }) => parent !== word && parent !== next)?.parent;
  const but =
    host &&
    host
      .childrenBy('conj')
      .flatMap((c) => c.childrenBy('cc'))
      .find(({ form }) => form === 'but');
  if (!but) return;
  const also = words.at(but.position + 1);
  for (const part of [word, next, ...(also?.form === 'also' ? [also] : [])]) {
    if (!part.parent || part.children.some((child) => child !== word && child !== next)) continue;
    part.relate(part === also ? 'cc' : 'cc:preconj', 'functional');
  }
}

/** After the copulas have risen. */
export function markEnglishWords(draft: UdDraft): void {
  for (const word of draft.words) {
    const { form, relation } = word;
    if (WH_ADVERBS.has(form) || FREE_RELATIVES.has(form)) raiseFreeRelative(draft, word);
    if (!word.parent) continue;
    if (form === 'it' && relation === 'expl') word.relate('expl:subj', 'content');
    if (DAYS.has(form) && relation === 'obl' && word.children.length === 0) word.category = 'A';
    if (isFunctionalWhWord(word) && dependentsOf(word).length === 0) word.role = 'functional';
  }
}

/** In "what he said" the clause is the head, as in a question. */
function raiseFreeRelative(draft: UdDraft, word: UdNode): void {
  const clause = word.children.find(({ label }) => label.endsWith(':relcl'));
  if (!clause || !opensBlock(word) || !opensBlock(clause)) return;
  promote(draft, clause, word);
  for (const child of [...word.children]) if (child.kind !== 'part') child.hangFrom(clause);
  const subject = clause.childrenBy('nsubj', 'csubj').length === 0 ? 'nsubj' : 'obj';
  word.relate(WH_ADVERBS.has(word.form) ? 'advmod' : subject);
  if (clause.relation === 'advmod') clause.relate('advcl');
}

/** Penn's `WRB` and `WDT`. */
function isFunctionalWhWord(word: UdNode): boolean {
  if (WH_ADVERBS.has(word.form) || word.form === 'which') return true;
  if (word.form !== 'that') return false;
  const opensRelative = word.parent?.label === 'acl:relcl' && word.parent.children[0] === word;
  return hasFeature(word, 'PronType', 'Rel') || opensRelative || word.token.tag === 'WDT';
}
