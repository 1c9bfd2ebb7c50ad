// What the labels of textbooks, of X-bar theory and of Universal Dependencies mean in Penn terms.
import { inverted, memoised } from '../../../base/tables.ts';
import { PENN } from '../../../tagsets/penn.ts';
import { TEXTBOOK } from '../../../tagsets/textbook.ts';
import { WRAPPERS } from '../../../tree/clean.ts';
import { parseLabel } from '../../../tree/label.ts';
import { EMPTY_TAG } from '../../../tree/tree.ts';

/** The Penn tags that a word class leaves to choose from. */
const WORD_CLASSES = inverted({
  'NN NNS NNP NNPS PRP': 'N NOUN',
  'NNP NNPS': 'PROPN PN NAME PROPERNOUN',
  'PRP PRP$ WP WP$ WDT DT EX NN': 'PRON PRO PRONOUN RELPRO WH',
  'VB VBD VBG VBN VBP VBZ MD': 'V VERB TV IV VT VI COP',
  'VB VBD VBG VBN VBP VBZ MD TO': 'AUX AUXILIARY I INFL T TENSE AGR PERF PROG PASS ASP VOICE',
  VBG: 'AUXG',
  MD: 'M MOD MODAL',
  'DT PDT PRP$ WDT WP$ POS CD PRP NNP': 'D DET DETERMINER',
  DT: 'ART ARTICLE DEM',
  'PRP$ POS WP$': 'POSS',
  'JJ JJR JJS RB': 'A',
  'JJ JJR JJS': 'ADJ ADJECTIVE',
  'RB RBR RBS WRB': 'ADV ADVERB DEG NEG',
  'IN TO RP': 'P PREP ADP PREPOSITION POSTP',
  UH: 'INTERJ',
  'IN WDT WP WRB VBD VBP VBZ MD': 'C COMP COMPL COMPLEMENTIZER FORCE FIN FOC',
  'IN WRB': 'SCONJ',
  CC: 'CCONJ COORD &',
  'CC IN': 'CONJ CONJUNCTION',
  CD: 'NUM NUMERAL',
  'DT JJ CD': 'Q QUANT',
  'RP TO POS RB': 'PART PARTICLE',
  ". , : `` '' -LRB- -RRB- HYPH": 'PUNCT PUNC',
});

interface Meaning {
  /** What to call a phrase with this label: a Penn name, or else its type. */
  readonly phrase: string | null;
  /** The tags that a word with this label may have. Empty if the label is no word class. */
  readonly tags: readonly string[];
  /** Whether the label is a Penn tag, or a Penn phrase label, just as it is written. */
  readonly penn: 'tag' | 'phrase' | null;
}

const UNKNOWN: Meaning = { phrase: null, tags: [], penn: null };

function interpret(label: string): Meaning {
  const upper = label.toUpperCase();
  const { base } = parseLabel(upper);
  const same = upper === label;
  // In a textbook AUX is a word class, and signs are no labels at all.
  if (base === EMPTY_TAG || (PENN.tags.has(base) && /^(?!AUX)-?\w/.test(base)))
    return { ...UNKNOWN, tags: [upper], penn: same ? 'tag' : null };
  const isPenn = PENN.asPhrase(upper).type !== undefined || (WRAPPERS.has(upper) && label !== '');
  if (isPenn && upper !== 'S-BAR' && base !== 'X')
    return { ...UNKNOWN, phrase: upper, penn: same ? 'phrase' : null };
  return interpretTextbook(label);
}

function interpretTextbook(label: string): Meaning {
  const { base, type } = TEXTBOOK.asPhrase(label);
  const tags = WORD_CLASSES.get(base)?.split(' ') ?? [];
  // A word class over other nodes is its own projection.
  const projections = tags.length > 0 ? ["'", 'P'].map((end) => TEXTBOOK.asPhrase(base + end)) : [];
  const name = type ?? projections.find((sense) => sense.type !== 'FIELD')?.type;
  const suffix = /(-[A-Z]{3})*(-\d+)?$/.exec(label.replace(/-BAR/, ''))?.[0] ?? '';
  return { tags, phrase: name && label !== 'X' ? name + suffix : null, penn: null };
}

export const readLabel = memoised(interpret);
