// Edits of which block holds a word, and in which role.
import { outline } from '../tds/outline.ts';
import { NO_BLOCK, type Role } from '../tds/tds.ts';
import { keepTwoConjuncts, splitBlock } from './blocks.ts';
import { isLastContentWord, lineage, meaningAt, Refusal, type Edit } from './draft.ts';
import { quoteBlock, quoteWord, ROLE_NAMES } from '../tds/quote.ts';
import { absorb, lesserRole, putWord } from './surgery.ts';

export function moveWord(draft: Edit, word: number, block: number): number {
  const { before } = draft;
  const from = draft.words[word].block;
  if (from === block)
    throw new Refusal(`${quoteWord(before, word)} is already in ${quoteBlock(before, block)}.`);
  if (draft.blocks[block].kind === 'junction' && meaningAt(draft, word).upos === 'CCONJ')
    return addConjunction(draft, block, word);
  carry(draft, word, block);
  return block;
}

export function setRole(draft: Edit, word: number, role: Role): number {
  const { block, role: old } = draft.words[word];
  if (role === old)
    throw new Refusal(`${quoteWord(draft.before, word)} is already a ${ROLE_NAMES[role]}.`);
  const inJunction = draft.blocks[block].kind === 'junction';
  if (role === 'content' && inJunction) return splitBlock(draft, [word]);
  if (role === 'conjunction' && !inJunction)
    return addConjunction(draft, junctionFor(draft, word), word);
  if (isLastContentWord(draft, word)) absorb(draft, block, hostFor(draft, word, role));
  draft.words[word].role = role;
  return block;
}

export function addConjunction(draft: Edit, junction: number, word: number): number {
  const { role, block } = draft.words[word];
  if (role === 'conjunction' && block === junction)
    throw new Refusal(`${quoteWord(draft.before, word)} is already a conjunction there.`);
  carry(draft, word, junction);
  draft.words[word].role = 'conjunction';
  return junction;
}

export function removeConjunction(draft: Edit, word: number): number {
  if (draft.words[word].role !== 'conjunction')
    throw new Refusal(`${quoteWord(draft.before, word)} is not a conjunction.`);
  return setRole(draft, word, lesserRole(draft.words[word]));
}

function carry(draft: Edit, word: number, target: number): void {
  if (!isLastContentWord(draft, word)) return putWord(draft, word, target);
  keepTwoConjuncts(draft, draft.words[word].block, target);
  absorb(draft, draft.words[word].block, target);
}

/** The innermost junction that spans the word, or else the nearest one above it. */
function junctionFor(draft: Edit, word: number): number {
  const outlines = outline(draft.before);
  const isJunction = (b: number): boolean => draft.blocks[b].kind === 'junction';
  const spanning = outlines.findLastIndex(
    ({ first, last }, b) => isJunction(b) && first < word && word < last,
  );
  const found = spanning >= 0 ? spanning : lineage(draft, draft.words[word].block).find(isJunction);
  if (found !== undefined) return found;
  const name = quoteWord(draft.before, word);
  throw new Refusal(`${name} has nothing to join. Make a junction of the conjuncts first.`);
}

/**
 * The block that takes in a block whose only content word gives up that role. An auxiliary or a
 * preposition goes down to the word it introduces; anything else goes up to its governor.
 */
function hostFor(draft: Edit, word: number, role: Role): number {
  const { block } = draft.words[word];
  const { parent, original } = draft.blocks[block];
  const outlines = outline(draft.before);
  const { dependents } = outlines[block];
  const following = dependents.filter((b) => role === 'functional' && outlines[b].head > word);
  const host =
    following.find((b) => original === 'V' && draft.blocks[b].original === 'V') ??
    following.at(0) ??
    (parent === NO_BLOCK ? dependents.at(-1) : parent);
  if (host !== undefined) return host;
  const name = quoteWord(draft.before, word);
  throw new Refusal(`${name} is the only content word of the sentence, which needs one.`);
}
