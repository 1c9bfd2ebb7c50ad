// Where a tree ends. With sound brackets that is where they balance. With a bracket too few, the
// tree must not swallow its neighbours; with one too many, it must not fall into pieces.
import { LIMITS } from '../../../base/limits.ts';
import { isClause, isPhrase, isTag, isWrapper } from './labels.ts';
import { indentOf, type Token } from './token.ts';

export interface Extent {
  readonly tokens: readonly Token[];
  /** Openers less closers. */
  readonly surplus: number;
  /** How far the text was looked at to decide. */
  readonly reach: number;
  /** It is too large to follow to its end. */
  readonly endless: boolean;
}

interface Surroundings {
  /** Of the tree's first line. Null where lines mean nothing, as in a table. */
  readonly indent: number | null;
  /** A bracket was opened before the tree, so a further closer is no fault. */
  readonly enclosed: boolean;
}

const MAX_TOKENS = 100 * LIMITS.words;
/** How far a doubtful tree is followed past the line that may begin the next one. */
const MAX_DOUBTFUL_TOKENS = 8 * LIMITS.words;
/** So many brackets with the root's label, ever deeper, are a row of unclosed trees. */
const MAX_LIKE_FIRST = 12;
const MAX_STRAYS = 20;
/** A clause may follow these within a sentence. */
const CONNECTIVE = /^([,;:“‘"]|``?|--|and|or|but|so|that)$/i;
const FINAL = /^[.?!]$/;

class Walk {
  readonly tokens: Token[] = [];
  depth = 0;
  lastWord = '';
  /** Whether some word so far has stood without a tag. */
  bareWords = false;
  /** The tree has lost its indentation, and has all its lines at the margin. */
  unindented = false;
  indented = false;
  /** The main clause has one, and so may be complete. */
  hasVerbPhrase = false;

  get last(): Token {
    return this.tokens[this.tokens.length - 1];
  }

  add(next: Token): void {
    if (next.kind === 'word') {
      this.bareWords ||= this.last.kind !== 'open' || isPhrase(this.last.text);
      this.lastWord = next.text;
    } else this.depth += next.kind === 'open' ? 1 : -1;
    if (next.kind === 'open' && next.text === 'VP')
      this.hasVerbPhrase ||= this.depth <= (isWrapper((this.tokens.at(0) ?? next).text) ? 3 : 2);
    this.tokens.push(next);
  }

  /** Whether an opener is such as begins a sentence. */
  mayBeginTree({ text: label }: Token): boolean {
    const fits = isClause(label) || label === this.tokens[0].text;
    return isWrapper(label) || (fits && !CONNECTIVE.test(this.lastWord));
  }
}

/** What a token that is back at the margin says of the open tree before it. */
function verdictAtMargin(walk: Walk, next: Token, gap: string): 'ends' | 'may end' | 'goes on' {
  const afterCloser = walk.last.kind === 'close';
  const blankLine = /\n\s*\n/.test(gap);
  if (next.kind === 'word') {
    const foreign = !walk.bareWords || /^(#|-?\d)/.test(next.text);
    return blankLine || (afterCloser && foreign) ? 'ends' : 'may end';
  }
  const onlyBegun = walk.lastWord === '' && (walk.unindented || !walk.indented);
  if (onlyBegun && !blankLine && !(isWrapper(next.text) && walk.tokens.length > 1)) {
    walk.unindented = true;
    return 'goes on';
  }
  if (isWrapper(next.text)) return 'ends';
  // Where trees have wrappers, a clause is not the next one.
  if (walk.mayBeginTree(next) && !(walk.unindented && isWrapper(walk.tokens[0].text)))
    return blankLine || FINAL.test(walk.lastWord) ? 'ends' : 'may end';
  const { text: root } = walk.tokens[0];
  const isPredicate =
    /^VP/i.test(next.text) && !walk.hasVerbPhrase && (isClause(root) || isWrapper(root));
  const inner = isTag(next.text) || isPredicate || walk.unindented;
  return inner && !blankLine && (walk.depth > 2 || !FINAL.test(walk.lastWord))
    ? 'goes on'
    : 'may end';
}

/** Whether a token further along a line is past the tree: another column, or the next sentence. */
function endsWithinLine(walk: Walk, next: Token, gap: string): boolean {
  if (walk.last.kind !== 'close') return false;
  if (next.kind === 'word') return !walk.bareWords && (gap.includes('\t') || next.text === '|||');
  return next.kind === 'open' && /^(ROOT|TOP|S1)$/.test(next.text);
}

function surplusOf(tokens: readonly Token[]): number {
  return tokens.reduce(
    (sum, { kind }) => sum + (kind === 'open' ? 1 : kind === 'close' ? -1 : 0),
    0,
  );
}

export function findExtent(text: string, source: Iterable<Token>, around: Surroundings): Extent {
  const iterator = source[Symbol.iterator]();
  const walk = new Walk();
  let doubt: number | undefined;
  let [likeFirst, deepest] = [0, 0];
  let reach = text.length;
  for (let step = iterator.next(); !step.done; step = iterator.next()) {
    const next = step.value;
    const verdict = verdictOn(text, walk, next, around.indent);
    if (verdict === 'may end') doubt ??= walk.tokens.length;
    const isLikeFirst =
      doubt !== undefined && next.kind === 'open' && next.text === walk.tokens[0].text;
    if (isLikeFirst && walk.depth > deepest) [likeFirst, deepest] = [likeFirst + 1, walk.depth];
    const limit = doubt === undefined ? MAX_TOKENS : doubt + MAX_DOUBTFUL_TOKENS;
    if (verdict === 'ends' || likeFirst > MAX_LIKE_FIRST || walk.tokens.length > limit) {
      reach = next.end;
      break;
    }
    walk.add(next);
    if (walk.depth === 0) return withStrays(text, walk, iterator, around);
  }
  const tokens = walk.tokens.slice(0, doubt);
  return { tokens, surplus: surplusOf(tokens), reach, endless: tokens.length > MAX_TOKENS };
}

function verdictOn(
  text: string,
  walk: Walk,
  next: Token,
  margin: number | null,
): ReturnType<typeof verdictAtMargin> {
  if (next.kind === 'stop') return 'ends';
  if (walk.tokens.length === 0 || next.kind === 'close' || margin === null) return 'goes on';
  const gap = text.slice(walk.last.end, next.start);
  const indent = indentOf(text, walk.last, next);
  if (indent >= 0 && indent <= margin) return verdictAtMargin(walk, next, gap);
  walk.indented ||= indent >= 0;
  return endsWithinLine(walk, next, gap) ? 'ends' : 'goes on';
}

/** Looks past a balanced tree for closers that show it to have closed too early. */
function withStrays(text: string, walk: Walk, rest: Iterator<Token>, around: Surroundings): Extent {
  let length = walk.tokens.length;
  let floor = 0;
  let strays = 0;
  let reach = around.enclosed ? walk.last.end : text.length;
  for (let step = rest.next(); !step.done && !around.enclosed; step = rest.next()) {
    const next = step.value;
    if (walk.depth === floor) strays++;
    const tooFar = strays > MAX_STRAYS && next.kind !== 'close';
    if (tooFar || walk.tokens.length > MAX_TOKENS || !isStray(text, walk, next, floor, around)) {
      reach = next.end;
      break;
    }
    walk.add(next);
    if (walk.depth < floor) [floor, length] = [walk.depth, walk.tokens.length];
  }
  return { tokens: walk.tokens.slice(0, length), surplus: floor, reach, endless: false };
}

function isStray(
  text: string,
  walk: Walk,
  next: Token,
  floor: number,
  around: Surroundings,
): boolean {
  if (next.kind === 'stop') return false;
  if (around.indent === null) return true;
  const indent = indentOf(text, walk.last, next);
  if (indent >= 0 && /\n\s*\n/.test(text.slice(walk.last.end, next.start))) return false;
  if (next.kind === 'close') return true;
  if (indent >= 0 && indent <= around.indent && !(walk.unindented && next.kind === 'open'))
    return false;
  if (walk.depth > floor) return true;
  if (next.kind === 'open') {
    const complete = (walk.hasVerbPhrase && indent < 0) || FINAL.test(walk.lastWord);
    return !isWrapper(next.text) && !(complete && walk.mayBeginTree(next));
  }
  return walk.bareWords && (indent >= 0 || FINAL.test(next.text));
}
