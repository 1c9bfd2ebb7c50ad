// What stands around the sentences of a pasted line: colour codes, tags, Markdown, bullets, the
// numbers of examples and their stars.

/** The words of a line, and what its markup said of them. */
export interface MarkedLine {
  readonly text: string;
  /** Whether a sentence starts here, where that is certain. */
  readonly opens?: boolean;
  /** Whether no sentence goes on from here. */
  readonly closes?: boolean;
  /** The name in a tag. */
  readonly id?: string;
}

/** What a line of a list or a handout starts with. */
export interface Item {
  readonly number?: string;
  readonly letter?: string;
  /** `*`, `??` and the like. */
  readonly judgement?: string;
  readonly text: string;
}

// eslint-disable-next-line no-control-regex -- A terminal's codes start with Escape.
const TERMINAL_CODE = /\u001b(?:\[[\d;?]*[a-zA-Z]|\][^\u0007\u001b]*(?:\u0007|\u001b\\)|\(B)/g;
/** A soft hyphen matters only at the end of a line. */
const SOFT_HYPHEN = /\u00ad(?!\s*$)/g;
/** Word's bullets are letters of the Symbol and Wingdings fonts. */
const FONT_BULLET = /^(\s*)[\uf020-\uf0ff](?=\s)/;
const QUOTED = /^(?:\s{0,3}>(?=[\s>]|$))+/;
const HEADING = /^\s{0,3}#{1,6}\s+/;
/** A rule, a heading's underline, or the fence of a block. */
const RULE = /^\s*(?:([-=*_])(?: ?\1){2,}|(?:```|~~~)[\w-]*)\s*$/;
const TAGGED = /^\s*<[sp][\s>]|<\/[sp]>\s*$/i;
const BLOCK_TAG = /(<\/?[sp](?:\s[^<>]{0,200})?>)/i;

/** Each keeps its group `text`. Their reach is bounded, as a failed match is tried again. */
const INLINE = [
  /!?\[(?<text>[^[\]]{0,300})\]\((?:[^\s()]|\([^\s()]*\)){1,2000}(?: "[^"]*")?\)/g,
  /<(?<text>https?:\/\/[^\s<>]+)>/g,
  /<(b|i|u|em|strong)>(?<text>.{0,500}?)<\/\1>/g,
  ...[String.raw`\*\*\*|\*\*|__|~~`, String.raw`[*_\x60]`].map(
    (mark) =>
      new RegExp(
        String.raw`(?<![\p{L}\p{N}*_\x60])(${mark})(?!\1)(?<text>[^\s,;:)](?:.{0,500}?[^\s(;])??)(?<!\1)\1(?![\p{L}\p{N}]|-\d|\1)`,
        'gu',
      ),
  ),
];

/** One line, unless tags part it into several. */
export function withoutMarkup(line: string): MarkedLine[] {
  const plain = line
    .replace(/\p{L}\p{M}+/gu, (letter) => letter.normalize())
    .replace(TERMINAL_CODE, '')
    .replace(SOFT_HYPHEN, '')
    .replace(QUOTED, '')
    .replace(FONT_BULLET, '$1•');
  if (RULE.test(plain)) return [{ text: '' }];
  const text = INLINE.reduce((rest, pattern) => rest.replace(pattern, '$<text>'), plain);
  if (HEADING.test(text))
    return [{ text: text.replace(HEADING, '').replace(/ #+$/, ''), opens: true, closes: true }];
  if (!TAGGED.test(text)) return [{ text }];
  const parts = text.split(BLOCK_TAG);
  return parts.flatMap((part, i): MarkedLine[] => {
    if (i % 2 === 1) return [];
    const id = /^<s\s+(?:id=["']?)?([^\s"'=>]+)["']?\s*>/i.exec(parts[i - 1] ?? '')?.[1];
    // What stands before a closing tag ends the sentence of an earlier line.
    const opens = i > 0 || (parts.at(1)?.startsWith('</') ? false : undefined);
    return [{ text: part, opens, id }];
  });
}

const LETTER = String.raw`(?:[a-h]|[ivx]{1,4})['′’]*`;
const NUMBER = String.raw`\d{1,3}[a-z]?['′’]*`;
/** `(1)`, `(2.4)`, `1.` or `1)`, and then `(a)`, `a)` or `a.`, which is not "c. 1900" or "d. h.". */
const LABEL = new RegExp(
  String.raw`^\s*(?:(?:\((?<inner>(?:\d{1,2}\.)?${NUMBER})\)|(?<bare>${NUMBER})[.)](?=\s))(?:\s+|$|(?=[*?]|[a-h]\.)))?` +
    String.raw`(?:(?:\(?(?<closed>${LETTER}|[j-z])\)|(?<stopped>${LETTER})\.(?!\s+(?:\d|\p{L}\.)))\s+)?`,
  'u',
);
const JUDGEMENT = /^\s*([*?]{1,3})(?=[\p{L}¿¡"“])/u;
/** After a label, these are no bullet or hashtag. */
const LABELLED_JUDGEMENT = /^([*?#%✓]{1,3}|\([*?]\))\s*(?=[\p{L}¿¡"“])/u;

/** Null if the line has neither a label nor a judgement. */
export function itemOf(line: string): Item | null {
  const label = LABEL.exec(line);
  const { inner, bare, closed, stopped }: Partial<Record<string, string>> = label?.groups ?? {};
  const [number, letter] = [inner ?? bare, closed ?? stopped];
  const labelled = (number ?? letter) !== undefined;
  const rest = line.slice(label?.[0].length);
  const judged = (labelled ? LABELLED_JUDGEMENT : JUDGEMENT).exec(rest);
  if (!labelled && !judged) return null;
  return { number, letter, judgement: judged?.[1], text: rest.slice(judged?.[0].length) };
}
