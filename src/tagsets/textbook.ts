// The labels of textbooks and of X-bar theory, in any language. The school grammars add to them.
import { parseLabel } from '../tree/label.ts';
import {
  COMMON_HEADS,
  defineScheme,
  type PhraseType,
  type Scheme,
  type SchemeTable,
} from './scheme.ts';

const BAR = /(?:\$?['’′]\$?|[-_]?BAR|\u0304|¯)$/;
/** Features, subscripts, the ends of arrows and the zero of a head: `DP[nom]`, `NP_i`, `V0`. */
const DECORATION = /(?<=.)(?:\[.*\]|<.*>|[_^].*|\+[-<>]*\d+|[\d°⁰₀-₉ₐ-ₜᵢⱼ*]+)+(?=P?['’′]*$)/;

/** Case, accents and the dot of an abbreviation do not matter, and a bar is written `'`. */
function split(label: string): ReturnType<typeof parseLabel> {
  const plain = label
    .replace(/(?<=.)-\d+$/, '')
    .normalize('NFD')
    .replace(/[\u0300-\u0303\u0308]|\./g, '')
    .toUpperCase()
    .replace(/_BAR$/, "'")
    .replace(DECORATION, '')
    .replace(/(?<=.)(?:['’′]{2}|″)$/, 'P')
    .replace(BAR, "'");
  // A head that has moved to another is still what it was: `V+T`.
  const heads = plain.split(/(?<=.)[+/](?=.)/);
  return parseLabel(heads.find((head) => head === 'V') ?? heads[0]);
}

/** `D` projects to `DP` and `D'`. */
const projections = (heads: string): string => heads.replace(/\S+/g, "$&P $&'");
const phrasesOf = (heads: string): string => heads.replace(/\S+/g, '$&P');
const barsOf = (heads: string): string => heads.replace(/\S+/g, "$&'");
const INFLECTIONS = 'I INFL T AGR AGRS';
const COMPLEMENTISERS = 'C COMP FORCE FIN TOP FOC';

const TABLE = {
  tags: [
    ['N NOUN', 'NOUN'],
    ['PN PROPN NAME PROPERNOUN', 'PROPN'],
    ['PRO PRON PRONOUN RELPRO WH', 'PRON'],
    ['POSS', 'PRON', { category: 'J' }],
    ['V VERB TV IV VT VI COP', 'VERB'],
    ['AUX AUXILIARY I INFL T TENSE AGR PERF PROG PASS ASP VOICE M MOD MODAL', 'AUX'],
    ['A ADJ ADJECTIVE', 'ADJ'],
    ['NUM NUMERAL', 'NUM'],
    ['ADV ADVERB DEG NEG', 'ADV'],
    ['D DET DETERMINER ART ARTICLE DEM Q QUANT', 'DET'],
    ['P PREP ADP PREPOSITION POSTP', 'ADP'],
    ['C COMP COMPL COMPLEMENTIZER FORCE FIN FOC', 'SCONJ'],
    ['CONJ CONJUNCTION COORD &', 'CCONJ'],
    ['PART PARTICLE', 'PART'],
    ['INTERJ', 'INTJ'],
    ['PUNCT PUNC', 'PUNCT'],
  ],
  phrases: {
    S: `S SENTENCE CLAUSE SC ${phrasesOf(INFLECTIONS)}`,
    SBAR: `S' RC RELC ${phrasesOf(COMPLEMENTISERS)}`,
    VP: `VERBPHRASE PRED PREDICATE ${barsOf(INFLECTIONS)} ${projections('V AUX NEG PERF PROG PASS ASP MOD VOICE PRED AGRO APPL')}`,
    NP: `NP NOUNPHRASE SUBJ SUBJECT OBJ OBJECT ${phrasesOf('D DET NUM POSS Q')}`,
    NML: "N' NOM",
    PP: `PREPOSITIONALPHRASE ${projections('P PREP')}`,
    ADJP: projections('A ADJ DEG'),
    ADVP: projections('ADV'),
    CONJUNCT: phrasesOf('CONJ & COORD'),
    FIELD: barsOf(`D DET NUM POSS Q CONJ & COORD ${COMPLEMENTISERS}`),
  },
  traits: { first: 'SUBJ SUBJECT' },
  otherPhrases: /^(\p{L}*[\p{Ll}\p{sc=Greek}]|[FKXYZ])(P|['’′])(-\d+)?$/u,
  heads: COMMON_HEADS,
  split,
} as const satisfies Omit<SchemeTable, 'name'>;

export const TEXTBOOK = defineScheme({ ...TABLE, name: 'textbook grammar' });

/** The textbook labels with a language's own, which win where they differ. */
export function defineSchool(own: Omit<SchemeTable, 'heads'>): Scheme {
  const phrases: Partial<Record<PhraseType, string>> = { ...TABLE.phrases };
  for (const [type, labels] of Object.entries(own.phrases) as [PhraseType, string][])
    phrases[type] = `${phrases[type] ?? ''} ${labels}`.trim();
  return defineScheme({ ...TABLE, ...own, tags: [...TABLE.tags, ...own.tags], phrases });
}
