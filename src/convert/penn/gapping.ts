// "John ate beans and Mary rice": a conjunct whose verb is left out. Its first noun phrase stands
// for the clause, as in Universal Dependencies, and the other remnants depend on that.
import { NO_BLOCK } from '../../tds/tds.ts';
import type { Draft, Node } from './draft.ts';

export function markGaps(draft: Draft): void {
  const { blocks } = draft;
  for (let b = 0; b < blocks.length; b++) {
    const { conjunct, original, parent, node } = blocks[b];
    if (!conjunct || original === 'V' || blocks[parent].original !== 'V') continue;
    const remnants = remnantsOf(node).filter(
      ({ block }) => block === b || (blocks[block].parent === b && !blocks[block].conjunct),
    );
    if (remnants.length < 2) continue;
    const first = remnants.find(({ kind }) => kind.base === 'NP') ?? remnants[0];
    for (const remnant of remnants) {
      const own = remnant === first;
      Object.assign(blocks[remnant.block], {
        parent: own ? parent : first.block,
        conjunct: own,
        node: own ? node : remnant,
        remnant: !own,
      });
    }
  }
}

function isClausal({ kind }: Node): boolean {
  return kind.family === 'clause' || kind.base === 'VP' || kind.base === 'FRAG';
}

/** The phrases of a clause, and those of its verb phrase. */
function remnantsOf(clause: Node): Node[] {
  const remnants: Node[] = [];
  for (let node: Node | undefined = clause; node && isClausal(node);) {
    const { children, block }: Node = node;
    node = children.find((child) => child.block === block && isClausal(child));
    for (const child of children)
      if (child !== node && child.block !== NO_BLOCK) remnants.push(child);
  }
  return remnants.sort((a, b) => a.start - b.start);
}
