// The copula is the verb of its clause.
import { setOf } from '../../base/tables.ts';
import { childrenBy, hang, promote, relate, type UdDraft } from './nodes.ts';

const OF_THE_CLAUSE = setOf('nsubj csubj expl aux mark advcl obl discourse parataxis punct cc');

export function promoteCopulas(draft: UdDraft): void {
  for (const predicate of draft.words) {
    const copula = childrenBy(predicate, 'cop').findLast(({ role }) => role === 'functional');
    if (!copula || predicate.role !== 'content') continue;
    promote(draft, copula, predicate);
    copula.role = 'content';
    copula.category = 'V';
    relate(predicate, 'cop');
    for (const child of [...predicate.children])
      if (OF_THE_CLAUSE.has(child.relation)) hang(child, copula);
  }
}
