// Which words are content words, and their original categories.
import { setOf } from '../../base/tables.ts';
import type { Category, Role } from '../../tds/tds.ts';
import { supplant, topDown, type UdDraft, type UdNode } from './nodes.ts';
import { isVague } from './relations.ts';
import { featureOf, hasAdposition, hasFeature } from './traits.ts';

const FUNCTIONAL = setOf('aux case cc clf cop det expl mark');
/** The later words of a whole, which share the role of its first. */
const CONTINUING = setOf('fixed flat goeswith');

export function assignRoles(draft: UdDraft): void {
  liftContentWords(draft);
  for (const node of topDown(draft)) {
    if (node.parent) node.role = roleOf(node, node.parent);
    if (node.parent && CONTINUING.has(node.relation)) node.kind = 'part';
    node.category = originalCategory(node);
  }
  for (const word of draft.words) if (isHyphen(draft, word)) placeHyphen(draft, word);
}

/** Puts a content word on top where the tree has a mark, a classifier or the "of" of "of course". */
function liftContentWords(draft: UdDraft): void {
  const word = draft.root.children.find(({ upos }) => upos !== 'PUNCT');
  if (draft.root.upos === 'PUNCT' && word) supplant(draft, word, draft.root, 'punct');
  for (const node of draft.words) {
    const numeral = node.relation === 'clf' && node.childrenBy('nummod').at(0);
    if (numeral) {
      supplant(draft, numeral, node, 'clf');
      numeral.relate('nummod');
    }
    if (FUNCTIONAL.has(node.relation) || node.meaning.role === 'content') continue;
    const part = node.childrenBy('fixed').findLast(({ meaning }) => meaning.role === 'content');
    if (part && node.relation !== 'fixed') supplant(draft, part, node, 'fixed');
  }
}

function roleOf(node: UdNode, head: UdNode): Role {
  const { relation, label, meaning, upos, children } = node;
  if (relation === 'punct') return 'punctuation';
  if (relation === 'det') return isPossessive(node) || isNumeral(node) ? 'content' : 'functional';
  if (FUNCTIONAL.has(relation) || label === 'compound:prt') return 'functional';
  if (upos === 'PUNCT' && children.length === 0) return 'punctuation';
  if (relation === 'fixed' && meaning.role === 'functional') return 'functional';
  if (CONTINUING.has(relation)) return head.role;
  // "Up to and through the crash".
  if (relation === 'conj' && head.role === 'functional')
    return upos === head.upos || meaning.role === 'functional' ? 'functional' : 'content';
  if (isVague(relation) && isPossessive(node)) return 'content';
  if (isVague(relation) || relation === 'reparandum')
    return children.length === 0 ? meaning.role : 'content';
  // Portuguese "é que".
  if (relation === 'discourse' && (upos === 'AUX' || upos === 'SCONJ'))
    return children.every((child) => /^(fixed|punct)$/.test(child.relation))
      ? 'functional'
      : 'content';
  if (children.some((child) => child.relation !== 'punct')) return 'content';
  // A sentence particle or the number of a list's item; an affix; a stranded preposition.
  if (relation === 'discourse')
    return upos === 'PART' || isListMarker(node) ? 'functional' : 'content';
  if (relation === 'compound' && upos === 'PART') return 'functional';
  return relation === 'obl' && upos === 'ADP' ? 'functional' : 'content';
}

function isListMarker({ position, upos }: UdNode): boolean {
  return position === 0 && (upos === 'X' || upos === 'NUM');
}

function isNumeral({ upos, label }: UdNode): boolean {
  return upos === 'NUM' || label.startsWith('det:num');
}

function isPossessive(node: UdNode): boolean {
  if (node.label === 'det:poss' || hasFeature(node, 'Poss', 'Yes')) return true;
  if (/^(PRP|WP)\$$/.test(node.token.source.xpos ?? '') && node.relation === 'det') return true;
  if (node.upos === 'DET') return /\[psor\]=|PronType=Prs/.test(node.features);
  // With no features, nothing tells "my" from a pronoun in the genitive.
  const bare = node.label === 'nmod:poss' && featureOf(node, 'Case') === undefined;
  return node.upos === 'PRON' && (bare || node.meaning.category === 'J');
}

function originalCategory(node: UdNode): Category {
  const { upos, relation, meaning } = node;
  if (upos === null) return categoryByRelations(node);
  if (relation === 'det' || (upos === 'DET' && /^(amod|nummod)$/.test(relation))) return 'J';
  if (relation === 'nmod' && isPossessive(node) && !hasAdposition(node) && meaning.upos !== 'NOUN')
    return 'J';
  if (meaning.role !== 'content' && /^(advmod|discourse)$/.test(relation)) return 'A';
  if (upos === 'PART' && relation === 'conj') return 'A';
  if (upos === 'SCONJ' && /^(nsubj|obj|iobj|obl)$/.test(relation)) return 'N';
  return meaning.category;
}

/** For a word whose tag is missing or unknown. */
function categoryByRelations(node: UdNode): Category {
  const { relation, parent } = node;
  if (node.hasChild('cop')) return node.hasChild('det', 'case', 'amod', 'nmod') ? 'N' : 'J';
  if (node.hasChild('nsubj', 'csubj', 'obj', 'iobj', 'ccomp', 'xcomp', 'aux', 'mark')) return 'V';
  if (/^(acl|advcl|ccomp|csubj|xcomp)$/.test(relation)) return 'V';
  if (/^(amod|nummod|det)$/.test(relation)) return 'J';
  if (/^(advmod|discourse)$/.test(relation)) return 'A';
  return relation === 'conj' && parent ? parent.category : 'N';
}

function isHyphen({ words }: UdDraft, { position, form, role, token, meaning }: UdNode): boolean {
  if (role !== 'punctuation' || position === 0 || position === words.length - 1) return false;
  const joins =
    /^[-‐‑]$/.test(form) && token.space === '' && words[position - 1].token.space === '';
  return joins || meaning.role === 'functional';
}

/** The hyphen of "well - known" is a functional word of the compound's head. */
function placeHyphen({ words }: UdDraft, hyphen: UdNode): void {
  const [before, after] = [words[hyphen.position - 1], words[hyphen.position + 1]];
  hyphen.role = 'functional';
  if (hyphen.children.length === 0) hyphen.hangFrom(after.parent === before ? before : after);
}
