// Square brackets as textbooks and drawing tools have them, and as qtree and forest do.
import { isKnown, PENN_TAGS } from './labels.ts';
import { SPAN, withoutBold, withoutMarkup } from './markup.ts';
import { plainText } from './tex.ts';
import {
  matchAt,
  textAt,
  spaceSkipper,
  token,
  type TreeSyntax,
  type BracketToken,
} from './token.ts';

const GROUP = String.raw`\{(?:\\.|[^{}\\\n]|\{(?:[^{}\n]|\{[^{}\n]*\})*\})*\}`;
const OPTION_NAMES = 'roof|triangle|draw|circle|phantom|baseline|red|blue|no edge|nice empty nodes';
/** What forest allows after a node's text: `, roof` and `, name=subject`. */
const OPTIONS = String.raw`,\s*(?:(?:${OPTION_NAMES})\s*(?=[,[\]])|[a-z][a-z +']{0,40}=)(?:${GROUP}|[^[\]{}]){0,999}`;
/** In LaTeX any name may be a style, if the node's children follow it. */
const OPTIONS_IN_TEX = String.raw`${OPTIONS}|(?<=[^\s[]),(?:${GROUP}|[^[\]{}\n]){0,200}(?=\s*\[(?!\.))`;
const ATOM = new RegExp(
  String.raw`(?:(?!${OPTIONS_IN_TEX})(?:\\node\b[^{;\n]*(?=\{)|${GROUP}|\\[^\n]|[^\s[\]\u200b])){1,9999}`,
  'y',
);
const PLAIN_ATOM = new RegExp(
  String.raw`"[^"\n[\]\s][^"\n[\]]*"(?=\]| \[)|(?:${SPAN}|\\\[[^[\]\n]*\\\]|(?!${OPTIONS})[^\s[\]\u200b]){1,9999}`,
  'uy',
);
/** A bracket of features is no node: `[+past]`, `[uCase: nom]`. */
const FEATURES = /\[(?:[+±−-](?![A-Z]+- )\p{L}|u\p{Lu}|\p{L}+[:=] ?\p{Ll})[^[\]\n]{0,60}\]/uy;
/** Close upon a label it takes less to show them, but forest's `[N[dog]]` has a word there. */
const FEATURES_OF_LABEL =
  /(?:_?\[(?:[+±−-]\p{L}[^[\]\n]*\]|[^[\]\n]+\](?= +[^\s[\]])(?<=\[\w[\w.]*(?:, ?[\w.]+)*\])|(?:nom|acc|gen|dat|pres|past|pst|\d?sg|\d?pl|wh|q|epp)\](?=\s)))+(?<!\[-[A-Z]+- .*)/iuy;
const SKIPPED = new RegExp(OPTIONS, 'y');
/** Comments, options, and the commands with which qtree and tikz-qtree draw edges and frames. */
const SKIPPED_IN_TEX = new RegExp(
  String.raw`${OPTIONS_IN_TEX}|%(?!\s?\]).*|\\edge\b[^;\n]*;|!\\\w+(?:${GROUP})?`,
  'y',
);
const ROOF = new RegExp(String.raw`\\qroof(${GROUP})\.((?:${GROUP}|[^\s[\]])+)`, 'y');
/** `]NP`, `]_NP` and `].NP`. */
const CLOSER = /\](?:[._]\{?([^\s[\]{}]+)\}?|(\p{Lu}[^\s[\]]*))?/uy;
const STOP = /```|\\end\{|\\Tree\b|\\draw\b/y;
/** What marks a label as one: qtree's dot, a subscript, or a triangle's caret. */
const LABEL_MARK = /^(\.(?=.)|\$?_|\\textsubscript|\^)/;

/** The label, and any words that share its node, as in `N\\dog`. */
function splitLabel(atom: string, tex: boolean): string[] {
  const unmarked = atom.replace(LABEL_MARK, '').replace(/^<sub>(.*)<\/sub>$/, '$1');
  // A label of several words is in quotes, or has `<>` for its spaces.
  const joined = tex ? unmarked : unmarked.replace(/(?<=^"[^"]+) |<>(?=\p{L})/gu, '_');
  const [label = '', ...words] = wordsOf(joined, tex || /^\{.+\}$|\$.+\$|^\\/.test(joined));
  return [label.replace(/(?<=.)\^$/, ''), ...words];
}

function wordsOf(atom: string, tex: boolean, tagged = false): string[] {
  const unquoted = atom.replace(/^(?:"(.+)"|\{(.)\})$/, '$1$2');
  const plain = tagged ? withoutBold : withoutMarkup;
  return (tex && atom.length > 1 ? plainText(atom) : plain(unquoted)).match(/\S+/g) ?? [];
}

function* tokens(text: string, start: number, tex: boolean): Generator<BracketToken> {
  const skip = spaceSkipper(text, start);
  const atomAt = (at: number): string => textAt(tex ? ATOM : PLAIN_ATOM, text, at);
  /** The label just read, if the last token was one. */
  let label = '';
  for (let at = start; at < text.length; at = skip(at)) {
    const from = at;
    const passed = matchAt(tex ? SKIPPED_IN_TEX : SKIPPED, text, at)?.[0];
    const roof = tex ? matchAt(ROOF, text, at) : null;
    const features = at > start ? matchAt(FEATURES, text, at)?.[0] : undefined;
    let words: string[] = [];
    if (matchAt(STOP, text, at)) return yield token('stop', '', at, at);
    if (passed) at += passed.length;
    else if (features) [words, at] = [[features.replaceAll(' ', '')], at + features.length];
    else if (roof) {
      yield token('open', splitLabel(roof[2], tex)[0], from, from);
      for (const word of wordsOf(roof[1], tex)) yield token('word', word, from, from);
      yield token('close', '', from, (at += roof[0].length));
    } else if (text[at] === ']') {
      const [whole, marked, bare] = matchAt(CLOSER, text, at) ?? [']'];
      const trailing = marked ?? bare ?? '';
      const known = isKnown(trailing);
      yield token('close', known ? trailing : '', from, (at += known || marked ? whole.length : 1));
    } else if (text[at] === '[') {
      at += matchAt(/\[[^\S\n]*/y, text, at)?.[0].length ?? 1;
      const atom = atomAt(at);
      [label, ...words] = splitLabel(atom, tex);
      at += atom.length;
      const own = matchAt(FEATURES_OF_LABEL, text, at) ?? matchAt(FEATURES, text, at);
      if (own && atom !== '') at += own[0].length;
      yield token('open', label, from, at);
    } else {
      const atom = atomAt(at) || text[at];
      words = wordsOf(atom, tex, PENN_TAGS.has(label));
      at += atom.length;
      label = '';
    }
    for (const word of words) yield token('word', word, from, at);
  }
}

export const SQUARE: TreeSyntax = {
  name: 'square brackets',
  opener: '[',
  closer: ']',
  tokens: (text, start) => tokens(text, start, false),
};

export const LATEX: TreeSyntax = {
  ...SQUARE,
  name: 'LaTeX trees',
  tokens: (text, start) => tokens(text, start, true),
};
