// The guide sees a structure as a tree of tokens. A moved string hangs where it landed and the
// tokens of a merged one hang from its regent, so that no links cross.
import { linkIndex } from '../../../learn/network/network.ts';
import type { Example } from '../../../learn/network/inventory.ts';
import { FIRST_MEMBER, MEMBER_ROLES, regentsOf, ROOT } from '../../../learn/network/targets.ts';
import type { BlockOutline } from '../../../tds/outline.ts';
import type { Tds } from '../../../tds/tds.ts';
import type { Description } from '../process/description.ts';
import { CONJUNCT, FIRST_CONJUNCT, roleOf } from '../process/types.ts';

export const MERGED = FIRST_MEMBER + MEMBER_ROLES.length;
/** Plus the role of the moved string. */
export const LANDED = MERGED + 1;
export const RELATION_COUNT = LANDED + CONJUNCT;

/** A structure's links: as they are realised, and as they depend. */
export function linksOf(
  tds: Tds,
  outlines: readonly BlockOutline[],
  { nodes, string }: Description,
): Required<Example>['links'] {
  const [regents, sites] = [true, false].map((sharing) => regentsOf(tds, outlines, sharing));
  const headOf = (block: number): number =>
    block < 0 ? ROOT : string.positions[nodes[block].head.at];
  for (const [b, node] of nodes.entries()) {
    const { members, head, type, site, regent } = node;
    if (type === FIRST_CONJUNCT) continue;
    if (site !== regent) sites[headOf(b)] = linkIndex(headOf(site), roleOf(type) + LANDED);
    if (node.string.length === 1) continue;
    for (const { at } of members)
      if (at !== head.at) sites[string.positions[at]] = linkIndex(headOf(site), MERGED);
  }
  return { sites, regents };
}
