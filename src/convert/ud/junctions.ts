// Coordination and apposition.
import {
  childrenBy,
  hang,
  opensBlock,
  promote,
  topDown,
  type UdDraft,
  type UdNode,
} from './nodes.ts';

export function joinConjuncts(draft: UdDraft): void {
  for (const node of topDown(draft).filter(opensBlock))
    for (const relation of ['conj', 'appos']) {
      const others = childrenBy(node, relation).filter((c) => opensBlock(c) && !c.conjunct);
      if (others.length > 0) join(draft, node, others);
    }
}

function join(draft: UdDraft, first: UdNode, others: readonly UdNode[]): void {
  const junction: UdNode = { ...first, kind: 'junction', parent: null, children: [] };
  promote(draft, junction, first);
  first.conjunct = true;
  for (const other of others) {
    hang(other, junction);
    other.conjunct = true;
    for (const conjunction of childrenBy(other, 'cc')) {
      hang(conjunction, junction);
      conjunction.role = 'conjunction';
    }
  }
}
