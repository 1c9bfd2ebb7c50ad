// Reads the structure off the draft. It is well formed whatever the passes have left.
import { UPOS } from '../../tagsets/upos.ts';
import { canonical } from '../../tds/canonical.ts';
import { NO_BLOCK, type Block, type Category, type Tds, type Word } from '../../tds/tds.ts';
import { derivedCategory } from '../categories.ts';
import { opensBlock, topDown, type UdDraft, type UdNode } from './nodes.ts';

export function structureOfDraft(draft: UdDraft): Tds {
  const blocks: Block[] = [];
  const holders = new Map<UdNode | null, number>();
  for (const node of topDown(draft)) {
    const parent = holders.get(node.parent) ?? NO_BLOCK;
    holders.set(node, opensBlock(node) ? blocks.length : parent);
    if (!opensBlock(node)) continue;
    blocks.push({
      kind: node.kind === 'junction' ? 'junction' : 'standard',
      parent,
      conjunct: node.conjunct,
      original: node.category,
      derived: parent === NO_BLOCK ? node.category : derivedUnder(blocks[parent], node),
      label: node.label,
    });
  }
  const words = draft.words.map((node): Word => {
    const block = holders.get(node) ?? NO_BLOCK;
    const misplaced = blocks[block].kind === 'junction' ? 'content' : 'conjunction';
    return { ...node.token, role: node.role === misplaced ? 'functional' : node.role, block };
  });
  return canonical({ words, blocks }, 0).tds;
}

function derivedUnder(parent: Block, node: UdNode): Category {
  if (node.conjunct) return parent.derived;
  return derivedCategory(parent.original, UPOS.isCircumstantial(node.label));
}
