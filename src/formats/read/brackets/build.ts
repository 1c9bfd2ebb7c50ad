import { LIMITS, REFUSALS } from '../../../base/limits.ts';
import { NO_TAG, EMPTY_TAG, leaf, leavesOf, phrase, type Tree } from '../../../tree/tree.ts';
import type { Fault } from './found.ts';
import { baseOf, isKnown, isPhrase, isShaped, isTag, isWrapper } from './labels.ts';
import { readWord, splitTags } from './leaves.ts';
import { detached } from './plain.ts';
import type { BracketToken, Tokens } from './token.ts';

interface Built {
  /** Null if the brackets hold only remarks, such as a speaker's code. */
  readonly tree: Tree | null;
  /** From CorpusSearch's ID node. */
  readonly id?: string;
  readonly comments: readonly string[];
}

interface Frame {
  readonly opener: BracketToken;
  children: Tree[];
  /** Whether any child was a bracket. */
  nested: boolean;
}

/** The nodes that make a tree binary, `@NP` and `NP|<JJ-NN>`, and CorpusSearch's around a word. */
const TRANSPARENT = /^@.|\|<|^(ORTHO)?$/;
const UNKNOWN = /^(_|UNK|\?)$/;
const REMARKS = /^(CODE|METADATA|COMMENT)$/;

export const NO_WORDS = 'The tree has no words.';

/** A diagram of categories alone: `[A [B] [C]]`. */
const isSkeleton = (tokens: Tokens): boolean =>
  tokens.every(({ kind, text }) => kind !== 'word' && /^(\p{Lu}['’′]*P?)?$/u.test(text));

const isBare = (node: Tree): boolean => node.label === NO_TAG;

/** Whether words have brackets of their own, so that a label unlike a category is a word. */
function isForest(tokens: Tokens): boolean {
  const shape = tokens
    .map(({ kind, text }) =>
      kind !== 'open' ? kind[0] : isWrapper(text) ? 'W' : isShaped(text) ? 'C' : '?',
    )
    .join('');
  // Some such bracket holds nothing more, or each is all that its category holds.
  return (
    /^W*C/.test(shape) && (shape.includes('?c') || !shape.replace(/C\?w+cc/g, '').includes('?'))
  );
}

/** forest gives words brackets of their own: `[NP [the old dog]]`. */
function holdsOnlyWords(label: string, parent: Frame, only: boolean): boolean {
  if (only && isTag(parent.opener.text) && !isShaped(label)) return true;
  return /^(a|in|to)$/.test(label) || (/^(\p{Ll}|The$|An$)/u.test(label) && !isShaped(label));
}

/** Whether a bracket that holds only this is a word. Floresta writes a mark with no tag: `(.)`. */
function isLoneWord(text: string, parent: Frame, square: boolean): boolean {
  const underTag = isTag(parent.opener.text) && !parent.nested;
  const isLabel = isKnown(text) && /^\p{Lu}/u.test(text) && !/^[AI]$|^(In|To)$/.test(text);
  return text !== '' && (underTag || /^\p{P}+$/u.test(text) || (square && !isLabel));
}

/** A phrase, or the words under a tag. */
function labelled(label: string, children: readonly Tree[], square: boolean): readonly Tree[] {
  if (isPhrase(label) || isWrapper(label) || !children.every(isBare)) {
    const isTrace = children.length === 1 && children[0].label === EMPTY_TAG && isTag(label);
    return isTrace ? children : [phrase(label, children)];
  }
  const words = children.map((child) => child.word ?? '');
  const tag = UNKNOWN.test(label) ? NO_TAG : /^-none-$/i.test(label) ? EMPTY_TAG : label;
  // Stanford's tokeniser keeps “1 1/2” as one word.
  if (tag === 'CD' && !square) return [leaf(tag, words.join('\u00a0'))];
  if (words.length === 1 || isTag(label)) return words.map((word) => leaf(tag, word));
  return [phrase(label, children)];
}

/** Makes a tree of balanced tokens. A word without a tag gets the tag `NO_TAG`. */
export function build(tokens: Tokens, square: boolean): Built | Fault {
  const forest = square && isForest(tokens);
  const open: Frame[] = [{ opener: tokens[0], children: [], nested: false }];
  const comments: string[] = [];
  let id: string | undefined;

  function takeRemark(label: string, children: readonly Tree[]): boolean {
    if (label !== 'ID' && !REMARKS.test(label)) return false;
    const outermost = open.every(({ opener }, i) => i === 0 || isWrapper(opener.text));
    if (label === 'ID' && !(outermost && open.length > 1)) return false;
    if (label === 'CODE' && !outermost && !children.every(isBare)) return false;
    const words = leavesOf(phrase(label, children)).map(({ word }) => word);
    if (label === 'ID') id = words.join(' ');
    else comments.push(words.join(' '));
    return true;
  }

  const all = splitTags(tokens);
  for (const [i, next] of all.entries()) {
    const { opener, children, nested } = open[open.length - 1];
    if (next.kind === 'open') open.push({ opener: next, children: [], nested: false });
    if (next.kind === 'word') children.push(readWord(next.text, opener.text));
    if (next.kind !== 'close') continue;
    open.pop();
    const [parent, inner] = [open[open.length - 1], open.length > 1];
    const only = parent.children.length === 0 && all.at(i + 1)?.kind === 'close';
    const label = detached(next.text || opener.text);
    if (label !== opener.text && opener.text !== '') children.unshift(readWord(opener.text, label));
    if (children.length === 0 && !nested) {
      if (isLoneWord(label, parent, square))
        parent.children.push(readWord(label, parent.opener.text));
      // Textbooks draw empty positions. In a treebank they are slips.
      else if (!square)
        return { cause: `“(${label.slice(0, 40)})” needs a label and a word.`, at: opener.start };
    } else if (children.length > 0 && !takeRemark(label, children)) {
      const areWords = forest && !nested && holdsOnlyWords(label, parent, only);
      const kept = inner && TRANSPARENT.test(label) ? children : null;
      const nodes = inner && areWords ? [readWord(label, ''), ...children] : null;
      for (const node of kept ?? nodes ?? labelled(label, children, square))
        parent.children.push(node);
    }
    parent.nested = true;
  }
  const { children } = open[0];
  if (children.length === 0 && comments.length > 0) return { tree: null, id, comments };
  const tree = children.length === 1 ? children[0] : phrase(baseOf(tokens[0].text), children);
  const words = leavesOf(tree).length;
  if (words === 0 || isSkeleton(tokens)) return { cause: NO_WORDS, at: tokens[0].start };
  if (words > LIMITS.words) return { cause: REFUSALS.words, at: tokens[0].start };
  return { tree, id, comments };
}
