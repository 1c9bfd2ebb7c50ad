import { asCopies } from './markup.ts';

const SYMBOLS = new Map([
  ['textbackslash', '\\'],
  ['textasciitilde', '~'],
  ['textasciicircum', '^'],
  ['textless', '<'],
  ['textgreater', '>'],
  ['langle', '<'],
  ['rangle', '>'],
  ['ldots', '...'],
  ['dots', '...'],
  ['prime', "'"],
  ['1', "'"],
  ['2', "''"],
  ['emptyset', '∅'],
  ['varnothing', '∅'],
  ['o', 'ø'],
  ['ss', 'ß'],
]);
const ACCENTS = new Map(
  Object.entries({ '`': '\u0300', "'": '\u0301', '^': '\u0302', '~': '\u0303', '"': '\u0308' }),
);

const TIKZ_NODE = /\\node\b[^{]*(\{.*\});?/;
const BAR = /\\(?:bar|overline|xbar|obar)\{(?:\\\w+\{)?(\w+)\}/g;
const SUBSCRIPT = /(?<=[\w}'$>])(?:\$?_\{([^{}]*)\}|\$_(\w)|\\textsubscript\{([^{}]*)\})/g;
const STRUCK = /\\(?:sout|st|cancel)\{([^{}]*)\}/g;
const ACCENT = /\\(['`^"~])\{?([a-zA-Z])/g;
const MARKUP = /\\([a-zA-Z]+|\d)|\\([^])|[{}$~]|\^(?=\{?\\prime)/g;

/** The text that a piece of LaTeX prints, without its fonts. Indices and copies are as in markup.ts. */
export function plainText(source: string): string {
  return source
    .replace(TIKZ_NODE, '$1')
    .replace(BAR, "$1'")
    .replace(SUBSCRIPT, '_$1$2$3')
    .replace(STRUCK, (_, words: string) => asCopies(words))
    .replace(ACCENT, (_, mark: string, letter: string) => (letter + ACCENTS.get(mark)).normalize())
    .replace(MARKUP, (whole, command?: string, escaped?: string) => {
      if (command) return SYMBOLS.get(command) ?? '';
      return whole === '~' || escaped === '\\' ? ' ' : (escaped ?? '');
    });
}
