// The nearest Universal Dependencies tag and relation for each word. The relations are an
// approximation; the structure itself, with its functions, is in MISC.
import type { TagMeaning } from '../../tagsets/tagset.ts';
import { meaningsOf } from '../../tagsets/tagsets.ts';
import { wordHeads } from '../../tds/heads.ts';
import { outline, type BlockOutline } from '../../tds/outline.ts';
import { NO_BLOCK, type Category, type Tds, type Word } from '../../tds/tds.ts';
import { parseLabel } from '../../tree/label.ts';

const UPOS_OF_CATEGORY = { V: 'VERB', N: 'NOUN', J: 'ADJ', A: 'ADV' } as const;

export function universalTags(tds: Tds): string[] {
  return meaningsOf(tds.words).map((meaning, w) => universalTag(tds, tds.words[w], meaning));
}

function universalTag(tds: Tds, { tag, role, block }: Word, meaning: TagMeaning): string {
  const { original } = tds.blocks[block];
  const { upos, adposition } = meaning;
  if (upos === tag) return tag;
  if (role === 'punctuation') return 'PUNCT';
  if (upos === null) {
    if (role === 'content') return UPOS_OF_CATEGORY[original];
    return role === 'conjunction' ? 'CCONJ' : 'X';
  }
  if (role === 'content') return upos === 'DET' && original === 'N' ? 'PRON' : upos;
  if (upos === 'VERB' && original === 'V') return 'AUX';
  if (!adposition) return upos;
  return original !== 'V' ? 'ADP' : upos === 'ADP' ? 'SCONJ' : upos;
}

interface Link {
  readonly head: number;
  relation: string;
}

type Outlines = readonly Readonly<BlockOutline>[];

/** Each word's head in the structure, and its relation, given the words' universal tags. */
export function universalLinks(tds: Tds, tags: string[]): Link[] {
  const outlines = outline(tds);
  const relations = meaningsOf(tds.words).map((meaning, w) =>
    relationInBlock(tds, tds.words[w], tags[w], meaning),
  );
  // Backwards, so that a word that heads a junction ends with the junction's relation.
  for (let b = tds.blocks.length - 1; b >= 0; b--)
    relations[outlines[b].head] = relationOfBlock(tds, outlines, b, tags);
  const links = wordHeads(tds, outlines).map((head, w) => ({ head, relation: relations[w] }));
  settleArguments(links);
  return links;
}

/** Stands for a noun before its verb, until it is known whether the verb has a surer subject. */
const PREVERBAL = 'preverbal';

/** A verb has one subject, the last before it, and one object, its last. */
function settleArguments(links: readonly Link[]): void {
  const [subjects, objects] = [new Set<number>(), new Set<number>()];
  const isFirst = (seen: Set<number>, head: number): boolean => seen.size < seen.add(head).size;
  const backwards = links.toReversed();
  for (const link of backwards)
    if (/^[nc]subj(?!:outer)/.test(link.relation) && !isFirst(subjects, link.head))
      link.relation = `${link.relation.slice(0, 'nsubj'.length)}:outer`;
  for (const link of backwards) {
    if (link.relation === PREVERBAL) link.relation = isFirst(subjects, link.head) ? 'nsubj' : 'obj';
    if (link.relation === 'obj' && !isFirst(objects, link.head)) link.relation = 'iobj';
  }
}

function relationInBlock(
  tds: Tds,
  { role, block }: Word,
  upos: string,
  meaning: TagMeaning,
): string {
  if (upos === 'PUNCT') return 'punct';
  if (role === 'conjunction' || upos === 'CCONJ') return 'cc';
  if (role === 'content') return 'compound';
  if (upos === 'ADP' && !meaning.adposition) return 'compound:prt';
  if (upos === 'AUX') return 'aux';
  if (upos === 'DET') return 'det';
  if (upos === 'ADV') return 'advmod';
  return tds.blocks[block].original === 'V' ? 'mark' : 'case';
}

/** The labels of blocks that were converted from a verb's arguments in a dependency tree. */
const ARGUMENT = /^([nc]subj|i?obj|[cx]comp|expl)(:[a-z]+)?$/;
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
  if (ARGUMENT.test(label)) return label;
  const { functions } = parseLabel(label);
  const before = head < outlines[parent].head && functions.length === 0;
  if (original === 'V') return functions.includes('SBJ') ? 'csubj' : 'ccomp';
  return functions.includes('SBJ') ? 'nsubj' : before ? PREVERBAL : 'obj';
}
