// Decides which line breaks were meant. Wrapped prose is joined, with the words that its hyphens
// broke. Items of a list, and examples that stand one a line, are kept apart.
import { itemOf, withoutMarkup, type Item, type MarkedLine } from './markup.ts';
import { BREAK, isStop, textTokens, type TextRules, type TextToken } from './tokens.ts';

export interface Line {
  readonly tokens: readonly TextToken[];
  /** Whether a sentence starts with it, whatever came before. */
  readonly opens: boolean;
  readonly id?: string;
  readonly judgement?: string;
}

/** A line whose start is not yet settled. */
interface Held extends Omit<Line, 'opens'> {
  readonly length: number;
  readonly opens?: boolean;
}

/** Text that was wrapped to fit a page has lines of such lengths. */
const WRAPPED = { shortest: 50, longest: 130 };
/** The share of a column's width that a full line has, as letters differ in theirs. */
const FULL = 0.85;
/** So many lines without a stop are not one sentence. */
const MOST_HELD = 40;
const BULLET = /^\s*[-*+•‣◦▪▫■□●○·⁃→➢➤✓✔\p{Emoji_Presentation}]\ufe0f?\s/u;
/** A dash may also be prose that was wrapped there. */
const DASH = /^\s*[–—―]/;
const BROKEN_WORD = /(?<![\p{L}\p{N}‐-])\p{L}[\p{L}\u00ad]{0,60}[-‐\u00ad]$/u;
/** As in "pre- and post-war", which lacks no part of a word. */
const CONJUNCTION = /^(?:and|or|und|oder|bzw|et|ou|[eoy])[\s.]/;

const isWrapped = ({ length }: Held): boolean =>
  length >= WRAPPED.shortest && length <= WRAPPED.longest;
const isCapital = ({ tokens }: Held): boolean => /^[¿¡\p{Lu}]/u.test(tokens[0].form);
const lastForm = ({ tokens }: Held): string => tokens[tokens.length - 1].form;

/** The start of a word with the line that goes on with it. Null if that line does not. */
function joinedAtHyphen(start: string, rest: string): string | null {
  if (!/^[\p{L}\p{N}]/u.test(rest) || itemOf(rest)) return null;
  if (start.endsWith(BREAK)) return start.slice(0, -1) + rest;
  if (CONJUNCTION.test(rest)) return null;
  // Before a capital, a number or more of a compound, the hyphen is the word's own.
  const broken =
    /^\p{Ll}+(?!\p{L}|[‐-]\p{L})/u.test(rest) && /\p{Ll}|^.$/u.test(start.slice(0, -1));
  return (broken ? start.slice(0, -1) + BREAK : start) + rest;
}

/** Takes text line by line, and returns each line once it is known whether a sentence starts it. */
export class LineReader {
  private readonly rules: TextRules;
  private ready: Line[] = [];
  /** The lines since the last that had a stop. Those that follow tell a list from prose. */
  private held: Held[] = [];
  /** The line before those, unless a sentence surely ended with it. */
  private before: Held | undefined;
  /** The longest line of the paragraph, and whether any goes on with a small letter. */
  private width = 0;
  private wraps = false;
  /** A line that ends with a hyphen waits for the next. */
  private hyphenated: MarkedLine | undefined;
  /** The number of the example that a letter would belong to. */
  private number = '';

  constructor(rules: TextRules) {
    this.rules = rules;
  }

  push(text: string): Line[] {
    for (const line of withoutMarkup(text)) this.mend({ ...line, text: line.text.trimEnd() });
    return this.ready.splice(0);
  }

  private mend(next: MarkedLine): void {
    let line = next;
    if (this.hyphenated) {
      const { text } = this.hyphenated;
      const start = BROKEN_WORD.exec(text.slice(-70))?.[0] ?? '';
      const joined = next.opens ? null : joinedAtHyphen(start, next.text.trimStart());
      const kept = joined === null ? text : text.slice(0, -start.length);
      this.take({ ...this.hyphenated, text: kept }, text.length);
      if (joined !== null) line = { ...next, text: joined, opens: false };
    }
    this.hyphenated = !line.closes && BROKEN_WORD.test(line.text.slice(-70)) ? line : undefined;
    if (!this.hyphenated) this.take(line, line.text.trim().length);
  }

  private take(line: MarkedLine, length: number): void {
    const item = line.opens === false ? null : this.itemAt(line.text);
    const marked =
      item !== null || BULLET.test(line.text) || (DASH.test(line.text) && !this.isMidProse());
    const opens = marked || line.opens;
    const tokens = textTokens((item ?? line).text.replace(/\u00ad$/, ''), this.rules);
    const id = item ? this.idOf(item) : line.id;
    if (opens === true || length === 0) this.close();
    if (tokens.length === 0) {
      if (id !== undefined) this.ready.push({ tokens, opens: true, id });
      return;
    }
    const held = { tokens, length, opens, id, judgement: item?.judgement };
    this.held.push(held);
    if (line.closes) this.close();
    else if (tokens.some(({ form }) => isStop(form))) this.release(this.endsList(held));
    else if (this.held.length === MOST_HELD) this.release(true);
  }

  /** Whether the last line broke off, as wrapped prose does, in the middle of a sentence. */
  private isMidProse(): boolean {
    const last = this.held.at(-1) ?? this.before;
    if (!last || (last.opens && !this.rules.unfinished?.has(lastForm(last)))) return false;
    return !/[.!?:;…"”»)]$/.test(lastForm(last)) && (isWrapped(last) || this.isUnfinished(last));
  }

  private itemAt(text: string): Item | null {
    const item = itemOf(text);
    if (!item || this.isMidProse()) return null;
    // The language may know better: "3. Oktober".
    const { whole } = this.rules;
    return item.number && whole && text.trimStart().search(whole) === 0 ? null : item;
  }

  private idOf({ number, letter = '' }: Item): string | undefined {
    if (number === undefined && letter === '') return undefined;
    if (number !== undefined) this.number = number.replace(/[a-z].*/, '');
    return (number ?? this.number) + letter;
  }

  /** A writer who uses no capitals or full stops may still end a question with its mark. */
  private endsList(last: Held): boolean {
    const stop = last.tokens.findIndex(({ form }) => isStop(form));
    const marked = stop === last.tokens.length - 1 && lastForm(last) !== '.';
    return marked && !isCapital(this.held[0]);
  }

  private close(): void {
    this.release(true);
    [this.before, this.width, this.wraps] = [undefined, 0, false];
  }

  private release(stopless: boolean): void {
    const lines = this.held.splice(0);
    const listed = stopless && this.isList(lines);
    this.width = Math.max(this.width, ...lines.map(({ length }) => length));
    this.wraps ||= !listed && lines.slice(1).some(({ tokens }) => /^\p{Ll}/u.test(tokens[0].form));
    for (const line of lines) {
      const { tokens, id, judgement } = line;
      const opens = !this.before || (line.opens ?? this.breaks(this.before, line, listed));
      this.ready.push({ tokens, opens, id, judgement });
      this.before = line;
    }
  }

  private isList(lines: readonly Held[]): boolean {
    // Prose that goes on from the middle of a line may have been cut off before its stop.
    const stop = this.before?.tokens.findLastIndex(({ form }) => isStop(form)) ?? -1;
    if (stop >= 0 && this.before?.tokens.slice(stop).some(({ form }) => /\p{L}/u.test(form)))
      return false;
    if (lines.some(({ opens }) => opens === false)) return false;
    return !lines.slice(0, -1).every(isWrapped) || (lines.length > 2 && lines.every(isCapital));
  }

  private isUnfinished(line: Held): boolean {
    return /^[-,;(]$/.test(lastForm(line)) || this.rules.unfinished?.has(lastForm(line)) === true;
  }

  private breaks(before: Held, line: Held, listed: boolean): boolean {
    if (this.isUnfinished(before)) return false;
    if (listed) return true;
    const last = lastForm(before);
    const seldomLast = /.\.$/.test(last) || this.rules.seldomLast?.has(last);
    // In a narrow column, the next word would hardly have fitted.
    const full = this.wraps && before.length + line.tokens[0].form.length >= FULL * this.width;
    return !isWrapped(before) && !full && !seldomLast && isCapital(line);
  }
}
