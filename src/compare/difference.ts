import { NO_BLOCK, type Tds } from '../tds/tds.ts';
import { counterparts, UNMATCHED } from '../tds/identity.ts';

/** Indices of blocks, in order. */
interface Difference {
  /** The other structure lacks this standard block, or gives this block other words or roles. */
  readonly blocks: number[];
  /** The other structure lacks the link to this block from its governor, or has another root. */
  readonly links: number[];
  /** The other structure lacks this junction. */
  readonly junctions: number[];
  /** The other structure has this block with another category. */
  readonly categories: number[];
}

/** What `tds` has that `other` has not. Which block holds a punctuation mark does not count. */
export function difference(tds: Tds, other: Tds): Difference {
  const twins = counterparts(tds, other);
  const reworded = rewordedBlocks(tds, other, twins);
  const found: Difference = { blocks: [], links: [], junctions: [], categories: [] };
  for (const [b, { kind, parent, conjunct, original, derived }] of tds.blocks.entries()) {
    if (twins[b] === UNMATCHED) {
      found[kind === 'junction' ? 'junctions' : 'blocks'].push(b);
      if (!conjunct) found.links.push(b);
      continue;
    }
    const twin = other.blocks[twins[b]];
    const twinParent = parent === NO_BLOCK ? NO_BLOCK : twins[parent];
    if (reworded.has(b)) found.blocks.push(b);
    if (!conjunct && (twin.conjunct || twin.parent !== twinParent)) found.links.push(b);
    if (twin.original !== original || twin.derived !== derived) found.categories.push(b);
  }
  return found;
}

function rewordedBlocks(tds: Tds, other: Tds, twins: readonly number[]): Set<number> {
  const blockOfTwin = new Map(twins.map((twin, b) => [twin, b]));
  const reworded = new Set<number>();
  for (const [w, { role, block }] of tds.words.entries()) {
    const twin = other.words.at(w);
    if (twin?.role === role && twin.block === twins[block]) continue;
    if (role !== 'punctuation') reworded.add(block);
    if (twin && twin.role !== 'punctuation') reworded.add(blockOfTwin.get(twin.block) ?? UNMATCHED);
  }
  return reworded;
}
