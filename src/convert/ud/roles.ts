// Which words are content words, and their original categories.
import { setOf } from '../../base/tables.ts';
import { hasFeature, topDown, type UdDraft, type UdNode } from './nodes.ts';

const FUNCTIONAL = setOf('aux case cc clf cop det mark');

export function assignRoles(draft: UdDraft): void {
  for (const node of topDown(draft)) {
    const { parent, relation } = node;
    if (parent === null) continue;
    if (relation === 'punct') node.role = 'punctuation';
    else if (isPossessive(node)) node.category = 'J';
    else if (FUNCTIONAL.has(relation) || node.label === 'compound:prt') node.role = 'functional';
    else if (['fixed', 'flat', 'goeswith'].includes(relation)) {
      node.role = parent.role;
      node.kind = 'part';
    }
  }
}

function isPossessive(node: UdNode): boolean {
  return hasFeature(node, 'Poss', 'Yes');
}
