// All that the converter knows of a label, worked out once, so that a node costs one look-up.
import type { Category, Role } from '../../tds/tds.ts';
import { headRule, type HeadRule } from '../../tree/heads.ts';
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

const PUNCTUATION = setOf(", . : `` '' \" ( ) -LRB- -RRB- -LSB- -RSB- -LCB- -RCB- NFP");
const FUNCTIONAL = setOf('CC DT EX IN MD POS RP SYM TO WDT WRB # PDT HYPH LS');
const CIRCUMSTANTIAL = setOf('ADVP PP PRN RB RBR RBS WHADVP WHPP INTJ UH');
const CIRCUMSTANTIAL_FUNCTIONS = setOf('ADV BNF CLR DIR EXT LOC MNR PRP TMP VOC C');

const VERBS = setOf('VB VBD VBG VBN VBP VBZ AUX AUXG MD');
const ADJECTIVES = setOf('JJ JJR JJS CD PRP$ WP$ AFX');
const ADVERBS = setOf('RB RBR RBS UH WRB RP IN');

const FAMILIES = [
  ['noun', setOf('NN NNS NNP NNPS NML NX PRP FW')],
  ['verb', VERBS],
  ['adjective', setOf('JJ JJR JJS ADJP')],
  ['adverb', setOf('RB RBR RBS ADVP')],
  ['clause', setOf('S SINV SQ SBARQ')],
] as const;

function categoryOf(tag: string): Category {
  if (VERBS.has(tag)) return 'V';
  if (ADJECTIVES.has(tag)) return 'J';
  return ADVERBS.has(tag) ? 'A' : 'N';
}

function roleOf(tag: string): Role {
  if (PUNCTUATION.has(tag)) return 'punctuation';
  return FUNCTIONAL.has(tag) ? 'functional' : 'content';
}

/** The engine compares property names by address, and other strings letter by letter. */
function intern(text: string): string {
  return Object.keys({ [text]: true })[0];
}

function describe(text: string): Kind {
  const { functions, index, unindexed, base: name } = parseLabel(text);
  const base = intern(name);
  const coordinator = base === 'CC' || base === 'CONJP';
  return {
    base,
    label: unindexed,
    index,
    hasFunctions: functions.length > 0,
    circumstantial:
      CIRCUMSTANTIAL.has(base) || functions.some((tag) => CIRCUMSTANTIAL_FUNCTIONS.has(tag)),
    role: roleOf(base),
    category: categoryOf(base),
    family: FAMILIES.find(([, members]) => members.has(base))?.[0] ?? base,
    verb: VERBS.has(base),
    proper: base === 'NNP' || base === 'NNPS',
    coordinator,
    separator: coordinator || base === ',' || base === ':',
    heads: headRule(base),
  };
}

export const kindOf = memoised(describe);
