// The category that a block takes on under its governor.
import { setOf } from '../../base/tables.ts';
import { UPOS } from '../../tagsets/upos.ts';
import type { Category } from '../../tds/tds.ts';
import { derivedCategory } from '../categories.ts';
import type { UdNode } from './nodes.ts';
import { hasAdposition, hasFeature, hasSubject, isSubject } from './traits.ts';

const ACTANTS = setOf('nsubj csubj obj iobj ccomp expl');
/** What a predicate has for being a predicate, and not for being a noun or an adjective. */
const OF_A_CLAUSE = setOf('nsubj csubj obl advcl advmod discourse vocative dislocated parataxis');
/** Cases that do the work of a preposition. */
const ADVERBIAL_CASES = 'Abe Abl Ade All Com Ela Ill Ine Loc'.split(' ');

export function derivedUnder(governor: UdNode, node: UdNode): Category {
  const verbless = governor.hasChild('orphan')
    ? node.relation === 'orphan'
    : OF_A_CLAUSE.has(node.relation) && hasSubject(governor);
  if (verbless || isSubject(node)) return derivedCategory('V', isCircumstantial(node));
  return derivedCategory(governor.category, isCircumstantial(node));
}

function isCircumstantial(node: UdNode): boolean {
  if (ACTANTS.has(node.relation)) return false;
  // Treebanks call a bare dative `iobj`, `obl:arg` or `obl`.
  if (node.label === 'obl' && hasFeature(node, 'Case', 'Dat')) return isIntroduced(node);
  if (UPOS.isCircumstantial(node.label) || node.category === 'A') return true;
  // A predicate, a remnant, a dative or a plain dependent: its own form has to tell.
  if (isIntroduced(node)) return true;
  return node.label !== 'obl:arg' && hasFeature(node, 'Case', ...ADVERBIAL_CASES);
}

function isIntroduced(node: UdNode): boolean {
  return [node, ...node.children.filter(({ conjunct }) => conjunct)].some(hasAdposition);
}
