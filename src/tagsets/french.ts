// The French Treebank and Sequoia: the original tags, those of Crabbé and Candito (2008) that
// SPMRL has too, and Stanford's labels for compounds.
import { parseLabel } from '../tree/label.ts';
import { FRENCH_WORDS } from './lexicons.ts';
import { COMMON_HEADS, defineScheme } from './scheme.ts';

export const FRENCH = defineScheme({
  name: 'French Treebank',
  tags: [
    ['N NC', 'NOUN'],
    ['NPP', 'PROPN'],
    ['PRO PROREL PROWH CL CLS CLO CLR', 'PRON'],
    ['P+PRO', 'PRON', { adposition: true }],
    ['V VS VIMP', 'VERB', { finite: true }],
    ['VINF VPP VPR', 'VERB'],
    ['A ADJ ADJWH', 'ADJ'],
    ['ADV ADVWH', 'ADV'],
    ['D DET DETWH', 'DET'],
    ['P P+D', 'ADP'],
    ['CS', 'SCONJ'],
    ['C CC', 'CCONJ'],
    ['PREF', 'PART', { transfers: false }],
    ['I', 'INTJ'],
    ['ET', 'X'],
    ['PONCT PUNC', 'PUNCT'],
  ],
  phrases: {
    S: 'SENT Sint VPinf VPpart',
    SBAR: 'Ssub Srel',
    VERBS: 'VN',
    NP: 'NP',
    PP: 'PP',
    ADJP: 'AP',
    ADVP: 'AdP ADVP',
    CONJUNCT: 'COORD',
  },
  traits: {
    first: '-SUJ',
    second: '-OBJ',
    third: '-A_OBJ',
    predicative: '-ATS -ATO',

    actant: '-SUJ -OBJ -A_OBJ -DE_OBJ',
    circumstantial: '-MOD -P_OBJ VPpart',
  },
  heads: COMMON_HEADS,
  lexicon: FRENCH_WORDS,
  split(label) {
    // A compound is labelled `MWN` or `NC+`, and its parts have tags of their own.
    const { base, functions } = parseLabel(label.replace(/-(A|DE|P)-OBJ/, '-$1_OBJ'));
    return { base: base.replace(/^MW|\+$/, ''), functions };
  },
});
