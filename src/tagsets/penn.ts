// The Penn Treebank's labels, with those of OntoNotes and of Charniak's parser.
import { defineScheme, type Scheme, type SchemeTable } from './scheme.ts';

const FUNCTIONAL = { role: 'functional' } as const;
const INERT = { role: 'functional', transfers: false } as const;

const tags: SchemeTable['tags'] = [
  ['NN NNS', 'NOUN'],
  ['NNP NNPS', 'PROPN'],
  ['PRP WP', 'PRON'],
  ['PRP$ WP$', 'PRON', { category: 'J' }],
  ['EX', 'PRON', INERT],
  ['VB VBG VBN', 'VERB'],
  ['VBD VBP VBZ', 'VERB', { finite: true }],
  ['MD', 'AUX', { finite: true }],
  ['AUX AUXG', 'AUX', { role: 'content' }],
  ['JJ JJR JJS AFX', 'ADJ'],
  ['CD', 'NUM'],
  ['RB RBR RBS', 'ADV'],
  ['WRB', 'ADV', FUNCTIONAL],
  ['UH', 'INTJ'],
  ['DT PDT', 'DET'],
  ['WDT', 'DET', { transfers: true }],
  ['IN', 'ADP'],
  ['RP', 'ADP', { adposition: false, transfers: false }],
  ['TO', 'PART', { adposition: true }],
  ['POS', 'PART'],
  ['CC', 'CCONJ'],
  ['$', 'SYM'],
  ['# SYM', 'SYM', FUNCTIONAL],
  ['FW XX GW ADD', 'X'],
  ['LS', 'X', INERT],
  [',', 'PUNCT', { mark: 'comma' }],
  ['.', 'PUNCT', { mark: 'stop' }],
  [':', 'PUNCT', { mark: 'colon' }],
  ['``', 'PUNCT', { mark: 'opening quote' }],
  ["''", 'PUNCT', { mark: 'closing quote' }],
  ['-LRB-', 'PUNCT', { mark: 'opening bracket' }],
  ['-RRB-', 'PUNCT', { mark: 'closing bracket' }],
  // The published metrics count these as words.
  ['NFP " ( ) -LSB- -RSB- -LCB- -RCB-', 'PUNCT'],
  ['HYPH', 'PUNCT', FUNCTIONAL],
];

const VERB = 'VB VBD VBG VBN VBP VBZ AUX AUXG';
const NOUN = 'NN NNS NNP NNPS NX NML';
const NOMINAL = `>${NOUN}; <NP WHNP; >PRP WP FW ADD; <$; >CD QP; >JJ JJR JJS ADJP; >DT; >${VERB}; <S SBAR; >RB`;
const CLAUSE = `<VP; <${VERB} MD; <S SINV SQ SBARQ; <SBAR; >ADJP; <UCP FRAG; >NP; <PP`;
const PREPOSITIONAL = `<VBG VBN; >NP WHNP; <S SBAR SQ; >${NOUN}; <PP; >ADJP UCP; >ADVP`;

/**
 * Magerman-style rules, changed so that a content word beats a functional one: the object heads a
 * PP, the clause an SBAR and the last noun an NP.
 */
const heads = {
  NP: NOMINAL,
  NML: NOMINAL,
  NX: NOMINAL,
  WHNP: NOMINAL,
  NAC: `<NP; <${NOUN}`,
  VP: `<${VERB} MD; <VP; <ADJP JJ; <NN NNS; <NP`,
  S: CLAUSE,
  SQ: CLAUSE,
  SINV: CLAUSE,
  SBAR: '<S SQ SINV; <SBAR SBARQ; <FRAG VP',
  SBARQ: '<SQ; <S SINV SBARQ; <FRAG VP',
  PP: PREPOSITIONAL,
  WHPP: PREPOSITIONAL,
  ADJP: `>JJ JJR JJS; <ADJP; >${VERB}; >${NOUN}; <$; >QP CD; >RB RBR RBS ADVP`,
  WHADJP: '>JJ JJR JJS; <ADJP WHADJP',
  ADVP: '>RB; >RBR RBS; <ADVP; >JJ JJR JJS; <NP',
  WHADVP: '>RB RBR RBS; >JJ',
  QP: '<$; <NN NNS; <CD; <QP; <JJ JJR JJS',
  RRC: '<VP; <NP; <ADJP; <PP; <ADVP',
  PRN: '<VP; <NP; <S SINV SBAR; <PP',
  FRAG: `<NP; <VP; <S SQ SBARQ SBAR FRAG; <ADJP; <PP; >${NOUN}; <WHNP WHADVP; <ADVP`,
  '*': `<VP ${VERB}; <S; <NP; >${NOUN}`,
};

const scheme = defineScheme({
  name: 'Penn Treebank',
  tags,
  phrases: {
    S: 'S SINV SQ SBARQ FRAG RRC',
    SBAR: 'SBAR',
    VP: 'VP',
    NP: 'NP WHNP NAC',
    NML: 'NML NX',
    PP: 'PP WHPP',
    ADJP: 'ADJP WHADJP',
    ADVP: 'ADVP WHADVP',
    QP: 'QP',
    PRN: 'PRN',
    INTJ: 'INTJ',
    UCP: 'UCP',
    MARKER: 'CONJP PRT LST',
    X: 'X EDITED RM RS TYPO META EMBED',
  },
  traits: {
    first: '-SBJ',
    second: '-LGS',
    third: '-DTV',
    predicative: '-PRD',

    // Footnote 15 of Sangati and Mazza (2009).
    circumstantial: `ADVP PP PRN RB RBR RBS WHADVP WHPP INTJ UH
      -ADV -BNF -CLR -DIR -EXT -LOC -MNR -PRP -TMP -VOC -C`,
    other: '-PUT -NOM -TPC -CLF -HLN -TTL -IMP -UNF',
  },
  heads,
});

/** Its tags are fine enough to leave nothing to a word's form. */
export const PENN: Scheme = {
  ...scheme,
  refine: undefined,
  isCircumstantial: (label) => scheme.asPhrase(label).traits.has('circumstantial'),
};
