import { LIMITS, REFUSALS } from '../../../base/limits.ts';
import { NO_TAG, EMPTY_TAG, leaf, leavesOf, phrase, type Tree } from '../../../tree/tree.ts';
import type { Fault } from './found.ts';
import { baseOf, isKnown, isPhrase, isShaped, isTag, isWrapper } from './labels.ts';
import { readWord, splitTags } from './leaves.ts';
import { detached } from './plain.ts';
import type { BracketToken, Tokens } from './token.ts';

export interface Built {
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

class Builder {
  id: string | undefined;
  readonly comments: string[] = [];
  fault: Fault | null = null;
  readonly open: Frame[];
  private readonly square: boolean;
  private readonly forest: boolean;

  constructor(tokens: Tokens, square: boolean) {
    this.open = [{ opener: tokens[0], children: [], nested: false }];
    this.square = square;
    this.forest = square && isForest(tokens);
  }

  add(next: BracketToken, following: BracketToken | undefined): void {
    const top = this.open[this.open.length - 1];
    if (next.kind === 'open') this.open.push({ opener: next, children: [], nested: false });
    else if (next.kind === 'word') top.children.push(readWord(next.text, top.opener.text));
    else {
      this.open.pop();
      const parent = this.open[this.open.length - 1];
      const only = parent.children.length === 0 && following?.kind === 'close';
      for (const node of this.nodesOf(top, next, parent, only)) parent.children.push(node);
      parent.nested = true;
    }
  }

  /** What a bracket adds to its parent: most often one node. */
  private nodesOf(
    frame: Frame,
    closer: BracketToken,
    parent: Frame,
    only: boolean,
  ): readonly Tree[] {
    const { opener, children } = frame;
    const label = detached(closer.text || opener.text);
    if (closer.text !== '' && closer.text !== opener.text && opener.text !== '')
      children.unshift(readWord(opener.text, label));
    if (children.length === 0) return frame.nested ? [] : this.childless(opener, parent);
    if (this.takeRemark(label, children)) return [];
    if (this.open.length > 1) {
      if (TRANSPARENT.test(label)) return children;
      if (this.holdsOnlyWords(frame, label, parent, only))
        return [readWord(label, ''), ...children];
    }
    if (isPhrase(label) || isWrapper(label) || !children.every(isBare)) {
      const isTrace = children.length === 1 && children[0].label === EMPTY_TAG && isTag(label);
      return isTrace ? children : [phrase(label, children)];
    }
    const words = children.map((child) => child.word ?? '');
    const tag = UNKNOWN.test(label) ? NO_TAG : /^-none-$/i.test(label) ? EMPTY_TAG : label;
    // Stanford's tokeniser keeps “1 1/2” as one word.
    if (tag === 'CD' && !this.square) return [leaf(tag, words.join('\u00a0'))];
    if (words.length === 1 || isTag(label)) return words.map((word) => leaf(tag, word));
    return [phrase(label, children)];
  }

  /** forest gives words brackets of their own: `[NP [the old dog]]`. */
  private holdsOnlyWords(frame: Frame, label: string, parent: Frame, only: boolean): boolean {
    if (!this.forest || frame.nested) return false;
    if (only && isTag(parent.opener.text) && !isShaped(label)) return true;
    return /^(a|in|to)$/.test(label) || (/^(\p{Ll}|The$|An$)/u.test(label) && !isShaped(label));
  }

  private childless(opener: BracketToken, parent: Frame): Tree[] {
    const { text } = opener;
    const underTag = isTag(parent.opener.text) && !parent.nested;
    const isLabel = isKnown(text) && /^\p{Lu}/u.test(text) && !/^[AI]$|^(In|To)$/.test(text);
    // Floresta writes a punctuation mark with no tag: `(.)`.
    if (text !== '' && (underTag || /^\p{P}+$/u.test(text) || (this.square && !isLabel)))
      return [readWord(text, parent.opener.text)];
    // Textbooks draw empty positions. In a treebank they are slips.
    if (!this.square)
      this.fault ??= {
        cause: `“(${text.slice(0, 40)})” needs a label and a word.`,
        at: opener.start,
      };
    return [];
  }

  private takeRemark(label: string, children: readonly Tree[]): boolean {
    const outermost = this.open.every(({ opener }, i) => i === 0 || isWrapper(opener.text));
    const isId = label === 'ID' && outermost && this.open.length > 1;
    if (
      !isId &&
      !(REMARKS.test(label) && (outermost || label !== 'CODE' || children.every(isBare)))
    )
      return false;
    const text = leavesOf(phrase(label, children))
      .map(({ word }) => word)
      .join(' ');
    if (isId) this.id = text;
    else this.comments.push(text);
    return true;
  }
}

/** The first limit that the tokens pass by their brackets alone. */
export function nestingFault(tokens: Tokens): Fault | null {
  let depth = isWrapper(tokens[0].text) ? -1 : 0;
  for (const { kind, start } of tokens) {
    if (kind === 'close') depth--;
    else if (kind === 'open' && ++depth > LIMITS.nesting)
      return { cause: REFUSALS.nesting, at: start };
  }
  return null;
}

/** Makes a tree of balanced tokens. A word without a tag gets the tag `NO_TAG`. */
export function build(tokens: Tokens, square: boolean): Built | Fault {
  const builder = new Builder(tokens, square);
  splitTags(tokens).forEach((next, i, all) => builder.add(next, all.at(i + 1)));
  const { fault, id, comments } = builder;
  if (fault) return fault;
  const { children } = builder.open[0];
  if (children.length === 0 && comments.length > 0) return { tree: null, id, comments };
  const tree = children.length === 1 ? children[0] : phrase(baseOf(tokens[0].text), children);
  const words = leavesOf(tree).length;
  if (words === 0 || isSkeleton(tokens)) return { cause: NO_WORDS, at: tokens[0].start };
  if (words > LIMITS.words) return { cause: REFUSALS.words, at: tokens[0].start };
  return { tree, id, comments };
}
