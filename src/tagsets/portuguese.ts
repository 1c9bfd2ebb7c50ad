// Floresta Sintá(c)tica, whose labels are a function and a form: `SUBJ+np`.
import { lexiconOf } from './lexicons.ts';
import { COMMON_HEADS, defineScheme } from './scheme.ts';

export const PORTUGUESE = defineScheme({
  name: 'Portuguese Floresta',
  tags: [
    ['n n-adj', 'NOUN'],
    ['prop', 'PROPN'],
    ['pron-pers pron-indp', 'PRON'],
    ['v-fin', 'VERB', { finite: true }],
    ['v-inf v-pcp v-ger', 'VERB'],
    ['adj', 'ADJ'],
    ['num', 'NUM'],
    ['adv', 'ADV'],
    ['art pron-det', 'DET'],
    ['prp', 'ADP'],
    ['conj-s', 'SCONJ'],
    ['conj-c', 'CCONJ'],
    ['ec', 'PART', { transfers: false }],
    ['intj in', 'INTJ'],
    ['pu', 'PUNCT'],
  ],
  phrases: {
    S: 'fcl icl acl sq',
    VERBS: 'vp',
    NP: 'np',
    PP: 'pp',
    ADJP: 'ap adjp',
    ADVP: 'advp',
    UCP: 'cu',
    X: 'x',
  },
  traits: {
    first: '-SUBJ',
    second: '-ACC -PASS',
    third: '-DAT',
    predicative: '-SC -OC',

    actant: '-SUBJ -ACC -DAT -PIV -PASS',
    circumstantial: '-ADVL -ADVS -ADVO -SA -OA -PRED -VOC',
    head: '-H -P -MV',
    apposition: '-APP',
    junction: 'cu',
    other: '-STA -QUE -CMD -EXC -UTT ->N -N< -P< ->A -A< -N<PRED -AUX -CJT -CO -SUB',
  },
  heads: COMMON_HEADS,
  lexicon: lexiconOf({
    possessives: 'meu minha meus minhas teu tua seu sua seus suas nosso nossa nossos nossas',
    complementisers: 'que se',
  }),
  split(label) {
    const [, role = '', form = label] = /^(.+?)[+:]([a-z][a-z-]*?)-?(?:-\d+)?$/.exec(label) ?? [];
    return { base: form, functions: role === '' ? [] : [role] };
  },
});
