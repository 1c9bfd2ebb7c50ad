// The moves that edits are made of. None leaves a junction with a single conjunct.
import { isBuiltIn } from '../tds/labels.ts';
import { isMark, type Role, type Token } from '../tds/tds.ts';
import {
  childrenOf,
  conjunctsOf,
  junctionsAround,
  lineage,
  survivor,
  wordsIn,
  type Edit,
} from './draft.ts';

/** The role of a word that is no longer a content word or a conjunction. */
export function lesserRole(token: Token): Role {
  return isMark(token) ? 'punctuation' : 'functional';
}

/** Moves a word, and gives it a role that its new block can hold. */
export function putWord(draft: Edit, position: number, block: number): void {
  const word = draft.words[position];
  word.block = block;
  const barred = draft.blocks[block].kind === 'standard' ? 'conjunction' : 'content';
  if (word.role === barred) word.role = lesserRole(word);
}

/** Gives `block` the parent of `old`, and the derived category and function that go with that place. */
export function takePlace(draft: Edit, block: number, old: number): void {
  const { parent, conjunct, derived, basis } = draft.blocks[old];
  const taker = Object.assign(draft.blocks[block], { parent, conjunct });
  taker.function = draft.blocks[old].function;
  // A root's derived category is its own original one, so it is not handed on.
  if (basis.governor === null && !conjunct) taker.derived = taker.original;
  else taker.derived = derived;
  Object.assign(taker.basis, { governor: basis.governor, junction: basis.junction });
}

export function hang(draft: Edit, block: number, parent: number, conjunct: boolean): void {
  const left = draft.blocks[block].parent;
  Object.assign(draft.blocks[block], { parent, conjunct });
  // What it was to one verb says little of what it is to another.
  if (isBuiltIn(draft.blocks[block].function)) delete draft.blocks[block].function;
  dissolveIfSingle(draft, left);
}

/** Moves `block` under `target`. If that lies below it, the two change places first. */
export function moveUnder(draft: Edit, block: number, target: number, conjunct: boolean): void {
  liftAbove(draft, target, block);
  hang(draft, block, target, conjunct);
}

/** Pours a block's words and children into another, and removes it. */
export function absorb(draft: Edit, block: number, into: number): void {
  liftAbove(draft, into, block);
  for (const child of childrenOf(draft, block)) draft.blocks[child].parent = into;
  for (const word of wordsIn(draft, block)) putWord(draft, word, into);
  draft.blocks[block].heir = into;
  dissolveIfSingle(draft, draft.blocks[block].parent);
}

/** If `lower` lies below `block`, it takes that block's place, inside the junctions it is in. */
function liftAbove(draft: Edit, lower: number, block: number): void {
  if (!lineage(draft, lower).includes(block)) return;
  const around = junctionsAround(draft, lower);
  const end = around.includes(block) ? around.indexOf(block) : around.length;
  takePlace(draft, around[end - 1], block);
}

function dissolveIfSingle(draft: Edit, block: number): void {
  if (draft.blocks[block]?.kind !== 'junction' || survivor(draft, block) !== block) return;
  const conjuncts = conjunctsOf(draft, block);
  if (conjuncts.length !== 1) return;
  for (const w of wordsIn(draft, block))
    if (draft.words[w].role === 'conjunction') draft.words[w].role = lesserRole(draft.words[w]);
  absorb(draft, block, conjuncts[0]);
}
