// Square brackets as textbooks and drawing tools have them, and as qtree and forest do.
import { isKnown, PENN_TAGS } from './labels.ts';
import { SPAN, withoutBold, withoutMarkup } from './markup.ts';
import { plainText } from './tex.ts';
import { token, type Cursor, type TokenStream, type TreeSyntax } from './token.ts';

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
const STOP = /(?=```|\\end\{|\\Tree\b|\\draw\b)/y;
/** Most words and labels, which have no markup. */
const BARE = /^[\p{L}\d-]+$/u;
/** What marks a label as one: qtree's dot, a subscript, or a triangle's caret. */
const LABEL_MARK = /^(\.(?=.)|\$?_|\\textsubscript|\^)/;

/** The label, and any words that share its node, as in `N\\dog`. */
function splitLabel(atom: string, tex: boolean): string[] {
  if (BARE.test(atom)) return [atom];
  const unmarked = atom.replace(LABEL_MARK, '').replace(/^<sub>(.*)<\/sub>$/, '$1');
  // A label of several words is in quotes, or has `<>` for its spaces.
  const joined = tex ? unmarked : unmarked.replace(/(?<=^"[^"]+) |<>(?=\p{L})/gu, '_');
  const [label = '', ...words] = wordsOf(joined, tex || /^\{.+\}$|\$.+\$|^\\/.test(joined));
  return [label.replace(/(?<=.)\^$/, ''), ...words];
}

function wordsOf(atom: string, tex: boolean, tagged = false): string[] {
  if (BARE.test(atom)) return [atom];
  const unquoted = atom.replace(/^(?:"(.+)"|\{(.)\})$/, '$1$2');
  const plain = tagged ? withoutBold : withoutMarkup;
  return (tex && atom.length > 1 ? plainText(atom) : plain(unquoted)).match(/\S+/g) ?? [];
}

function* tokens(cursor: Cursor, tex = false): TokenStream {
  const takeAtom = (): string | undefined => cursor.take(tex ? ATOM : PLAIN_ATOM)?.[0];
  /** The label just read, if the last token was one. */
  let label = '';
  for (let match, first = true; cursor.next(); first = false) {
    const from = cursor.at;
    let words: string[] = [];
    if (cursor.take(STOP)) return yield cursor.token('stop');
    if (cursor.take(tex ? SKIPPED_IN_TEX : SKIPPED)) continue;
    if (!first && (match = cursor.take(FEATURES))) words = [match[0].replaceAll(' ', '')];
    else if (tex && (match = cursor.take(ROOF))) {
      yield token('open', splitLabel(match[2], tex)[0], from);
      for (const word of wordsOf(match[1], tex)) yield token('word', word, from);
      yield cursor.token('close');
    } else if ((match = cursor.take(CLOSER))) {
      const trailing = match.at(1) ?? match.at(2) ?? '';
      if (!isKnown(trailing) && !match[1]) cursor.at = from + 1;
      // The index of `[NP which book]_i` goes with the phrase's words.
      const isIndex = /^[i-k\d]$/.test(trailing);
      if (isIndex) yield token('word', `_${trailing}`, from);
      yield cursor.token('close', isKnown(trailing) && !isIndex ? trailing : '');
    } else if (cursor.take(/\[[^\S\n]*/y)) {
      const atom = takeAtom();
      [label, ...words] = splitLabel(atom ?? '', tex);
      if (atom && !cursor.take(FEATURES_OF_LABEL)) cursor.take(FEATURES);
      yield cursor.token('open', label);
    } else {
      words = wordsOf(takeAtom() ?? cursor.text[cursor.at++], tex, PENN_TAGS.has(label));
      label = '';
    }
    for (const word of words) yield cursor.token('word', word);
  }
}

export const SQUARE: TreeSyntax = { name: 'square brackets', brackets: '[]', tokens };
export const LATEX: TreeSyntax = {
  ...SQUARE,
  name: 'LaTeX trees',
  tokens: (at) => tokens(at, true),
};
