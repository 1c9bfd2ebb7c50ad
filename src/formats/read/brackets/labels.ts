// What a label tells the reader: whether brackets are a tree at all, and where one ends.
import { WRAPPERS } from '../../../tree/clean.ts';
import { parseLabel } from '../../../tree/label.ts';
import { memoised, setOf } from '../../../base/tables.ts';
import { EMPTY_TAG } from '../../../tree/tree.ts';
import { PENN } from '../../../tagsets/penn.ts';

const CLAUSES = setOf('S SQ SBARQ SINV FRAG CP IP TP');
export const PENN_PHRASES = setOf(
  'S SQ SBAR SBARQ SINV FRAG ADJP ADVP CONJP EDITED INTJ LST NAC NML NP NX PP PRN PRT QP RRC ' +
    'UCP VP WHADJP WHADVP WHNP WHPP X',
);
/** Textbooks have AUX too, and XX is a parser's dummy. */
export const PENN_TAGS = new Set(
  [...PENN.tags.keys(), EMPTY_TAG].filter((tag) => tag !== 'AUX' && tag !== 'XX'),
);
const OTHER_PHRASES = setOf('CP IP TP DP AP NEGP AUXP SENT');
const OTHER_TAGS = setOf(
  'N V P A D C T I DET ADJ ADV AUX CONJ COMP PREP PRON PRO PROPN NOUN VERB ADP NUM PUNCT ART PN XX $(',
);
const WRAPPER = new RegExp(`^(${[...WRAPPERS].join('|')})$`, 'i');
/** Labels that also open remarks in prose: "(in Paris)", "(I think)", "(pp 3-4)". */
const ORDINARY = /^(\W+|.|in|to|add|art|pro|noun|verb|sent|edited|pp|ex|cc|cd)$/i;

/** The indices and the ends of arrows that drawing tools put on a label. */
const INDICES = /(?<=[\p{L}'’′])(?:[_^]\w{1,3}|<\w+>|\+[-<>]*\d+)+$/u;

const unindexed = memoised((label: string) => parseLabel(label.replace(INDICES, '').toUpperCase()));

export function baseOf(label: string): string {
  return unindexed(label).base;
}

export function isWrapper(label: string): boolean {
  return WRAPPER.test(label);
}

export function isClause(label: string): boolean {
  return CLAUSES.has(baseOf(label));
}

/** Bar levels count as phrases. */
export function isPhrase(label: string): boolean {
  const base = baseOf(label);
  return PENN_PHRASES.has(base) || OTHER_PHRASES.has(base) || /^[A-Z]{1,4}['’′]+$/.test(base);
}

export function isTag(label: string): boolean {
  const base = baseOf(label);
  return PENN_TAGS.has(base) || OTHER_TAGS.has(base);
}

export function isKnown(label: string): boolean {
  return isPhrase(label) || isTag(label) || (label !== '' && isWrapper(label));
}

/** Known, and unlikely to be anything but a label. */
export function isTelling(label: string): boolean {
  if (!isKnown(label)) return false;
  const { base } = parseLabel(label);
  return /^(s|S|PP|IN|CC|CD)(\W|$)|^X-[A-Z]{3}/.test(label) || !ORDINARY.test(base);
}

/** Written as the categories of any treebank are: in capitals, at least at the start. */
export function isShaped(label: string): boolean {
  return /^\p{Lu}[\p{Lu}\d'’′$]*([-_=+:.].*)?$|^\p{L}{1,5}P$/u.test(label) || isKnown(label);
}

/** Takes off what parsers add to labels: `NP[dog/NN]`, `NP=H`, `NP^S`, `NC##lem=x##`. */
export function bareLabel(label: string): string {
  // A word processor turns the quotation tags into curly quotes.
  if (/^[“‘]+$/.test(label)) return '``';
  if (/^([”’]+|")$/.test(label)) return "''";
  // Collins's parser has labels of its own for a base NP and a clause with no subject.
  const usual = label.replace(/^(?:(NP)B|(S)G)(?=(-A)?~)/, '$1$2');
  return usual.replace(/^_(?=.)|(?<=.)(##.*##|\[.*\]|=H$|[~^].*)/g, '');
}
