// Algorithm 1 of Sangati and Mazza (2009), run from the words up so that depth costs no stack.
import { NO_BLOCK } from '../../tds/tds.ts';
import { PENN } from '../../tagsets/penn.ts';
import { outranks } from '../../tagsets/heads.ts';
import { apposedConjuncts, isSubordinate } from './apposition.ts';
import { originalCategory } from './categories.ts';
import { coordinatedConjuncts } from './coordination.ts';
import { addBlock, attach, hasBlock, rankedAs, type Draft, type Node } from './draft.ts';
import { attachToNeighbours } from './modifiers.ts';
import { continueName } from './names.ts';
import { conjunctsOf, markedHeadOf } from './schemes/heads.ts';

export function buildBlocks(draft: Draft): void {
  for (let w = draft.words.length - 1; w >= 0; w--) convertWord(draft, draft.leaves[w]);
  for (const phrase of draft.phrases) convertPhrase(draft, phrase);
}

function convertWord(draft: Draft, leaf: Node): void {
  const word = draft.words[leaf.start];
  if (word.role !== 'content' || continueName(draft, leaf)) return;
  word.block =
    leaf.block =
    leaf.offer =
      addBlock(draft, 'standard', leaf, leaf.start, originalCategory(draft, leaf));
}

function convertPhrase(draft: Draft, phrase: Node): void {
  let blocks = 0;
  for (const child of phrase.children) if (hasBlock(child)) blocks++;
  if (blocks === 0) return;
  const english = draft.scheme === PENN;
  let conjuncts: Node[] | null = null;
  if (blocks > 1) {
    conjuncts = english ? pennConjuncts(draft, phrase) : conjunctsOf(draft, phrase);
    if (conjuncts !== null) join(draft, phrase, conjuncts);
  }
  const listed = !english && phrase.kind.traits.has('junction') ? conjuncts?.[0] : undefined;
  const head = listed ?? (english ? headOf(draft, phrase) : markedHeadOf(draft, phrase));
  phrase.block = phrase.offer = head.offer;
  draft.blocks[head.offer].node = phrase;
  for (const child of phrase.children) if (child !== head) attach(draft, child, head.offer);
}

function pennConjuncts(draft: Draft, phrase: Node): Node[] | null {
  attachToNeighbours(draft, phrase);
  return (
    coordinatedConjuncts(draft, phrase) ?? apposedConjuncts(draft, phrase, headOf(draft, phrase))
  );
}

/** The best of the children that have a block, of which there must be one. */
function headOf(draft: Draft, { kind, children }: Node): Node {
  let head = children[0];
  for (let i = 1; i < children.length; i++) {
    const child = children[i];
    if (!hasBlock(child)) continue;
    const better =
      child.kind.base === head.kind.base && isSubordinate(child) !== isSubordinate(head)
        ? isSubordinate(head)
        : outranks(kind.heads, rankedAs(draft, child), rankedAs(draft, head));
    if (better || !hasBlock(head)) head = child;
  }
  return head;
}

/**
 * Makes a junction, for which its first conjunct's node then stands among the remaining sisters.
 * So it heads "buy and sell shares", and depends on the noun in "old and new songs".
 */
function join(draft: Draft, { children }: Node, conjuncts: readonly Node[]): void {
  const first = conjuncts[0];
  const { head, original } = draft.blocks[first.block];
  const junction = addBlock(draft, 'junction', first, head, original);
  let next = 0;
  let separated = false;
  for (const child of children) {
    if (next === conjuncts.length) break;
    const { kind } = child;
    if (child === conjuncts[next]) {
      next++;
      separated = false;
    } else if (child.offer === NO_BLOCK && (next > 0 ? kind.separator : kind.coordinator)) {
      attach(draft, child, junction);
      for (let w = child.start; w < child.end; w++) draft.words[w].role = 'conjunction';
      separated = true;
    } else if (next > 0 && kind.role !== 'punctuation')
      attach(draft, child, conjuncts[separated ? next : next - 1].block);
  }
  for (const conjunct of conjuncts) {
    draft.blocks[conjunct.block].conjunct = true;
    attach(draft, conjunct, junction);
  }
  first.offer = junction;
}
