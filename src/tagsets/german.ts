// The STTS tags, with the phrases and edge labels of NEGRA and TIGER, and those of TüBa-D/Z.
import { parseLabel } from '../tree/label.ts';
import { GERMAN_WORDS } from './lexicons.ts';
import { COMMON_HEADS, defineScheme } from './scheme.ts';

/** A prepositional phrase is flat, and so has a noun's head. */
const NOMINAL = '<NOUN; <PROPN NML; <PRON; <NP; >NUM X QP; >ADJ ADJP DET; <ADV ADVP; <VP S';
const VERBAL = '<FINITE; >VERB AUX; >VERBS; >VP; <S; <NOUN PROPN PRON NP; <ADJ ADJP';

export const GERMAN = defineScheme({
  name: 'German STTS',
  tags: [
    ['NN TRUNC', 'NOUN'],
    ['NE NNE', 'PROPN'],
    ['PPER PRF PDS PIS PPOSS PRELS PWS', 'PRON'],
    ['PPOSAT PRELAT', 'PRON', { category: 'J' }],
    ['VVFIN VVIMP', 'VERB', { finite: true }],
    ['VVINF VVIZU VVPP', 'VERB'],
    ['VAFIN VAIMP VMFIN', 'AUX', { finite: true }],
    ['VAINF VAPP VMINF VMPP', 'AUX'],
    ['ADJA ADJD', 'ADJ'],
    ['CARD', 'NUM'],
    ['ADV PAV PROAV PROP PWAV PTKNEG PTKA', 'ADV'],
    ['ART PDAT PIAT PIDAT PWAT', 'DET'],
    ['APPR APPRART APPO APZR KOKOM', 'ADP'],
    ['PTKVZ', 'ADP', { adposition: false, transfers: false }],
    ['PTKZU', 'PART'],
    ['KOUS KOUI', 'SCONJ'],
    ['KON', 'CCONJ'],
    ['ITJ PTKANT', 'INTJ'],
    ['FM XY', 'X'],
    ['$,', 'PUNCT', { mark: 'comma' }],
    ['$.', 'PUNCT', { mark: 'stop' }],
    ['$( $[ $-LRB- $*LRB* $LRB $PAR', 'PUNCT'],
  ],
  phrases: {
    S: 'S CS DL PSEUDO NUR SIMPX R-SIMPX P-SIMPX',
    VP: 'VP CVP CVZ FKOORD FKONJ',
    VERBS: 'VZ',
    NP: 'NP CNP NX NCX EN EN-ADD FX',
    NML: 'PN MPN',
    PP: 'PP CPP PX',
    ADJP: 'AP CAP AA MTA ADJX',
    ADVP: 'AVP CAVP ADVX',
    QP: 'NM DP',
    INTJ: 'DM',
    UCP: 'CO',
    X: 'CH ISU QL',
    MARKER: 'CAC CCP',
    FIELD: 'VF LK MF MFE VC VCE NF LV C KOORD PARORD VXFIN VXINF',
  },
  traits: {
    first: '-SB -ON -EP',
    second: '-OA -OA2 -OG -OS -SBP',
    third: '-DA -OD',
    predicative: '-PD -PRED',

    actant: '-SB -OA -OA2 -DA -OG -OC -OP -SBP -EP -ON -OD -OS -OPP -FOPP',
    circumstantial: '-MO -MOD -NG -VO -PAR -CC -DM -AMS',
    head: '-HD',
    apposition: '-APP',
    junction: 'CS CVP CVZ CNP CPP CAP CAVP CO FKOORD',
    infinitive: 'VZ PTKZU VVIZU',
    other: '-NK -AC -AG -MNR -RC -CJ -CD -CP -PM -SVP -PNC -OV -KONJ -RE -PH',
  },
  heads: { ...COMMON_HEADS, NP: NOMINAL, PP: NOMINAL, S: VERBAL, VP: VERBAL },
  lexicon: GERMAN_WORDS,
  verbFinal: true,
  // A star marks the parts of a phrase that was split at its gaps.
  split: (label) => parseLabel(label.replace(/^[RP]-(?=SIMPX)|\*\d*/, '').replace(/\b[:/]/, '-')),
});
