// A run of proper nouns is one content word.
import { opensBlock, promote, topDown, type UdDraft, type UdNode } from './nodes.ts';
import { hasAdposition, hasFeature } from './traits.ts';

export function joinNames(draft: UdDraft): void {
  for (const word of draft.words) separateTitle(word);
  for (const word of draft.words) apposeName(word);
  for (const word of draft.words) separateNumber(word);
  for (const node of topDown(draft)) if (isProper(node)) extendName(draft, node);
  for (const word of draft.words) headNumberByFirstWord(draft, word);
}

/** English treebanks tag the "Civic" of "Civic Party" as an adjective, and as `NNP`. */
function isProper({ upos, token }: UdNode): boolean {
  return upos === 'PROPN' || (token.source.xpos?.startsWith('NNP') ?? false);
}

/** "Chapter 1" is two blocks, whether a treebank has `nummod` or `flat`. */
function separateNumber(number: UdNode): void {
  const { upos, relation, parent, form } = number;
  if (upos !== 'NUM' || relation !== 'flat' || parent?.category !== 'N') return;
  if (!/^\d/.test(form) || !opensBlock(parent)) return;
  number.kind = 'word';
  number.relate('nummod');
}

/** In "le président Emmanuel Macron", which some treebanks leave flat, the name is in apposition. */
function separateTitle(title: UdNode): void {
  const [name, ...rest] = title.childrenBy('flat');
  if (title.upos !== 'NOUN' || title.role !== 'content' || name?.upos !== 'PROPN') return;
  if (title.kind === 'part' || isCapitalised(title)) return;
  name.kind = 'word';
  name.relate('appos');
  for (const part of rest) part.hangFrom(name);
}

/** Others call that name `nmod`. With no article it may be a possessor, as in Arabic or Malay. */
function apposeName(name: UdNode): void {
  const { parent, label, upos, position } = name;
  if (upos !== 'PROPN' || label !== 'nmod' || parent?.upos !== 'NOUN') return;
  if (position !== parent.position + 1 || hasFeature(name, 'Case', 'Gen')) return;
  if (parent.hasChild('det') && !hasAdposition(name)) name.relate('appos');
}

/** Takes in the modifiers just before a proper noun, for as long as they belong to the name. */
function extendName(draft: UdDraft, head: UdNode): void {
  if (head.role !== 'content' || head.kind === 'part') return;
  const members = new Set([head]);
  let start = head.position;
  for (; start > 0; start--) {
    const word = draft.words[start - 1];
    // A part of "Hong Kong Island" may hang from a word before it.
    const link = word.kind === 'part' && word.parent ? word.parent : word;
    if (link === head || !link.parent || !continuesName(link)) break;
    // In "the Social Welfare constituency" both words may hang from the noun.
    const sister = link.parent === head.parent && isAttribute(head) && isProper(link);
    if (!members.has(link.parent) && !sister) break;
    if (sister) link.hangFrom(head);
    members.add(word);
    word.kind = 'part';
  }
  // "Kowloon West".
  const next = draft.words.at(head.position + 1);
  if (next?.parent === head && next.label === 'nmod:unmarked' && isProper(next)) next.kind = 'part';
  joinAcrossAmpersand(draft, head);
  const title = draft.words[start - 1];
  const fullName = members.size > 1 || head.children.some(({ kind }) => kind === 'part');
  if (fullName && title?.parent === head && title.upos === 'NOUN' && isAttribute(title)) {
    for (const child of [...head.children])
      if (child.position < title.position) child.hangFrom(title);
    promote(draft, title, head);
    head.relate('appos');
    for (const child of head.childrenBy('conj')) if (child.upos !== 'PROPN') child.hangFrom(title);
  }
}

function isAttribute({ label }: UdNode): boolean {
  return label === 'compound' || label === 'compound:nn' || label === 'nmod:desc';
}

function continuesName(word: UdNode): boolean {
  if (word.role !== 'content' || word.childrenBy('conj').length > 0) return false;
  if (isProper(word)) return isAttribute(word) || word.relation === 'amod';
  if (word.token.source.xpos === 'JJ') return false;
  // "The United States". A sentence's first capital says nothing.
  return word.relation === 'amod' && word.position > 0 && isCapitalised(word);
}

function isCapitalised({ token }: UdNode): boolean {
  return /^\p{Lu}/u.test(token.form);
}

/** "Procter & Gamble". */
function joinAcrossAmpersand({ words }: UdDraft, name: UdNode): void {
  for (const other of name.childrenBy('conj'))
    if (other.upos === 'PROPN' && other.position === name.position + 2)
      if (words[name.position + 1].form === '&' && words[name.position + 1].relation === 'cc') {
        other.kind = 'part';
        other.relate('flat');
        words[name.position + 1].kind = 'part';
      }
}

/** The 3 heads "3 million", and the month "May 3" and "3 May", as in a Penn tree. */
function headNumberByFirstWord(draft: UdDraft, number: UdNode): void {
  const { parent } = number;
  if (number.relation !== 'compound' || parent?.upos !== 'NUM') return;
  if (number.upos !== 'NUM' && number.upos !== 'PROPN') return;
  const distance = parent.position - number.position;
  if ((number.upos === 'PROPN' ? Math.abs(distance) : distance) !== 1) return;
  if (parent.kind === 'part') return;
  if (number.role !== 'content' || parent.role !== 'content') return;
  promote(draft, number, parent);
  parent.relate('nummod');
  for (const child of [...parent.children]) child.hangFrom(number);
}
