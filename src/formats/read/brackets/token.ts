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
export type TokenStream = Generator<BracketToken, void>;
type Kind = BracketToken['kind'];

export interface TreeSyntax {
  /** For people. */
  readonly name: string;
  readonly brackets: '()' | '[]';
  /** The tokens from the opener at the cursor to the end of the text. */
  readonly tokens: (cursor: Cursor) => TokenStream;
  /** The same with guesses at brackets within words, for where the strict reading fails. */
  readonly guessedTokens?: (cursor: Cursor) => TokenStream;
}

export function token(kind: Kind, text: string, start: number, end = start): BracketToken {
  return { kind, text, start, end };
}

const STEPS = { open: 1, close: -1, word: 0, stop: 0 };

/** For each token, the number of brackets that are open after it. */
export function depthsOf(tokens: Tokens): number[] {
  let depth = 0;
  return tokens.map(({ kind }) => (depth += STEPS[kind]));
}

/** Matches a sticky pattern at one place. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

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

/** In columns, with tab stops of 8. */
export function widthOf(prefix: string): number {
  let width = 0;
  for (const character of prefix) width += character === '\t' ? 8 - (width % 8) : 1;
  return width;
}

/** Goes through the text of a tree. */
export class Cursor {
  readonly text: string;
  at: number;
  private from = 0;
  /** If the tree began after a prompt or a quoting mark, those of its further lines are space. */
  private readonly space: RegExp;

  constructor(text: string, start: number) {
    [this.text, this.at] = [text, start];
    this.space = PROMPTED_LINE.test(prefixAt(text, start)) ? SPACE_AND_PROMPTS : SPACE;
  }

  /** Passes over white space to the next token's start. False at the end of the text. */
  next(): boolean {
    this.take(this.space);
    return (this.from = this.at) < this.text.length;
  }

  /** Passes over what a sticky pattern matches. */
  take(pattern: RegExp): RegExpExecArray | null {
    const match = matchAt(pattern, this.text, this.at);
    if (match) this.at += match[0].length;
    return match;
  }

  /** A token of all that was taken since `next`. */
  token(kind: Kind, text = ''): BracketToken {
    return token(kind, text, this.from, this.at);
  }
}
