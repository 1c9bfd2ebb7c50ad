// Where a word stands in a structure, and whether it stands there in another one too.
import { holds, outline, type BlockOutline } from '../tds/outline.ts';
import { NO_BLOCK, type Tds } from '../tds/tds.ts';

export interface Side {
  readonly tds: Tds;
  readonly outlines: readonly Readonly<BlockOutline>[];
}

export function sideOf(tds: Tds): Side {
  return { tds, outlines: outline(tds) };
}

export interface Place {
  /** A word that heads no block is a `part`. A junction's first conjunct has the junction's place. */
  readonly relation: 'root' | 'dependent' | 'conjunct' | 'part';
  /** The highest block that the word heads, or the one that it is a part of. */
  readonly block: number;
  /** Its governor, the conjunct before it, or the block that it is a part of. */
  readonly target: number;
}

export function placeOf({ tds, outlines }: Side, word: number): Place {
  let { block } = tds.words[word];
  if (outlines[block].head !== word) return { relation: 'part', block, target: block };
  while (block > 0 && outlines[tds.blocks[block].parent].head === word)
    block = tds.blocks[block].parent;
  const { parent, conjunct } = tds.blocks[block];
  if (!conjunct)
    return { relation: parent === NO_BLOCK ? 'root' : 'dependent', block, target: parent };
  const { conjuncts } = outlines[parent];
  return { relation: 'conjunct', block, target: conjuncts[conjuncts.indexOf(block) - 1] };
}

/** A target that has merely gained or lost a word or a conjunct is still the same one. */
export function samePlace([a, b]: readonly Side[], ours: Place, theirs: Place): boolean {
  if (ours.relation !== theirs.relation) return false;
  if (ours.relation === 'root') return true;
  // How conjuncts are grouped is no matter of one word's place.
  const alike = a.tds.blocks[ours.target].kind === b.tds.blocks[theirs.target].kind;
  return (
    (alike || ours.relation === 'conjunct') &&
    (holds(a.tds, ours.target, b.outlines[theirs.target].head) ||
      holds(b.tds, theirs.target, a.outlines[ours.target].head))
  );
}
