// The guides see a structure as a tree of tokens. A moved string hangs where it landed and the
// tokens of a merged one hang from its regent, so that no links cross.
import type { Role } from '../../../tds/tds.ts';
import type { Description } from '../process/description.ts';
import { CONJUNCT, FIRST_CONJUNCT, roleOf, ROLE_COUNT } from '../process/types.ts';
import { ROOT } from './link-features.ts';

/** The relations below `ROLE_COUNT` are the roles. These tie a token to the head of its own nucleus. */
export const MEMBER_ROLES: readonly Role[] = ['functional', 'conjunction', 'content'];
export const FIRST_MEMBER = ROLE_COUNT;
export const MERGED = FIRST_MEMBER + MEMBER_ROLES.length;
/** Plus the role of the moved string. */
export const LANDED = MERGED + 1;
export const RELATION_COUNT = LANDED + CONJUNCT;

export interface TokenTree {
  readonly heads: readonly number[];
  readonly relations: readonly number[];
}

export function tokenTree({ nodes, string }: Description): TokenTree {
  const heads = string.positions.map(() => ROOT);
  const relations = heads.slice();
  for (const [b, node] of nodes.entries()) {
    const { members, head, type, site, regent } = node;
    const above = b === 0 ? ROOT : nodes[site].head.at;
    const merged = node.string.length > 1 && type !== FIRST_CONJUNCT;
    for (const { at, role } of members) {
      if (at === head.at) continue;
      heads[at] = merged ? above : head.at;
      relations[at] = merged ? MERGED : FIRST_MEMBER + MEMBER_ROLES.indexOf(role);
    }
    if (type === FIRST_CONJUNCT) continue;
    heads[head.at] = above;
    relations[head.at] = roleOf(type) + (site === regent ? 0 : LANDED);
  }
  return { heads, relations };
}
