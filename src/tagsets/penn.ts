// The Penn Treebank's labels, with those of OntoNotes and of Charniak's parser.
import { setOf } from '../base/tables.ts';
import { parseLabel } from '../tree/label.ts';
import { tagTable, type Tagset } from './tagset.ts';

const FUNCTIONAL = { role: 'functional' } as const;
const INERT = { role: 'functional', transfers: false } as const;

const tags = tagTable([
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
]);

/** Footnote 15 of Sangati and Mazza (2009): labels, and function tags. */
const CIRCUMSTANTIAL = setOf('ADVP PP PRN RB RBR RBS WHADVP WHPP INTJ UH');
const CIRCUMSTANTIAL_FUNCTIONS = setOf('ADV BNF CLR DIR EXT LOC MNR PRP TMP VOC C');

export const PENN: Tagset = {
  name: 'Penn Treebank',
  tags,
  isCircumstantial(label) {
    const { base, functions } = parseLabel(label);
    return CIRCUMSTANTIAL.has(base) || functions.some((tag) => CIRCUMSTANTIAL_FUNCTIONS.has(tag));
  },
};
