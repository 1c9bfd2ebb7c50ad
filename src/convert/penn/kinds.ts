// All that the converter knows of a label, worked out once, so that a node costs one look-up.
import type { Category, Role } from '../../tds/tds.ts';
import { headRule, type HeadRule } from '../../tagsets/heads.ts';
import { PENN } from '../../tagsets/penn.ts';
import { UNKNOWN_TAG } from '../../tagsets/tagset.ts';
import { parseLabel } from '../../tree/label.ts';
import { memoised, setOf } from '../../base/tables.ts';

export interface Kind {
  readonly base: string;
  /** With function tags, without co-index. */
  readonly label: string;
  readonly index: number | null;
  readonly hasFunctions: boolean;
  /** Whether the label or one of its function tags is in footnote 15's list. */
  readonly circumstantial: boolean;
  /** The role and the original category of a word with this tag. */
  readonly role: Role;
  readonly category: Category;
  /** Labels of one family are alike enough to be coordinated. */
  readonly family: string;
  readonly verb: boolean;
  readonly proper: boolean;
  /** `CC` or `CONJP`. */
  readonly coordinator: boolean;
  /** A coordinator, comma or colon: a conjunction if it stands between conjuncts. */
  readonly separator: boolean;
  readonly heads: HeadRule;
}

const FAMILIES = [
  ['noun', setOf('NN NNS NNP NNPS NML NX PRP FW')],
  ['adjective', setOf('JJ JJR JJS ADJP')],
  ['adverb', setOf('RB RBR RBS ADVP')],
  ['clause', setOf('S SINV SQ SBARQ')],
] as const;

/** The engine compares property names by address, and other strings letter by letter. */
function intern(text: string): string {
  return Object.keys({ [text]: true })[0];
}

function describe(text: string): Kind {
  const { functions, index, unindexed, base: name } = parseLabel(text);
  const base = intern(name);
  const { role, category, upos } = PENN.tags.get(base) ?? UNKNOWN_TAG;
  const verb = category === 'V';
  const coordinator = base === 'CC' || base === 'CONJP';
  return {
    base,
    label: unindexed,
    index,
    hasFunctions: functions.length > 0,
    circumstantial: PENN.isCircumstantial(text),
    role,
    category,
    family: verb ? 'verb' : (FAMILIES.find(([, members]) => members.has(base))?.[0] ?? base),
    verb,
    proper: upos === 'PROPN',
    coordinator,
    separator: coordinator || base === ',' || base === ':',
    heads: headRule(base),
  };
}

export const kindOf = memoised(describe);
