// The Penn Chinese Treebank.
import { lexiconOf } from './lexicons.ts';
import { defineScheme, NOUN_LAST_HEADS } from './scheme.ts';

export const CHINESE = defineScheme({
  name: 'Penn Chinese Treebank',
  tags: [
    ['NN NT', 'NOUN'],
    ['NR', 'PROPN'],
    ['PN', 'PRON'],
    ['VV VA VC VE', 'VERB'],
    ['JJ', 'ADJ'],
    ['CD OD', 'NUM'],
    ['AD', 'ADV'],
    ['DT', 'DET'],
    ['P LC', 'ADP'],
    ['CS', 'SCONJ'],
    ['CC', 'CCONJ'],
    ['DEC DEG DEV DER BA LB', 'PART'],
    ['AS SP MSP SB ETC M', 'PART', { transfers: false }],
    ['IJ ON', 'INTJ'],
    ['FW URL EM NOI IC', 'X'],
    ['PU', 'PUNCT'],
  ],
  phrases: {
    S: 'IP FRAG',
    SBAR: 'CP',
    VP: 'VP VCD VCP VNV VPT VRD VSB',
    NP: 'NP WHNP',
    PP: 'PP LCP WHPP',
    ADJP: 'ADJP',
    ADVP: 'ADVP DVP',
    QP: 'QP DP CLP',
    PRN: 'PRN LST FLR DFL',
    INTJ: 'INTJ',
    UCP: 'UCP',
    X: 'DNP INC',
  },
  traits: {
    first: '-SBJ',
    second: '-OBJ -LGS',
    third: '-IO',
    predicative: '-PRD',

    actant: '-SBJ -OBJ -IO -PRD -TPC -FOC -LGS',
    circumstantial: '-ADV -BNF -CND -DIR -EXT -LOC -MNR -PRP -TMP -VOC NT',
    apposition: '-APP',
    junction: 'VCD',
    other: '-PN -HLN -TTL -SHORT -WH -Q -IMP',
  },
  heads: {
    ...NOUN_LAST_HEADS,
    NP: '>NOUN PROPN PRON NP; >QP NUM; >ADJP ADJ; >SBAR S',
    S: '>VP VERB; >S; >SBAR; >NOUN PROPN NP',
    VP: '<VERB; >VP; >S; >NP QP',
    VSB: '>VERB',
  },
  // The modals are tagged as any verb is. 、 separates the items of a list.
  lexicon: lexiconOf({
    AUX: '会 會 能 能够 能夠 可 可以 可能 要 应 應 应该 應該 应当 该 必须 必須 得 敢 肯 愿意 是 有 没有',
    CCONJ: '、',
  }),
});
