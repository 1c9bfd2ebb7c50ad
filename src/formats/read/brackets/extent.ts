// Where a tree ends. That is where its brackets balance, unless it plainly runs into the next tree
// on the way. With a bracket too few it must not swallow its neighbours, and with one too many it
// must not fall into pieces.
import { LIMITS } from '../../../base/limits.ts';
import { isClause, isPhrase, isTag, isWrapper } from './labels.ts';
import { indentOf, matchAt, type BracketToken, type Tokens } from './token.ts';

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
/** The last words of a bracket, and not a numbered line. */
const LAST_WORDS = /(?!\w{1,3}\) )[^([\t\n)\]]*[)\]]/y;

class Walk {
  readonly tokens: BracketToken[] = [];
  depth = 0;
  /** Where the tree ends if it never balances. */
  cut: { length: number; depth: number; firm: boolean } | undefined;
  private roots = 0;
  private lastWord = '';
  private bareWords = false;
  private hasPredicate = false;
  /** The tree has lost its indentation, and has its lines at the margin. */
  private unindented = false;
  private readonly text: string;
  private readonly margin: number;

  constructor(text: string, margin: number) {
    this.text = text;
    this.margin = margin;
  }

  private get last(): BracketToken {
    return this.tokens[this.tokens.length - 1];
  }

  add(next: BracketToken): void {
    if (next.kind === 'word') {
      this.bareWords ||= this.last.kind !== 'open' || isPhrase(this.last.text);
      this.lastWord = next.text;
    } else this.depth += next.kind === 'open' ? 1 : -1;
    this.tokens.push(next);
    if (next.kind === 'open' && next.text === 'VP')
      this.hasPredicate ||= this.depth <= (isWrapper(this.tokens[0].text) ? 3 : 2);
  }

  /** Whether the open tree cannot go on with this token. If it merely may not, that is its cut. */
  endsBefore(next: BracketToken): boolean {
    if (this.tokens.length === 0 || next.kind === 'close') return false;
    const { gap, atMargin, blank } = this.placeOf(next);
    const afterCloser = this.last.kind === 'close';
    if (next.kind === 'word') {
      if (!atMargin && !(afterCloser && (gap.includes('\t') || next.text === '|||'))) return false;
      if (atMargin || !this.bareWords) this.mayEnd(afterCloser || blank);
      const foreign = !this.bareWords || (atMargin && (blank || /^(#|-?\d)/.test(next.text)));
      return afterCloser && foreign && !matchAt(LAST_WORDS, this.text, next.start);
    }
    if (atMargin) return this.endsBeforeLine(next.text, blank);
    if (gap.includes('\n')) this.unindented = false;
    if (/^(ROOT|TOP|S1)$/.test(next.text) && this.tokens.length > 1) this.mayEnd(true);
    return false;
  }

  /** Whether a token after the balanced tree may be a part of it that a closer too many cut off. */
  mayBeStray(next: BracketToken, inBracket: boolean): boolean {
    const { gap, atMargin, blank } = this.placeOf(next);
    if (blank || next.kind === 'close') return !blank;
    if (atMargin && !(this.unindented && next.kind === 'open')) return false;
    if (inBracket) return true;
    if (next.kind === 'word')
      return this.bareWords && (gap.includes('\n') || FINAL.test(next.text));
    const complete = this.hasPredicate || FINAL.test(this.lastWord);
    return !isWrapper(next.text) && !(complete && this.isRoot(next.text));
  }

  private endsBeforeLine(label: string, blank: boolean): boolean {
    const { text: root } = this.tokens[0];
    const wrapped = isWrapper(root);
    const afterEnd = blank || FINAL.test(this.lastWord);
    this.unindented ||= this.lastWord === '';
    if (/^(|V?ROOT)$/.test(label) || (wrapped && label === root)) {
      this.mayEnd(true);
      return !wrapped || this.tokens.length > 1;
    }
    if (wrapped || !this.isRoot(label)) {
      // No tree begins with a tag or a predicate, so the lines so far were all this one's.
      const inner = !blank && (isTag(label) || (/^VP/i.test(label) && !afterEnd));
      if (!inner) this.mayEnd(afterEnd);
      else if (!this.cut?.firm) [this.cut, this.unindented] = [undefined, true];
      return false;
    }
    const afterWholeTree = this.cut?.firm === true && this.cut.depth === this.depth;
    this.mayEnd(true);
    if (this.unindented) return afterEnd && ++this.roots > MAX_ROOTS;
    return afterEnd || afterWholeTree || ++this.roots > MAX_ROOTS;
  }

  private isRoot(label: string): boolean {
    return isWrapper(label) || isClause(label) || label === this.tokens[0].text;
  }

  private mayEnd(firm: boolean): void {
    this.cut ??= { length: this.tokens.length, depth: this.depth, firm };
    this.cut.firm ||= firm;
  }

  private placeOf(next: BracketToken): { gap: string; atMargin: boolean; blank: boolean } {
    const gap = this.text.slice(this.last.end, next.start);
    const indent = indentOf(gap);
    const onNewLine = indent >= 0 && this.margin >= 0;
    return {
      gap,
      atMargin: onNewLine && indent <= this.margin,
      blank: onNewLine && /\n\s*\n/.test(gap),
    };
  }
}

/**
 * `margin` is the indent of the tree's first line, or -1 where lines mean nothing. `enclosed`: a
 * bracket was opened before the tree, so a further closer is no fault.
 */
export function findExtent(
  text: string,
  source: Iterable<BracketToken>,
  margin: number,
  enclosed: boolean,
): Extent {
  const rest = source[Symbol.iterator]();
  const walk = new Walk(text, margin);
  let step = rest.next();
  for (; !step.done && step.value.kind !== 'stop'; step = rest.next()) {
    const limit = walk.cut ? walk.cut.length + MAX_DOUBTFUL_TOKENS : MAX_TOKENS;
    if (walk.tokens.length > limit || (margin >= 0 && walk.endsBefore(step.value))) break;
    walk.add(step.value);
    if (walk.depth > 0) continue;
    const whole = { tokens: walk.tokens, surplus: 0, reach: step.value.end };
    return enclosed ? whole : withStrays(walk, rest, margin < 0, text.length);
  }
  const tokens = walk.tokens.slice(0, walk.cut?.length);
  const reach = step.done ? text.length : step.value.end;
  const surplus = (walk.cut ?? walk).depth;
  return { tokens, surplus, reach };
}

/** Looks past a balanced tree for closers that show it to have closed too early. */
function withStrays(
  walk: Walk,
  rest: Iterator<BracketToken>,
  takeAll: boolean,
  end: number,
): Extent {
  let [length, floor, strays] = [walk.tokens.length, 0, 0];
  let step = rest.next();
  for (; !step.done && step.value.kind !== 'stop'; step = rest.next()) {
    const next = step.value;
    if (walk.depth === floor && ++strays > MAX_STRAYS && next.kind !== 'close') break;
    if (walk.tokens.length > MAX_TOKENS) break;
    if (!takeAll && !walk.mayBeStray(next, walk.depth > floor)) break;
    walk.add(next);
    if (walk.depth < floor) [floor, length] = [walk.depth, walk.tokens.length];
  }
  const reach = step.done ? end : step.value.end;
  return { tokens: walk.tokens.slice(0, length), surplus: floor, reach };
}
