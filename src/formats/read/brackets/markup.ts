// The markup of RSyntaxTree, jsSyntaxTree and web pages. What only styles a word is taken off. What
// says that it is silent or moved is kept for `normalise`: an index as `_i`, a copy as `<word>`.

/** A stretch of emphasis or a copy, which may hold spaces. */
export const SPAN = String.raw`[\^#]*(?:\*+\p{L}[^*[\]\n]*\p{L}\*|~\p{L}[^~[\]\n]*~|<\p{L}[^<>[\]\n]*>)`;

/** A triangle, a frame, a shade and colours. */
const PREFIX = /^\^?#{0,3}%?(?:@#?\w+:)*(?=[\p{L}*<~])/u;
const SUBSCRIPT = /(?<=[^\s_])(?:<sub>(\w+)<\/sub>|(__?)(\w{1,2}?)\2(?!\w)|\$?_\{?(\w)[}$]+)/g;
const BREAK = /\\n|(?<=.)\\$|(?<=[\p{L}*])<>(?=[\p{L}*])/gu;
const BOLD = /\*{2,3}([^*]+)\*{2,3}/g;
/** Stars around `t` or `PRO` are those of a trace. */
const STYLE = /(?<=^| )([*=])(?!(?:[A-Z?]+|t|e|pro|op|con|exp|arb)\*)(.+?)\1/g;
const COPY = /^~(.+)~|^<(\p{L}[^<>]* [^<>]*)>/u;

export const asCopies = (words: string): string => words.replace(/\S+/g, '<$&>');

/** All that is taken off a word under a treebank's tag, where other marks are the word's own. */
export const withoutBold = (atom: string): string => atom.replace(BOLD, '$1');

export function withoutMarkup(atom: string): string {
  return withoutBold(atom.replace(PREFIX, ''))
    .replace(SUBSCRIPT, '_$1$3$4')
    .replace(BREAK, ' ')
    .replace(STYLE, '$2')
    .replace(COPY, (_, struck?: string, angled?: string) => asCopies(struck ?? angled ?? ''))
    .replace(/\\(\W)/g, '$1');
}
