// The nearest Universal Dependencies tag and relation for each word. A TDS does not tell subjects
// from objects, so the relations are an approximation; the structure itself is in MISC.
import type { BlockOutline } from '../tds/outline.ts';
import { NO_BLOCK, type Category, type Tds, type Word } from '../tds/tds.ts';
import { parseLabel } from '../tree/label.ts';

const PENN_TAGS: Readonly<Record<string, string>> = {
  ADJ: 'JJ JJR JJS AFX',
  ADP: 'IN RP',
  ADV: 'RB RBR RBS WRB',
  AUX: 'MD AUXG',
  CCONJ: 'CC',
  DET: 'DT PDT WDT',
  INTJ: 'UH',
  NOUN: 'NN NNS',
  NUM: 'CD',
  PART: 'POS TO',
  PRON: 'PRP PRP$ WP WP$ EX',
  PROPN: 'NNP NNPS',
  PUNCT: ", . : `` '' -LRB- -RRB- HYPH NFP",
  SCONJ: '',
  SYM: '$ #',
  VERB: 'VB VBD VBG VBN VBP VBZ',
  X: 'FW LS XX GW ADD',
};

const UPOS_OF_TAG = new Map(
  Object.entries(PENN_TAGS).flatMap(([upos, tags]) =>
    `${upos} ${tags}`
      .trim()
      .split(' ')
      .map((tag) => [tag, upos] as const),
  ),
);

const UPOS_OF_CATEGORY = { V: 'VERB', N: 'NOUN', J: 'ADJ', A: 'ADV' } as const;

export function universalTag(tds: Tds, { tag, role, block }: Word): string {
  const { original } = tds.blocks[block];
  const upos = UPOS_OF_TAG.get(tag);
  if (upos === tag) return tag;
  if (role === 'punctuation') return 'PUNCT';
  if (upos === undefined) {
    if (role === 'content') return UPOS_OF_CATEGORY[original];
    return role === 'conjunction' ? 'CCONJ' : 'X';
  }
  if (role === 'content') return upos === 'DET' && original === 'N' ? 'PRON' : upos;
  if (upos === 'VERB' && original === 'V') return 'AUX';
  if (tag === 'IN' && original === 'V') return 'SCONJ';
  return tag === 'TO' && original !== 'V' ? 'ADP' : upos;
}

type Outlines = readonly Readonly<BlockOutline>[];

/** The relation of each word to its head, given the words' universal tags. */
export function universalRelations(tds: Tds, outlines: Outlines, tags: string[]): string[] {
  const relations = tds.words.map((word, w) => relationInBlock(tds, word, tags[w]));
  // Backwards, so that a word that heads a junction ends with the junction's relation.
  for (let b = tds.blocks.length - 1; b >= 0; b--) {
    const { head } = outlines[b];
    relations[head] = relationOfBlock(tds, outlines, b, tags);
  }
  return relations;
}

function relationInBlock(tds: Tds, { role, block, tag }: Word, upos: string): string {
  if (upos === 'PUNCT') return 'punct';
  if (role === 'conjunction' || upos === 'CCONJ') return 'cc';
  if (role === 'content') return 'compound';
  if (tag === 'RP') return 'compound:prt';
  if (upos === 'AUX') return 'aux';
  if (upos === 'DET') return 'det';
  if (upos === 'ADV') return 'advmod';
  return tds.blocks[block].original === 'V' ? 'mark' : 'case';
}

const MODIFIER_OF_NOUN: Record<Category, string> = { V: 'acl', N: 'nmod', J: 'amod', A: 'advmod' };
const OTHER_MODIFIER: Record<Category, string> = { V: 'advcl', N: 'obl', J: 'advmod', A: 'advmod' };

function relationOfBlock(tds: Tds, outlines: Outlines, b: number, tags: string[]): string {
  const { parent, conjunct, original, derived, label } = tds.blocks[b];
  if (parent === NO_BLOCK) return 'root';
  const { head, words } = outlines[b];
  if (tags[head] === 'PUNCT') return 'punct';
  if (conjunct) return 'conj';
  if (tags[head] === 'INTJ') return 'discourse';
  const hasCase = words.some((w) => tags[w] === 'ADP' && tds.words[w].role === 'functional');
  const governor = tds.blocks[parent].original;
  if (governor === 'N') {
    if (hasCase && original !== 'V') return 'nmod';
    if (tags[head] === 'NUM') return 'nummod';
    if (tags[head] === 'PRON') return 'nmod';
    return MODIFIER_OF_NOUN[original];
  }
  if (hasCase && original !== 'V') return 'obl';
  if (governor !== 'V' || derived === 'A') return OTHER_MODIFIER[original];
  if (derived === 'J') return 'xcomp';
  const { functions } = parseLabel(label);
  const before = head < outlines[parent].head && functions.length === 0;
  if (original === 'V') return functions.includes('SBJ') ? 'csubj' : 'ccomp';
  return functions.includes('SBJ') || before ? 'nsubj' : 'obj';
}
