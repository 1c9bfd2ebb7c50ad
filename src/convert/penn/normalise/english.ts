// Brings English trees from textbooks, and those without tags, to the Penn Treebank's labels.
import { ENGLISH_WORDS } from '../../../tagsets/lexicons.ts';
import { parseLabel } from '../../../tree/label.ts';
import { EMPTY_TAG, isLeaf, leaf, NO_TAG, nodesOf, phrase } from '../../../tree/tree.ts';
import type { Leaf, Tree } from '../../../tree/tree.ts';
import { readLabel } from './english-labels.ts';
import { rebuild } from './rebuild.ts';
import { regroup } from './regroup.ts';
import { retag } from './retag.ts';
import { guessTag, WORD, type Site } from './tagger.ts';

interface Changes {
  mappedLabels: boolean;
  guessedTags: boolean;
}

/** A label that means nothing to us stays. A parser's or a treebank's tree keeps its brackets. */
export function toPenn(tree: Tree, textbook: boolean): Changes & { tree: Tree } {
  const changes = { mappedLabels: false, guessedTags: false };
  const mapped = rebuild(tree, {
    word: (word, { parent }) => mapWord(word, parent, changes),
    phrase: (old, children) => mapPhrase(old, children, changes),
  });
  const tagged = retag(mapped, (word, site) => {
    const { tags } = readLabel(word.label);
    if (textbook && isUntagged(word) && ENGLISH_WORDS.ADV.has(word.word)) return 'RB';
    if (textbook && isUntagged(word) && opensVerbPhrase(site)) return guessTag(site, VERBS);
    return tags.length > 0 || isUntagged(word) ? guessTag(site, tags) : word.label;
  });
  if (textbook || nodesOf(tree).some(isProjection))
    return { tree: rebuild(tagged, { phrase: regroup }), ...changes };
  const [before, after] = [tree, tagged].map((top) => nodesOf(top).map(({ label }) => label));
  return { tree: before.join(' ') === after.join(' ') ? tree : tagged, ...changes };
}

/** A phrase of X-bar theory, and not just a Penn phrase in small letters. */
function isProjection({ label, word }: Tree): boolean {
  const { phrase: name } = readLabel(label);
  return word === null && name !== null && name !== label.toUpperCase();
}

const VERBS = readLabel('V').tags;

/** The tagger knows few verbs, but in a textbook a verb phrase does not start with a noun. */
function opensVerbPhrase({ form, parent, before, previousForm }: Site): boolean {
  const isFirst = before === '' || (before === WORD && isAdverb(previousForm));
  return parent === 'VP' && isFirst && /^\p{Ll}/u.test(form) && !isAdverb(form) && form !== 'to';
}

const isAdverb = (form: string): boolean => ENGLISH_WORDS.ADV.has(form) || /..[^fpr]ly$/.test(form);

function isUntagged(tree: Tree): boolean {
  return tree.label === NO_TAG && tree.word !== null;
}

function mapPhrase({ label }: Tree, children: Tree[], changes: Changes): Tree[] {
  // Over a word, PRN is a pronoun and no parenthesis.
  const isPronoun = /^prn$/i.test(label) && children.length === 1 && isUntagged(children[0]);
  if (isPronoun) return [phrase('NP', [{ ...children[0], label: 'PRON' }])];
  const { phrase: name, tags, penn } = readLabel(label);
  if (penn === null && (name !== null || tags.length > 0)) changes.mappedLabels = true;
  // [N ice cream] is two nouns.
  if (tags.length > 0 && children.some(isUntagged) && children.every(isLeaf))
    return children.map((word) => (isUntagged(word) ? { ...word, label } : word));
  // [Aux [Modal will]] is a word, and [Aux [Modal will] [Perf have]] two.
  const wrapsWords = children.length === 1 || (tags.includes('MD') && children.every(isLeaf));
  if (penn === null && tags.length > 0 && wrapsWords) return children;
  const { base } = parseLabel(name ?? '');
  if (base === 'FIELD') return children;
  const coordinates = base === 'CONJUNCT' || (base === 'CONJP' && penn === null);
  if (!coordinates && base !== 'X') return [phrase(name ?? label, children)];
  // A ConjP or an ApplP is what its complement is. With no first conjunct, it is part of its parent.
  const complement = children.findLast((child) => !isLeaf(child));
  if (!complement || (coordinates && readLabel(children[0].label).tags.includes('CC')))
    return children;
  return [phrase(parseLabel(complement.label).base + (name ?? '').slice(base.length), children)];
}

/** A word keeps its word class for now: a tag is chosen from it once its phrase has a Penn name. */
function mapWord(word: Leaf, parent: Tree, changes: Changes): Tree {
  const { label } = word;
  const { phrase: name, tags, penn } = readLabel(label);
  if (penn === 'tag') return word;
  if (tags.length > 0) {
    changes.mappedLabels = true;
    return word;
  }
  if (name === null && label !== NO_TAG) return word;
  changes.guessedTags = true;
  const bare = leaf(
    isEmptyElement(word.word, name ?? parent.label) ? EMPTY_TAG : NO_TAG,
    word.word,
  );
  if (name === null) return bare;
  // [NP Mary] is a phrase over a word with no tag.
  return mapPhrase(word, [bare], changes)[0];
}

/** The forms that are no words even in a treebank without tags. */
const TRACE = /^(\*([A-Z?]+\*)?(-\d+)?|[∅Øø]|PRO|t_\w)$/;

function isEmptyElement(word: string, parent: string): boolean {
  return TRACE.test(word) || (word === '0' && /^(SBAR|WH)/.test(parent));
}
