/** Stands before a phrase's first child and after its last. */
export const EDGE = '/';

/** Labels that keep the same company, Penn's and the textbooks'. The first stands for the rest. */
const KINDS = [
  'NN NNS N NOUN',
  'NNP NNPS PN PROPN',
  'VBZ VBD VBP V VERB',
  'JJ JJR JJS ADJ A',
  'RB RBR RBS ADV',
  'DT PRP$ DET D ART',
  'IN P PREP ADP C COMP',
  'MD AUX',
  'CC CONJ',
  'PRP PRON PRO',
  'NP DP',
  'ADJP AP',
  'S IP TP',
  'SBAR CP',
].map((kind) => kind.split(' '));

const SYMBOLS = new Map(KINDS.flatMap((kind) => kind.map((label) => [label, kind[0]])));

/** The name under which the table of siblings knows a label. */
export function siblingClass(base: string): string {
  return SYMBOLS.get(base) ?? base;
}
