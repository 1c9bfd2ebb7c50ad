// All that the converter knows of a label, worked out once, so that a node costs one look-up.
import { intern, memoised, setOf } from '../../base/tables.ts';
import { headRule, type HeadRule } from '../../tagsets/heads.ts';
import { PENN } from '../../tagsets/penn.ts';
import type { Scheme, Trait } from '../../tagsets/scheme.ts';
import { UNKNOWN_TAG, type TagMeaning } from '../../tagsets/tagset.ts';
import { FUNCTIONS, type BlockFunction, type Category, type Role } from '../../tds/tds.ts';
import { WRAPPERS } from '../../tree/clean.ts';
import { parseLabel } from '../../tree/label.ts';

export interface Kind {
  readonly scheme: Scheme;
  readonly known: boolean;
  /** The name that head rules have for it. In Penn's scheme that is the bare label. */
  readonly base: string;
  /** With function tags, without co-index. */
  readonly label: string;
  readonly index: number | null;
  readonly hasFunctions: boolean;
  readonly traits: ReadonlySet<Trait>;
  /** Whether the label or one of its function tags makes it circumstantial under a verb. */
  readonly circumstantial: boolean;
  /** The function that the label or one of its function tags gives it under a verb. */
  readonly function: BlockFunction | undefined;
  /** What a word with this tag is, with its role and original category. */
  readonly meaning: TagMeaning;
  readonly role: Role;
  readonly category: Category;
  /** Labels of one family are alike enough to be coordinated. */
  readonly family: string;
  readonly verb: boolean;
  readonly proper: boolean;
  /** A coordinating conjunction, of one word or several. */
  readonly coordinator: boolean;
  /** A coordinator, comma or colon: a conjunction if it stands between conjuncts. */
  readonly separator: boolean;
  readonly heads: HeadRule;
}

const FAMILIES = [
  ['noun', setOf('NN NNS NNP NNPS NML NX PRP FW NOUN PROPN PRON')],
  ['adjective', setOf('JJ JJR JJS ADJP ADJ')],
  ['adverb', setOf('RB RBR RBS ADVP ADV')],
  ['clause', setOf('S SINV SQ SBARQ')],
] as const;

/** `name` is the node's base, and `meaning` is absent on a phrase and for an unknown tag. */
export function newKind(scheme: Scheme, text: string, name: string, meaning?: TagMeaning): Kind {
  const { functions, index, unindexed } = parseLabel(text);
  const sense = meaning ? scheme.asTag(text) : scheme.asPhrase(text);
  const base = intern(name);
  const { role, category, upos, mark } = meaning ?? UNKNOWN_TAG;
  const verb = category === 'V';
  const coordinator = upos === 'CCONJ' || base === 'CONJP';
  return {
    scheme,
    known: meaning !== undefined || sense.type !== undefined || WRAPPERS.has(text),
    base,
    label: unindexed,
    index,
    hasFunctions: functions.length > 0,
    traits: sense.traits,
    circumstantial: scheme.isCircumstantial(text),
    function: FUNCTIONS.find((name) => name !== 'circumstant' && sense.traits.has(name)),
    meaning: meaning ?? UNKNOWN_TAG,
    role,
    category,
    family: verb ? 'verb' : (FAMILIES.find(([, members]) => members.has(base))?.[0] ?? base),
    verb,
    proper: upos === 'PROPN',
    coordinator,
    separator: coordinator || mark === 'comma' || mark === 'colon',
    heads: headRule(scheme, sense.base, base),
  };
}

/** A clause or a verb phrase, in which sisters have roles of their own. */
export function isClausal({ base }: Kind): boolean {
  return base === 'S' || base === 'SBAR' || base === 'VP' || base === 'VERBS';
}

/** The kind of a Penn label. */
export const kindOf = memoised((text) => {
  const { base } = parseLabel(text);
  return newKind(PENN, text, base, PENN.tags.get(base));
});
