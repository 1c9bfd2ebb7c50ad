// AnCora and CESS, for Spanish and Catalan, in either case and also as CoreNLP shortens the tags.
import { parseLabel } from '../tree/label.ts';
import { SPANISH_WORDS } from './lexicons.ts';
import { COMMON_HEADS, defineScheme } from './scheme.ts';

/** The first letters of a positional tag give the word class, and a verb's third its mood. */
const TAG =
  /^(?:(v[mas][a-z]|[nadpsr][a-z0])(?:(?=.*\d)\w+)?|(f)(?:[acdeghpstxz]|[acilpr][at]|aa|at)|(z)[mpud]?)$/;
/** What follows a phrase's name tells its gender, its number or its kind: `grup.nom.fs`, `S.F.C`. */
const PHRASE = /^(grup\.[a-z]+|morfema|s\.a(?![a-z])|[a-z]+(?=\.|$))/;

export const SPANISH = defineScheme({
  name: 'Spanish AnCora',
  tags: [
    ['nc w', 'NOUN'],
    ['np', 'PROPN'],
    ['pp pd px pi pt pr pn pe', 'PRON'],
    ['p0', 'PRON', { role: 'functional', transfers: false }],
    ['vmi vms vmm vmc', 'VERB', { finite: true }],
    ['vmn vmg vmp', 'VERB'],
    ['vai vas vam vac vsi vss vsm vsc', 'AUX', { finite: true }],
    ['van vag vap vsn vsg vsp', 'AUX'],
    ['aq ao', 'ADJ'],
    ['dn z', 'NUM'],
    ['rg rn', 'ADV'],
    ['da dd di dt de', 'DET'],
    ['dp', 'DET', { role: 'content', category: 'J' }],
    ['sp', 'ADP'],
    ['cs', 'SCONJ'],
    ['cc', 'CCONJ'],
    ['i', 'INTJ'],
    ['f', 'PUNCT'],
  ],
  phrases: {
    S: 'sentence s',
    VERBS: 'grup.verb gv infinitiu gerundi',
    NP: 'sn',
    NML: 'grup.nom grup.pron grup.w grup.z',
    PP: 'sp',
    ADJP: 's.a sa grup.a participi',
    ADVP: 'sadv grup.adv neg',
    QP: 'spec espec',
    PRN: 'inc',
    INTJ: 'interjeccio',
    X: 'relatiu',
    MARKER: 'prep grup.prep grup.cc grup.cs morfema morf',
    FIELD: 'conj coord',
  },
  traits: {
    first: '-suj',
    second: '-cd -cag',
    third: '-ci',
    predicative: '-atr -cpred',

    actant: '-suj -cd -ci -creg -cag',
    circumstantial: '-cc -cct -ccl -ao -et -mod -neg -voc vmg vag vsg w',
    other: '-pass -impers',
  },
  heads: COMMON_HEADS,
  lexicon: SPANISH_WORDS,
  split(label, as) {
    const { base, functions } = parseLabel(label.toLowerCase());
    const match = (as === 'tag' ? TAG : PHRASE).exec(base);
    return { base: match?.slice(1).join('') ?? base, functions };
  },
});
