// Brings trees from textbooks, and trees without tags, to the Penn Treebank's labels.
import { EMPTY_TAG, isLeaf, leaf, phrase, type Leaf, type Tree } from '../tree/tree.ts';
import { kindOf } from './kinds.ts';
import { retag } from './retag.ts';
import { guessTag } from './tagger.ts';
import { meaningOf } from './textbook-labels.ts';

/** The label of a word that came without a tag. */
export const UNTAGGED = '?';

export interface Normalised {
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
  const parts = mapLabels(tree, '', changes);
  const tagged = retag(parts.length === 1 ? parts[0] : phrase('X', parts), (word, site) => {
    const { tags } = meaningOf(word.label);
    return tags.length > 0 || word.label === UNTAGGED ? guessTag(site, tags) : word.label;
  });
  return { tree: changes.mappedLabels ? regroup(tagged) : tagged, ...changes };
}

function isPenn(tree: Tree): boolean {
  const { penn, phrase, tags } = meaningOf(tree.label);
  const unknown = phrase === null && tags.length === 0;
  if (tree.word !== null) return penn === 'tag' || (unknown && tree.label !== UNTAGGED);
  if (penn === null && !unknown) return false;
  for (const child of tree.children) if (!isPenn(child)) return false;
  return true;
}

function isUntagged(tree: Tree): boolean {
  return tree.label === UNTAGGED;
}

/** What takes the node's place. Words keep their word class, from which a tag is chosen later. */
function mapLabels(tree: Tree, parent: string, changes: Changes): Tree[] {
  if (isLeaf(tree)) return [mapWord(tree, parent, changes)];
  const { phrase: name, tags, transparent, penn } = meaningOf(tree.label);
  // [N ice cream] is two nouns.
  const words = tags.length > 0 && tree.children.every(isUntagged);
  const children: Tree[] = [];
  for (const child of tree.children) {
    const part = words ? { ...child, label: tree.label } : child;
    for (const mapped of mapLabels(part, tree.label, changes)) children.push(mapped);
  }
  if (penn === null && (name !== null || tags.length > 0)) changes.mappedLabels = true;
  // [Aux [Modal will]] is a word.
  const wrapsWord = penn === null && tags.length > 0 && children.length === 1;
  return words || transparent || wrapsWord ? children : [phrase(name ?? tree.label, children)];
}

function mapWord(word: Leaf, parent: string, changes: Changes): Tree {
  const { phrase: name, tags, penn } = meaningOf(word.label);
  if (penn === 'tag') return word;
  if (tags.length > 0) {
    changes.mappedLabels = true;
    return SILENT_HEAD.test(word.word) ? leaf(EMPTY_TAG, word.word) : word;
  }
  if (name === null && word.label !== UNTAGGED) return word;
  changes.guessedTags = true;
  const bare = leaf(isEmptyElement(word.word, name ?? parent) ? EMPTY_TAG : UNTAGGED, word.word);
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

/** Undoes the two analyses of X-bar theory that would give other blocks than the Penn Treebank's. */
function regroup(tree: Tree): Tree {
  if (isLeaf(tree)) return tree;
  const children: Tree[] = [];
  for (const child of tree.children) children.push(regroup(child));
  const last = children.length - 1;
  // [DP John [D 's] book]: the clitic goes with the possessor.
  if (last > 1 && children[1].label === 'POS' && children[0].label === 'NP')
    return phrase(tree.label, [phrase('NP', children.slice(0, 2)), ...children.slice(2)]);
  // [CP [C did] [TP Mary say]]: the auxiliary goes with its verb.
  if (
    tree.label === 'SBAR' &&
    last > 0 &&
    kindOf(children[last - 1].label).verb &&
    children[last].label === 'S'
  )
    return phrase('SQ', [...children.slice(0, last), ...children[last].children]);
  return phrase(tree.label, children);
}
