// The guide sees a structure as a tree of tokens. A moved string hangs where it landed and the
// tokens of a merged one hang from its regent, so that no links cross.
import { linkIndex } from '../../../learn/network/network.ts';
import type { Example } from '../../../learn/network/train.ts';
import type { Role } from '../../../tds/tds.ts';
import type { Description } from '../process/description.ts';
import { CONJUNCT, FIRST_CONJUNCT, roleOf, ROLE_COUNT } from '../process/types.ts';

/** The head of the token that heads the sentence. */
export const ROOT = -1;

/** The relations below `ROLE_COUNT` are the roles. These tie a token to the head of its own nucleus. */
export const MEMBER_ROLES: readonly Role[] = ['functional', 'conjunction', 'content'];
export const FIRST_MEMBER = ROLE_COUNT;
export const MERGED = FIRST_MEMBER + MEMBER_ROLES.length;
/** Plus the role of the moved string. */
export const LANDED = MERGED + 1;
export const RELATION_COUNT = LANDED + CONJUNCT;

/** The links of a sentence of so many words: as they are realised, and as they depend. */
export function linksOf({ nodes, string }: Description, words: number): Required<Example>['links'] {
  const { positions } = string;
  const [sites, regents] = [0, 1].map(() => new Array<number>(words).fill(-1));
  const headOf = (block: number): number => (block < 0 ? ROOT : positions[nodes[block].head.at]);
  for (const [b, node] of nodes.entries()) {
    const { members, head, type, site, regent } = node;
    const merged = node.string.length > 1 && type !== FIRST_CONJUNCT;
    for (const { at, role } of members) {
      if (at === head.at) continue;
      const own = linkIndex(headOf(b), FIRST_MEMBER + MEMBER_ROLES.indexOf(role));
      regents[positions[at]] = own;
      sites[positions[at]] = merged ? linkIndex(headOf(site), MERGED) : own;
    }
    if (type === FIRST_CONJUNCT) continue;
    regents[headOf(b)] = linkIndex(headOf(regent), roleOf(type));
    sites[headOf(b)] = linkIndex(headOf(site), roleOf(type) + (site === regent ? 0 : LANDED));
  }
  return { sites, regents };
}
