// Footnote 12, second case: sister phrases with one label and no coordinator. Function tags play
// no part, so that a parser's tree gives the same blocks as a treebank's.
import { hasBlock, headKind, isWord, lowerForm, type Draft, type Node } from './draft.ts';
import { isRunOfNames } from './names.ts';
import { isTimeWord } from '../time-words.ts';

/** The head and the sisters that it is joined with, in order, or null if there are none. */
export function apposedConjuncts(draft: Draft, phrase: Node, head: Node): Node[] | null {
  if (isWord(head)) return head.kind.proper ? titleAndName(draft, phrase, head) : null;
  let conjuncts: Node[] | null = null;
  let previous: Node | null = null;
  let separated = false;
  for (const child of phrase.children) {
    separated ||= child.kind.role === 'punctuation';
    if (child.kind.base !== head.kind.base || !hasBlock(child)) continue;
    if (isSubordinate(child) !== isSubordinate(head)) continue;
    if (previous !== null) {
      if (!areJoined(draft, phrase, previous, child, separated)) continue;
      (conjuncts ??= [previous]).push(child);
    }
    previous = child;
    separated = false;
  }
  return conjuncts;
}

/** A possessive, or a clause with no subject, is no equal of a plain sister of the same label. */
export function isSubordinate({ kind, children }: Node): boolean {
  if (children.length === 0) return false;
  if (kind.base === 'S') return children[0].kind.base === 'VP';
  return kind.base === 'NP' && children[children.length - 1].kind.base === 'POS';
}

/** "Cabinet member Ariel Sharon" is an apposition, although the treebank leaves it flat. */
function titleAndName(draft: Draft, { children }: Node, name: Node): Node[] | null {
  const title = children[0];
  if (title.kind.family !== 'noun' || !hasBlock(title) || title.end >= name.start) return null;
  if (draft.blocks[title.offer].kind === 'junction' || isRunOfNames(draft, title)) return null;
  return draft.words[title.end].block === name.block ? [title, name] : null;
}

function areJoined(
  draft: Draft,
  phrase: Node,
  first: Node,
  second: Node,
  separated: boolean,
): boolean {
  const { base, family } = second.kind;
  if (draft.leaves[second.start - 1].kind.base === 'HYPH' && !separated) return false;
  // A run of PPs or of adverbs is no list.
  if (base !== 'NP') return separated || (base !== 'PP' && family !== 'adverb');
  // The NPs of a clause, a VP or a PP have different roles.
  const outer = phrase.kind;
  if (outer.family === 'clause' || outer.base === 'VP' || outer.base === 'PP') return false;
  if (outer.base === 'FRAG' && draft.leaves[phrase.start - 1]?.kind.coordinator) return false;
  if (!separated && first.end < second.start) return false;
  return !qualifies(draft, second, first, separated);
}

/** "The mayor himself" and "Objection, Your Honor". */
const ASIDE = /sel(f|ves)$|^(honou?r|sir|madam|ma'am)$/;

/** Whether a noun phrase says more about the one before it, and does not name it again. */
function qualifies(draft: Draft, phrase: Node, before: Node, separated: boolean): boolean {
  const head = headForm(draft, phrase);
  const { base, proper } = headKind(draft, phrase);
  const short = phrase.end - phrase.start <= 2;
  if (short && ASIDE.test(head) && lowerForm(draft, phrase.start) !== 'an') return true;
  // "July 25, 1997", "The Times, 16 May" and "the raid last week", but not "Friday, 16 May".
  if (isTimeWord(head))
    return base === 'CD' || !separated || (proper && !isTimeWord(headForm(draft, before)));
  // "31 cents a share".
  if (short && !separated && /^(an?|per)$/.test(lowerForm(draft, phrase.start))) return true;
  // "Amman, Jordan".
  return isRunOfNames(draft, before) && isRunOfNames(draft, phrase);
}

function headForm(draft: Draft, node: Node): string {
  return lowerForm(draft, draft.blocks[node.block].head);
}
