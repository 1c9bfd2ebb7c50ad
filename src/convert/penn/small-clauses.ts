// Phrases that are no unit in a TDS: their parts depend on the governor one by one.
import { NO_BLOCK } from '../../tds/tds.ts';
import { isVerbal, type Draft, type Node } from './draft.ts';

/** Subject and predicate of "let him go" both depend on the verb, like both PPs of "from A to B". */
export function raiseSmallClauses({ phrases, blocks }: Draft): void {
  for (const phrase of phrases) {
    if (phrase.block === NO_BLOCK || !(isSmallClause(phrase) || isRunOfPPs(phrase))) continue;
    const host = blocks[phrase.block];
    if (host.node !== phrase || host.conjunct || host.parent === NO_BLOCK) continue;
    for (const child of phrase.children) {
      if (child.block === phrase.block) host.node = child;
      else if (child.block !== NO_BLOCK) {
        const part = blocks[child.block];
        if (part.parent === phrase.block && !part.conjunct) part.parent = host.parent;
      }
    }
  }
}

function isSmallClause({ kind, parent, rank, children }: Node): boolean {
  if (kind.base !== 'S' || parent?.kind.base !== 'VP' || rank === 0) return false;
  const before = parent.children[rank - 1].kind;
  if (!before.verb && before.base !== 'PRT') return false;
  return children.length > 1 && children[0].kind.base === 'NP' && !children.some(isFinite);
}

function isFinite(phrase: Node): boolean {
  let first = phrase;
  while (first.kind.base === 'VP' && first.children.length > 0)
    first = first.children.find(isVerbal) ?? first.children[0];
  return first.kind.meaning.finite;
}

function isRunOfPPs({ kind, children }: Node): boolean {
  return kind.base === 'PP' && children.length > 1 && children.every((c) => c.kind.base === 'PP');
}
