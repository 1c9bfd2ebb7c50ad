// What the labels of textbooks, of X-bar theory and of Universal Dependencies mean in Penn terms.
import { PENN } from '../../tagsets/penn.ts';
import { parseLabel } from '../../tree/label.ts';
import { EMPTY_TAG } from '../../tree/tree.ts';
import { memoised, setOf } from '../../base/tables.ts';

const PENN_PHRASES =
  setOf(`S SBAR SBARQ SINV SQ ADJP ADVP CONJP FRAG INTJ LST NAC NML NP NX PP PRN PRT QP RRC UCP VP WHADJP
   WHADVP WHNP WHPP EDITED ROOT TOP S1`);

function tableOf(rows: Readonly<Record<string, string>>): ReadonlyMap<string, string> {
  return new Map(
    Object.entries(rows).flatMap(([value, keys]) => keys.split(' ').map((key) => [key, value])),
  );
}

/** The Penn tags that a word class leaves to choose from. */
const WORD_CLASSES = tableOf({
  'NN NNS NNP NNPS PRP': 'N NOUN',
  'NNP NNPS': 'PROPN PN NAME PROPERNOUN',
  'PRP PRP$ WP WP$ WDT DT EX NN': 'PRON PRO PRONOUN',
  'VB VBD VBG VBN VBP VBZ MD': 'V VERB TV IV VT VI COP',
  'VB VBD VBG VBN VBP VBZ MD TO': 'AUX I INFL T TENSE PERF PROG PASS ASP',
  VBG: 'AUXG',
  MD: 'M MOD MODAL',
  'DT PDT PRP$ WDT WP$ POS CD PRP NNP': 'D DET DETERMINER',
  DT: 'ART ARTICLE DEM',
  'PRP$ POS WP$': 'POSS',
  'JJ JJR JJS RB': 'A',
  'JJ JJR JJS': 'ADJ ADJECTIVE',
  'RB RBR RBS WRB': 'ADV ADVERB DEG NEG',
  'IN TO RP': 'P PREP ADP PREPOSITION',
  'IN WDT WRB VBD VBP VBZ MD': 'C COMP COMPL',
  'IN WRB': 'SCONJ',
  CC: 'CCONJ COORD',
  'CC IN': 'CONJ CONJUNCTION',
  CD: 'NUM NUMERAL',
  'DT JJ CD': 'Q QUANT',
  'RP TO POS RB': 'PART PARTICLE',
  ". , : `` '' -LRB- -RRB- HYPH": 'PUNCT PUNC',
});

/** The phrase that a head projects to: `D` gives both `DP` and `D'`. */
const PROJECTIONS = tableOf({
  NP: 'N D DET NUM',
  VP: 'V AUX NEG PERF PROG ASP MOD VOICE PRED',
  PP: 'P PREP',
  ADJP: 'A ADJ DEG',
  ADVP: 'ADV',
  S: 'I INFL T AGR',
  SBAR: 'C COMP S',
  UCP: '& COORD',
});

/** A bar level is narrower than its phrase: it has no determiner, or no subject. */
const BAR_LEVELS = tableOf({ NML: 'N', VP: 'I INFL T AGR' });
const BAR = /(?:\$?['’′]+\$?|[-_]?BAR|\u0304|¯)$/;
/** Subscripts and the zero of a head: `NP_i`, `NP1`, `V0`. */
const DECORATION = /(?:_\{?\w\}?|\^?[\d°⁰₀-₉ᵢⱼ])$/;

interface Meaning {
  /** What to call a phrase with this label, if it has a Penn name. */
  readonly phrase: string | null;
  /** The tags that a word with this label may have. Empty if the label is no word class. */
  readonly tags: readonly string[];
  /** A `D'` or a `C'`, whose children belong directly under its parent. */
  readonly transparent: boolean;
  /** Whether the label is a Penn tag, or a Penn phrase label, just as it is written. */
  readonly penn: 'tag' | 'phrase' | null;
}

const UNKNOWN: Meaning = { phrase: null, tags: [], transparent: false, penn: null };

function interpret(label: string): Meaning {
  const upper = label.toUpperCase();
  const { base } = parseLabel(upper);
  const same = upper === label;
  // In a textbook AUX is a word class, and signs are no labels at all.
  if (base === EMPTY_TAG || (PENN.tags.has(base) && /^(?!AUX)-?\w/.test(base)))
    return { ...UNKNOWN, tags: [upper], penn: same ? 'tag' : null };
  if (PENN_PHRASES.has(base) && upper !== 'S-BAR')
    return { ...UNKNOWN, phrase: upper, penn: same ? 'phrase' : null };
  return interpretTextbook(upper.replace(DECORATION, ''));
}

function interpretTextbook(bare: string): Meaning {
  if (PENN_PHRASES.has(bare)) return { ...UNKNOWN, phrase: bare };
  if (BAR.test(bare)) {
    const head = bare.replace(BAR, '');
    const phrase = BAR_LEVELS.get(head) ?? PROJECTIONS.get(head) ?? null;
    return { ...UNKNOWN, phrase, transparent: head === 'D' || head === 'C' };
  }
  const name = parseLabel(bare).base;
  const tags = WORD_CLASSES.get(name)?.split(' ');
  if (tags)
    return { ...UNKNOWN, tags, phrase: BAR_LEVELS.get(name) ?? PROJECTIONS.get(name) ?? null };
  const phrase = name === 'NOM' ? 'NML' : name.endsWith('P') && PROJECTIONS.get(name.slice(0, -1));
  return phrase ? { ...UNKNOWN, phrase: phrase + bare.slice(name.length) } : UNKNOWN;
}

export const readLabel = memoised(interpret);
