// Brings trees from textbooks, and trees without tags, to the Penn Treebank's labels.
import { EMPTY_TAG, leaf, NO_TAG, phrase, type Leaf, type Tree } from '../../tree/tree.ts';
import { kindOf } from './kinds.ts';
import { rebuild } from './rebuild.ts';
import { retag } from './retag.ts';
import { guessTag } from './tagger.ts';
import { readLabel } from './textbook-labels.ts';

interface Normalised {
  readonly tree: Tree;
  readonly mappedLabels: boolean;
  readonly guessedTags: boolean;
}

interface Changes {
  mappedLabels: boolean;
  guessedTags: boolean;
}

/** A Penn tree is returned as it is, and a label that means nothing to us stays. */
export function normalise(tree: Tree): Normalised {
  const changes = { mappedLabels: false, guessedTags: false };
  if (isPenn(tree)) return { tree, ...changes };
  const mapped = rebuild(tree, {
    word: (word, { parent }) => mapWord(word, parent, changes),
    phrase: (old, children) => mapPhrase(old, children, changes),
  });
  const tagged = retag(mapped, (word, site) => {
    const { tags } = readLabel(word.label);
    return tags.length > 0 || isUntagged(word) ? guessTag(site, tags) : word.label;
  });
  const regrouped = changes.mappedLabels ? rebuild(tagged, { phrase: regroup }) : tagged;
  return { tree: regrouped, ...changes };
}

function isPenn(tree: Tree): boolean {
  const stack = [tree];
  for (let node = stack.pop(); node; node = stack.pop()) {
    const { penn, phrase, tags } = readLabel(node.label);
    if (penn === null && (phrase !== null || tags.length > 0 || isUntagged(node))) return false;
    if (penn === 'phrase' && node.word !== null) return false;
    for (let i = 0; i < node.children.length; i++) stack.push(node.children[i]);
  }
  return true;
}

function isUntagged(tree: Tree): boolean {
  return tree.label === NO_TAG && tree.word !== null;
}

function mapPhrase({ label }: Tree, children: Tree[], changes: Changes): Tree[] {
  const { phrase: name, tags, transparent, penn } = readLabel(label);
  if (penn === null && (name !== null || tags.length > 0)) changes.mappedLabels = true;
  // [N ice cream] is two nouns.
  if (tags.length > 0 && children.every(isUntagged))
    return children.map((word) => ({ ...word, label }));
  // [Aux [Modal will]] is a word.
  const wrapsWord = penn === null && tags.length > 0 && children.length === 1;
  return transparent || wrapsWord ? children : [phrase(name ?? label, children)];
}

/** A word keeps its word class for now: a tag is chosen from it once its phrase has a Penn name. */
function mapWord(word: Leaf, parent: Tree, changes: Changes): Tree {
  const { phrase: name, tags, penn } = readLabel(word.label);
  if (penn === 'tag') return word;
  if (tags.length > 0) {
    changes.mappedLabels = true;
    return SILENT_HEAD.test(word.word) ? leaf(EMPTY_TAG, word.word) : word;
  }
  if (name === null && word.label !== NO_TAG) return word;
  changes.guessedTags = true;
  const bare = leaf(
    isEmptyElement(word.word, name ?? parent.label) ? EMPTY_TAG : NO_TAG,
    word.word,
  );
  if (name === null) return bare;
  // [NP Mary] is a phrase over a word with no tag.
  if (penn === null) changes.mappedLabels = true;
  return phrase(name, [bare]);
}

/** Null heads and the features that stand for tense: ∅, [+past], -ed. */
const SILENT_HEAD = /^([∅Øø]|\[?[+±-](past|pres|pst|fin|tense|wh|q|ed|s)\]?|PAST|PRES|t_\w)$/;
const TRACE = /^(\*([A-Z?]+\*)?(-\d+)?|[∅Øø]|PRO|t_\w)$/;

function isEmptyElement(word: string, parent: string): boolean {
  return TRACE.test(word) || (word === '0' && /^(SBAR|WH)/.test(parent));
}

/** Undoes the two analyses of X-bar theory that would give other blocks than Penn's. */
function regroup({ label }: Tree, children: Tree[]): Tree[] {
  const last = children.length - 1;
  // [DP John [D 's] book]: the clitic goes with the possessor.
  if (last > 1 && children[1].label === 'POS' && children[0].label === 'NP')
    return [phrase(label, [phrase('NP', children.slice(0, 2)), ...children.slice(2)])];
  // [CP [C did] [TP Mary say]]: the auxiliary goes with its verb.
  const inverted =
    last > 0 && kindOf(children[last - 1].label).verb && children[last].label === 'S';
  if (label === 'SBAR' && inverted)
    return [phrase('SQ', [...children.slice(0, last), ...children[last].children])];
  return [phrase(label, children)];
}
