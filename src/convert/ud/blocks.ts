// Reads the structure off the draft. It is well formed whatever the passes have left.
import { canonical } from '../../tds/canonical.ts';
import { NO_BLOCK, type Block, type Mutable, type Tds, type Word } from '../../tds/tds.ts';
import { Clauses, takesFunction } from '../functions/clauses.ts';
import { fillFunctions } from '../functions/functions.ts';
import { derivedUnder } from './categories.ts';
import { functionOf } from './functions.ts';
import { opensBlock, topDown, type UdDraft, type UdNode } from './nodes.ts';

export function structureOfDraft(draft: UdDraft): Tds {
  // A rule on words may have taken the root of an odd tree for a part of something.
  if (!opensBlock(draft.root)) Object.assign(draft.root, { role: 'content', kind: 'word' });
  const blocks: Mutable<Block>[] = [];
  const openers: UdNode[] = [];
  const holders = new Map<UdNode | null, number>();
  for (const node of topDown(draft)) {
    const parent = holders.get(node.parent) ?? NO_BLOCK;
    holders.set(node, opensBlock(node) ? blocks.length : parent);
    if (!opensBlock(node)) continue;
    let derived = node.category;
    if (parent !== NO_BLOCK)
      derived = node.conjunct ? blocks[parent].derived : derivedUnder(openers[parent], node);
    openers.push(node);
    blocks.push({
      kind: node.kind === 'junction' ? 'junction' : 'standard',
      parent,
      conjunct: node.conjunct,
      original: node.category,
      derived,
      label: node.label,
    });
  }
  const words = draft.words.map((node): Word => {
    const block = holders.get(node) ?? NO_BLOCK;
    const misplaced = blocks[block].kind === 'junction' ? 'content' : 'conjunction';
    return { ...node.token, role: node.role === misplaced ? 'functional' : node.role, block };
  });
  for (const [b, block] of blocks.entries())
    if (takesFunction(blocks, block))
      block.function = functionOf(openers[b], openers[block.parent]);
  fillFunctions(new Clauses(words, blocks, (w) => draft.words[w].meaning), true);
  return canonical({ words, blocks }, 0).tds;
}
