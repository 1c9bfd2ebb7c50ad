// The one tolerant reader: given an opening bracket anywhere in a text, it reads the tree that
// starts there, in whichever notation, or says that none does.
import { COLUMNS } from './columns.ts';
import { mayBeNumbered, withSentence } from './discontinuous.ts';
import { findExtent, type Extent } from './extent.ts';
import type { Found } from './found.ts';
import { judge } from './judge.ts';
import { bareLabel, isKnown, isShaped, isTelling } from './labels.ts';
import { QUOTES, readLiteral, type Literal } from './literal.ts';
import { readPlain } from './plain.ts';
import { isTree } from './prose.ts';
import { CALLS, LISTS, TUPLES } from './python.ts';
import { ROUND } from './round.ts';
import { LATEX, SQUARE } from './square.ts';
import { Cursor, matchAt, prefixAt, textAt, widthOf, type TreeSyntax } from './token.ts';

interface Attempt {
  /** Several where quoted text holds several. */
  readonly found: readonly Found[];
  /** Where to look on. */
  readonly next: number;
  /** How far the text was looked at. If that is its end, more text may change the outcome. */
  readonly reach: number;
  /** Of what was found: its openers less its closers. */
  readonly surplus?: number;
}

/** What is known of the text around the bracket. */
export type Setting = 'text' | 'latex' | 'columns' | 'quoted';

const LIST_START = /[[(]\s*(?:u?['"‘“]([^\s'"’”]{0,20})['"’”]\s*(?:,\s*(?:[[(]|$)|$)|$)/y;
const ROUND_START = /\((?!['"‘“])[^\S\n]*([^\s()\\]{0,200})(?:(\s*(?:[()]|\\n|$))|)/y;
const SQUARE_START =
  /\[[^\S\n]*(?![(']|[\s[]{0,200}['"][^\s'"]{1,20}['"],)(?!"(?![^"\n]+" \[))(\.|\$?_\{?|\\textsubscript\{|<sub>|\^|\{)?([^\s[\],}$<^]{0,200})(?:([^[\]\n]{0,200}\s*(?:\[|$)|\])|)/y;
/** No stray closer can follow: the next line is at the margin, or a score or a new root comes. */
const CLEAN_END = /[ \t]*(\n([^ \t\u00a0)]|$)|\((ROOT |TOP |S1 |p=))|\t[-\w]|$/y;
const LINE_OPENING =
  /(^[\s\u200b]*(\W{0,6}|\(?[\d.]+[a-z]?[.)]?|[-+\d.e\s]+|(Out|In) ?\[\d*\]:|.*\\Tree|.*\{forest\})|[\t,;|"'`>]|[:=]\s)\s*$/;
const LINE_ENDING = /[^\S\n\t]*($|[\n\t,;|"'`<#%]|\(p=|\\end)/y;
const AFTER_LITERAL = /[^\S\n]*($|[\n\t,;\]}])/y;
const ROW = /[([]([A-Z$]+) [^()[\]\n]+[)\]] *[([]([A-Z$]+) .*/y;
const LOST_ROOT = /(?:^|\n)( *)([\w-]+) *\n[ \t]+$/;
const INDENT = /[\s>#%]*(\.\.\.:?\s*)?/y;
const MAX_OPEN = 20;
const MAX_LITERAL = 1_000_000;

/** The notation of the tree that may start here. It rules out most brackets of prose at once. */
function notationAt(text: string, at: number, prefix: string, setting: Setting): TreeSyntax | null {
  if (setting === 'columns') return COLUMNS;
  if (text[at] === '(' && prefix.endsWith('Tree')) return CALLS;
  const list = matchAt(LIST_START, text, at)?.[1];
  if (list !== undefined && (list === '' || isShaped(list)))
    return text[at] === '[' ? LISTS : TUPLES;
  if (text[at] === '(') {
    const [, label = '', next] = matchAt(ROUND_START, text, at) ?? [];
    const [known, nests] = [isKnown(bareLabel(label)), next !== undefined];
    if (/\p{L}$/u.test(prefix)) return known && nests ? ROUND : null;
    return known || nests || (prefix === '' && isShaped(label)) ? ROUND : null;
  }
  // An empty list is a failed parse only on a line of its own.
  if (text[at + 1] === ']' && prefix !== '') return null;
  const match = matchAt(SQUARE_START, text, at);
  if (!match || (match[3] === undefined && !isKnown(match[2]))) return null;
  const tex = setting === 'latex' || (match[2] !== '' && /^[.$\\]/.test(match[1] ?? ''));
  return tex ? LATEX : SQUARE;
}

/** The brackets that stay open when some text that is no tree is passed over. */
export function stillOpen(open: string, passed: string): string {
  if (!/[()[\]]/.test(passed)) return open;
  let brackets = open;
  for (const [bracket] of passed.matchAll(/(?<![:;]-?)[([]|[)\]]/g))
    brackets = '(['.includes(bracket) ? brackets.slice(-MAX_OPEN) + bracket : brackets.slice(0, -1);
  return brackets;
}

/**
 * A tree after a prompt is indented from its own bracket, and one after other text from the margin.
 * A label alone on the line above is the root, which has lost its opener.
 */
function marginOf(text: string, at: number, prefix: string): number {
  if (prefix === '') return 0;
  const [, indent, label] = LOST_ROOT.exec(text.slice(Math.max(0, at - 40), at)) ?? [];
  return label && isTelling(label) ? indent.length : widthOf(textAt(INDENT, prefix, 0));
}

/** Past brackets that are no tree, but not past a tree that they may hold. */
function resumeAfter({ tokens, surplus }: Extent): number {
  const inner = tokens.find(({ kind, text }, i) => i > 0 && kind === 'open' && isTelling(text));
  const closed = surplus === 0 && !tokens.some(({ text }) => /[([]/.test(text));
  if (!closed) return tokens[0].start + 1;
  return inner ? Math.max(inner.start, tokens[0].start + 1) : tokens[tokens.length - 1].end;
}

/** Tagged words or chunks side by side are no prose, though each alone might be. */
function readRow(text: string, start: number, { name, brackets }: TreeSyntax): Found | null {
  const [row, first, second] = matchAt(ROW, text, start) ?? [];
  if (row === undefined || !isTelling(first) || !isTelling(second)) return null;
  const cause = `These brackets need one around them all: ${brackets[0]}S … ${brackets[1]}.`;
  const fault = { cause, at: start };
  return { start, end: start + row.length, notation: name, tree: null, words: [], fault };
}

function readTokens(text: string, at: number, notation: TreeSyntax, open: string): Attempt {
  const prefix = prefixAt(text, at);
  const margin = notation === COLUMNS ? -1 : marginOf(text, at, prefix);
  const enclosed = open.includes(notation.brackets[0]);
  const extent = findExtent(text, notation.tokens(new Cursor(text, at)), margin, enclosed);
  const { tokens, surplus } = extent;
  if (tokens.length === 0) return { found: [], next: at + 1, reach: extent.reach };
  const numbered = surplus === 0 ? withSentence(tokens, text) : null;
  const { end } = numbered ?? tokens[tokens.length - 1];
  const reach = Math.max(extent.reach, end);
  const opensLine =
    notation === CALLS || (surplus < 0 && isTelling(prefix.trim())) || LINE_OPENING.test(prefix);
  const endsLine = matchAt(LINE_ENDING, text, end) !== null;
  if (notation !== COLUMNS && !isTree(extent, opensLine, endsLine)) {
    const row = opensLine ? readRow(text, at, notation) : null;
    return { found: row ? [row] : [], next: row?.end ?? resumeAfter(extent), reach };
  }
  const verdict = judge(text, { ...extent, tokens: numbered?.tokens ?? tokens }, notation);
  const found = { start: at, end, notation: notation.name, ...verdict };
  return { found: [found], next: end, reach, surplus };
}

/** Takes every bracket for a bracket, and guesses at those within words only if that fails. */
function readNotation(text: string, at: number, notation: TreeSyntax, open: string): Attempt {
  const strict = readTokens(text, at, notation, open);
  const tokens = notation.guessedTokens;
  if (!tokens || strict.found.some(({ tree, endless }) => tree ?? endless)) return strict;
  const guessed = readTokens(text, at, { ...notation, tokens }, open);
  // A guess must not make balanced brackets unbalanced.
  const faultOf = ({ surplus = Infinity }: Attempt): number => Math.abs(surplus);
  const best = faultOf(guessed) <= faultOf(strict) ? guessed : strict;
  return { ...best, reach: Math.max(strict.reach, guessed.reach) };
}

/** The trees in quoted text, with the offsets of the text around it, which begins at `offset`. */
export function findInLiteral({ value, sourceOf }: Literal, offset = 0): Found[] {
  const outer = (index: number): number => offset + sourceOf(index);
  const found: Found[] = [];
  const opener = /[([]/g;
  let [open, passed] = ['', 0];
  for (let match = opener.exec(value); match; match = opener.exec(value)) {
    open = stillOpen(open, value.slice(passed, match.index));
    const attempt = readAt(value, match.index, 'quoted', open);
    const [tree] = attempt.found;
    [passed, opener.lastIndex] = [tree ? tree.end : match.index, attempt.next];
    if (!tree) continue;
    const fault = tree.fault && { ...tree.fault, at: outer(tree.fault.at) };
    found.push({ ...tree, start: outer(tree.start), end: outer(tree.end), fault, endless: false });
    if (tree.endless) break;
  }
  return found;
}

/** Finds nothing if the quote before the tree does not enclose it as a program's would. */
function readQuoted(text: string, at: number, quote: number): Attempt {
  const literal = readLiteral(text, quote);
  if (!literal) return { found: [], next: at, reach: Math.min(text.length, at + MAX_LITERAL) };
  const found = findInLiteral(literal);
  const delimited = /[)\]]\s*$/.test(literal.value) || matchAt(AFTER_LITERAL, text, literal.end);
  // The next line may carry the literal on.
  const reach = reachOfLine(text, literal.end);
  const encloses = delimited || found.every(({ fault }) => !fault);
  return { found: encloses ? found : [], next: found.at(-1)?.end ?? at, reach };
}

/** Where the quote or the element that may enclose this tree ends, or -1. */
function quoteBefore(text: string, at: number, prefix: string): number {
  // Stanford's XML has the tree on the line below its element.
  if (prefix === '')
    return text[at - 2] === '>' && /<tree style=/.test(prefixAt(text, at - 1)) ? at - 2 : -1;
  if (/("""|''')$/.test(prefix)) return -1;
  return QUOTES.includes(text[at - 1]) || /<\w[^<>]*>$/.test(prefix) ? at - 1 : -1;
}

/** `open` holds the brackets that were opened before this one and are not closed yet. */
export function readAt(text: string, at: number, setting: Setting, open = ''): Attempt {
  const prefix = text.charCodeAt(at - 1) === 10 ? '' : prefixAt(text, at);
  const quote = setting === 'text' || setting === 'latex' ? quoteBefore(text, at, prefix) : -1;
  const mayBePlain = quote < 0 && setting !== 'columns' && text[at] === '(';
  const plain = mayBePlain ? readPlain(text, at, marginOf(text, at, prefix)) : null;
  const clean = plain && matchAt(CLEAN_END, text, plain.end);
  if (clean && !plain.words.every(mayBeNumbered))
    return { found: [plain], next: plain.end, reach: plain.end + clean[0].length };
  const notation = notationAt(text, at, prefix, setting);
  if (!notation) return { found: [], next: at + 1, reach: reachOfLine(text, at) };
  const inQuotes = quote >= 0 ? readQuoted(text, at, quote) : null;
  if (inQuotes && inQuotes.found.length > 0) return inQuotes;
  const attempt = readNotation(text, at, notation, open);
  return inQuotes ? { ...attempt, reach: Math.max(attempt.reach, inQuotes.reach) } : attempt;
}

/** The patterns above look at the rest of a line and the first mark of the next. */
const reachOfLine = (text: string, at: number): number =>
  at + textAt(/.{0,200}\s*/y, text, at).length;
