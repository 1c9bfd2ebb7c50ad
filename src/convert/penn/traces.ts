// Crossing links: "What beans did Mary say that John ate?" puts "What beans" under "ate".
import { remember } from '../../base/tables.ts';
import { NO_BLOCK } from '../../tds/tds.ts';
import type { Draft, Node } from './draft.ts';

/** Attaches each moved block to the governor that its `*T*` trace stands under. */
export function followTraces(draft: Draft): void {
  const sites = sitesByIndex(draft);
  for (const [b, block] of draft.blocks.entries()) {
    const { index } = block.node.kind;
    const found = index === null ? undefined : sites.get(index);
    if (found === undefined || block.conjunct || block.parent === NO_BLOCK) continue;
    const governor = governorAt(found);
    // In "Rain, he said, will come" the trace stands inside the clause that it refers to.
    if (governor !== NO_BLOCK && !isBelow(draft, governor, b)) block.parent = governor;
  }
}

function sitesByIndex({ traces }: Draft): Map<number, Node[]> {
  const sites = new Map<number, Node[]>();
  for (const { text, site } of traces) {
    const match = /^\*T\*-(\d+)$/.exec(text);
    if (match) remember(sites, Number(match[1]), () => []).push(site);
  }
  return sites;
}

/** With a trace in each conjunct ("what she cooked and he ate"), the governor is the junction. */
function governorAt(sites: readonly Node[]): number {
  const end = sites[sites.length - 1].end;
  let node: Node | null = sites[0];
  // A stranded preposition has no block, so the trace after it stands under the next one up.
  while (node !== null && (node.block === NO_BLOCK || node.end < end)) node = node.parent;
  return node?.block ?? NO_BLOCK;
}

function isBelow({ blocks }: Draft, block: number, ancestor: number): boolean {
  let b = block;
  while (b !== NO_BLOCK && b !== ancestor) b = blocks[b].parent;
  return b === ancestor;
}
