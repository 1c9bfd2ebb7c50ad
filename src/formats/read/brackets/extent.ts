// Where a tree ends. That is where its brackets balance, unless it plainly runs into the next tree
// on the way. With a bracket too few it must not swallow its neighbours, and with one too many it
// must not fall into pieces.
import { LIMITS } from '../../../base/limits.ts';
import { isClause, isPhrase, isTag, isWrapper } from './labels.ts';
import { matchAt, widthOf, type BracketToken, type Tokens, type TokenStream } from './token.ts';

export interface Extent {
  readonly tokens: Tokens;
  /** Openers less closers. */
  readonly surplus: number;
  /** How far the text was looked at to decide. */
  readonly reach: number;
}

/** A longer tree is not followed to its end. */
export const MAX_TOKENS = 100 * LIMITS.words;
/** How far a tree is followed past the place where it may have been cut. */
const MAX_DOUBTFUL_TOKENS = 8 * LIMITS.words;
/** So many roots at the margin are a row of unclosed trees. */
const MAX_ROOTS = 12;
const MAX_STRAYS = 20;
const FINAL = /^[.?!。]$/;
/** A clause may follow these within a sentence. */
const CONNECTIVE = /^([,;:“‘"]|``?|--|and|or|but|so|that)$/i;
/** The last words of a bracket, and not a numbered line. */
const LAST_WORDS = /(?!\w{1,3}\) )[^([\t\n)\]]*[)\]]/y;

/**
 * `margin` is the indent of the tree's first line, or -1 where lines mean nothing. `enclosed`: a
 * bracket was opened before the tree, so a further closer is no fault.
 */
export function findExtent(
  text: string,
  source: TokenStream,
  margin: number,
  enclosed: boolean,
): Extent {
  const tokens: BracketToken[] = [];
  let [depth, roots, reach, lastWord] = [0, 0, 0, ''];
  let [bareWords, hasPredicate] = [false, false];
  /** The tree has lost its indentation, and has its lines at the margin. */
  let unindented = false;
  /** Where the tree ends if it never balances. */
  let cut: { length: number; depth: number; firm: boolean } | undefined;

  const last = (): BracketToken => tokens[tokens.length - 1];
  const isRoot = (label: string): boolean =>
    isWrapper(label) || isClause(label) || label === tokens[0].text;

  function pull(): BracketToken | null {
    const { value } = source.next();
    reach = value ? value.end : text.length;
    return value && value.kind !== 'stop' ? value : null;
  }

  function add(next: BracketToken): void {
    if (next.kind === 'word') {
      bareWords ||= last().kind !== 'open' || isPhrase(last().text);
      lastWord = next.text;
    } else depth += next.kind === 'open' ? 1 : -1;
    tokens.push(next);
    if (next.kind === 'open' && next.text === 'VP')
      hasPredicate ||= depth <= (isWrapper(tokens[0].text) ? 3 : 2);
  }

  function placeOf(next: BracketToken): { gap: string; atMargin: boolean; blank: boolean } {
    const gap = text.slice(last().end, next.start);
    const lineStart = gap.lastIndexOf('\n') + 1;
    const atMargin = lineStart > 0 && widthOf(gap.slice(lineStart)) <= margin;
    return { gap, atMargin, blank: lineStart > 1 && /\n\s*\n/.test(gap) };
  }

  function mayEnd(firm: boolean): void {
    cut ??= { length: tokens.length, depth, firm };
    cut.firm ||= firm;
  }

  /** Whether the open tree cannot go on with this token. If it merely may not, that is its cut. */
  function endsBefore(next: BracketToken): boolean {
    if (margin < 0 || tokens.length === 0 || next.kind === 'close') return false;
    const { gap, atMargin, blank } = placeOf(next);
    const afterCloser = last().kind === 'close';
    if (next.kind === 'word') {
      if (!atMargin && !(afterCloser && (gap.includes('\t') || next.text === '|||'))) return false;
      if (atMargin || !bareWords) mayEnd(afterCloser || blank);
      const foreign = !bareWords || (atMargin && (blank || /^(#|-?\d)/.test(next.text)));
      return afterCloser && foreign && !matchAt(LAST_WORDS, text, next.start);
    }
    if (atMargin) return endsBeforeLine(next.text, blank);
    if (gap.includes('\n')) unindented = false;
    if (/^(ROOT|TOP|S1)$/.test(next.text) && tokens.length > 1) mayEnd(true);
    return false;
  }

  function endsBeforeLine(label: string, blank: boolean): boolean {
    const wrapped = isWrapper(tokens[0].text);
    const afterEnd = blank || FINAL.test(lastWord);
    unindented ||= lastWord === '';
    if (/^(|V?ROOT)$/.test(label) || (wrapped && label === tokens[0].text)) {
      mayEnd(true);
      return !wrapped || tokens.length > 1;
    }
    if (wrapped || !isRoot(label)) {
      // A tag, or the predicate that a clause lacks, shows the lines so far to be all this tree's.
      const lacksOne = unindented || (!hasPredicate && (wrapped || isClause(tokens[0].text)));
      const inner = !blank && (isTag(label) || (/^VP/i.test(label) && lacksOne && !afterEnd));
      if (!inner) mayEnd(afterEnd);
      else if (!cut?.firm) [cut, unindented] = [undefined, true];
      return false;
    }
    const afterWholeTree = cut?.firm === true && cut.depth === depth;
    mayEnd(true);
    if (unindented) return afterEnd && ++roots > MAX_ROOTS;
    return afterEnd || afterWholeTree || ++roots > MAX_ROOTS;
  }

  /** Whether a token after the balanced tree may be a part of it that a closer too many cut off. */
  function mayBeStray(next: BracketToken, inBracket: boolean): boolean {
    const { gap, atMargin, blank } = placeOf(next);
    if (blank || next.kind === 'close') return !blank;
    if (atMargin && !(unindented && next.kind === 'open')) return false;
    if (inBracket) return true;
    if (next.kind === 'word') return bareWords && (gap.includes('\n') || FINAL.test(next.text));
    const goesOn = !hasPredicate || gap.includes('\n') || CONNECTIVE.test(lastWord);
    return !isWrapper(next.text) && ((goesOn && !FINAL.test(lastWord)) || !isRoot(next.text));
  }

  for (let next; (depth > 0 || tokens.length === 0) && (next = pull()); add(next))
    if (tokens.length > (cut ? cut.length + MAX_DOUBTFUL_TOKENS : MAX_TOKENS) || endsBefore(next))
      break;
  if (depth > 0)
    return { tokens: tokens.slice(0, cut?.length), surplus: cut?.depth ?? depth, reach };

  // Closers past a balanced tree may show it to have closed too early.
  let [length, floor, strays] = [tokens.length, 0, 0];
  for (let next; !enclosed && length > 0 && tokens.length <= MAX_TOKENS && (next = pull());) {
    if (depth === floor && ++strays > MAX_STRAYS && next.kind !== 'close') break;
    if (margin >= 0 && !mayBeStray(next, depth > floor)) break;
    add(next);
    if (depth < floor) [floor, length] = [depth, tokens.length];
  }
  return { tokens: tokens.slice(0, length), surplus: floor, reach };
}
