/** Every notation is brought to these, so that one reader serves them all. */
export interface BracketToken {
  /** `stop`: something that cannot be inside a tree. */
  readonly kind: 'open' | 'word' | 'close' | 'stop';
  /** The word, or the label. A closer has one only where labels follow their brackets. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

export type Tokens = readonly BracketToken[];

export interface TreeSyntax {
  /** For people. */
  readonly name: string;
  readonly opener: string;
  readonly closer: string;
  /** The tokens from the opener at `start` to the end of the text. */
  tokens(text: string, start: number): Iterable<BracketToken>;
  /** The same with guesses at brackets within words, for where the plain reading fails. */
  guessedTokens?(text: string, start: number): Iterable<BracketToken>;
}

export function token(
  kind: BracketToken['kind'],
  text: string,
  start: number,
  end: number,
): BracketToken {
  return { kind, text, start, end };
}

/** Matches a sticky pattern at one place. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** What a sticky pattern matches at one place, or nothing. */
export const textAt = (pattern: RegExp, text: string, at: number): string =>
  matchAt(pattern, text, at)?.[0] ?? '';

const SPACE = /[\s\u200b]*/y;
const SPACE_AND_PROMPTS = /(?:\n[ \t]*(?:\.\.\.:?|>+|#|%|\/\/)(?=\s)|[\s\u200b])*/y;
const PROMPTED_LINE = /^[ \t]*(>|\.\.\.|In \[|#|%|\/\/)/;
/** No prompt or heading is looked for further than this before a tree. */
const MAX_PREFIX = 200;

/** The text on the same line just before a place. */
export function prefixAt(text: string, at: number): string {
  const before = text.slice(Math.max(0, at - MAX_PREFIX), at);
  return before.slice(before.lastIndexOf('\n') + 1);
}

/**
 * Makes a function that passes over white space. If the tree began after a prompt or a quoting
 * mark, those of its further lines are white space too.
 */
export function spaceSkipper(text: string, start: number): (at: number) => number {
  const space = PROMPTED_LINE.test(prefixAt(text, start)) ? SPACE_AND_PROMPTS : SPACE;
  return (at) => at + textAt(space, text, at).length;
}

/** The column of a token after this gap, if it is first on its line, with tab stops of 8. Else -1. */
export function indentOf(gap: string): number {
  const lineEnd = gap.lastIndexOf('\n');
  return lineEnd < 0 ? -1 : widthOf(gap.slice(lineEnd + 1));
}

export function widthOf(prefix: string): number {
  let width = 0;
  for (const character of prefix) width += character === '\t' ? 8 - (width % 8) : 1;
  return width;
}
