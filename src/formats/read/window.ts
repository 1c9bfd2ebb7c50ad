import type { Problem } from '../../document/problem.ts';
import { withoutArtefacts } from './artefacts.ts';
import type { Fault, Found } from './brackets/found.ts';
import { detached } from './brackets/plain.ts';
import type { Item } from './group.ts';

/** A find in its file. `padded`: a space stands before its last bracket, as Berkeley's parser has. */
export type Located = Item & { readonly found: Found; readonly padded: boolean };

/** Text is taken a whole line at a time, unless a line is longer than this. */
const LONG_LINE = 65_536;
/** Kept on either side of what is being read, for the patterns that look around. */
const MARGIN = 2_048;
const MAX_PROBLEM_TEXT = 200_000;

/** The part of a file that is being read. It holds a chunk and the tree that straddles its end. */
export class TextWindow {
  text = '';
  /** Everything before it has been read. */
  at = 0;
  /** Reading may go up to here. */
  horizon = 0;
  line: number;
  readonly file: string;
  private final = false;
  private lineStart = 0;
  private lineEnd = -1;
  private waiting = '';

  constructor(file: string, firstLine: number) {
    this.line = firstLine;
    this.file = file;
  }

  get atLineStart(): boolean {
    return this.at === this.lineStart;
  }

  /** Whether there is now more to read. */
  push(piece: string): boolean {
    this.waiting += piece;
    const { length } = this.waiting;
    const unread = this.text.length - this.at;
    // A large tree is tried again only when the text has doubled, which keeps the time linear.
    if (unread > LONG_LINE && length < unread) return false;
    const lastLineEnd = piece.lastIndexOf('\n');
    if (lastLineEnd >= 0) return this.take(length - piece.length + lastLineEnd + 1, 0);
    return length > LONG_LINE && this.take(length, MARGIN);
  }

  end(): true {
    this.final = true;
    return this.take(this.waiting.length, 0);
  }

  /** Takes steps to the file's end. It pauses for more text, as a step may ask by returning false. */
  *walk(step: () => boolean): Generator<void> {
    while (!this.final || this.at < this.horizon) if (this.at >= this.horizon || !step()) yield;
  }

  /** Whether a decision that looked as far as `reach` must wait for more text. */
  mustWait(reach: number): boolean {
    return !this.final && reach >= this.horizon;
  }

  /** The offset of the current line's end, or of the text's if that comes first. */
  endOfLine(): number {
    if (this.lineEnd < this.lineStart) this.lineEnd = this.text.indexOf('\n', this.at);
    return this.lineEnd < 0 ? (this.lineEnd = this.text.length) : this.lineEnd;
  }

  advance(to: number): true {
    for (; this.endOfLine() < Math.min(to, this.text.length); this.line++)
      this.at = this.lineStart = this.lineEnd + 1;
    this.at = to;
    return true;
  }

  /** Reads past a find, and gives its places as lines and columns. */
  pass(found: Found): Located {
    this.advance(found.start);
    const { file, line } = this;
    const problem = found.fault && this.problemOf(found, found.fault);
    this.advance(found.end);
    const padded = this.text[found.end - 2] === ' ';
    // Spelt out, as a spread would take as long as reading the tree.
    const { tree, tds, words, id, comments } = found;
    return {
      found,
      tree,
      tds,
      words,
      id,
      comments,
      file,
      lines: [line, this.line],
      problem,
      padded,
    };
  }

  private take(length: number, margin: number): true {
    const dropped = Math.max(0, this.at - MARGIN);
    const added = withoutArtefacts(this.waiting.slice(0, length));
    // Joined and not added, which would give a rope that is slower to index.
    this.text = [this.text.slice(dropped), added].join('');
    this.waiting = this.waiting.slice(length);
    this.at -= dropped;
    this.lineStart -= dropped;
    this.lineEnd = this.lineStart - 1;
    this.horizon = this.text.length - margin;
    return true;
  }

  private problemOf({ start, end }: Found, { kind, cause, at, mend }: Fault): Problem {
    const from = Math.min(start, at);
    const text = detached(this.text.slice(from, Math.min(end, from + MAX_PROBLEM_TEXT)));
    const between = this.text.slice(from, Math.max(start, at));
    const lines = (between.split('\n').length - 1) * Math.sign(at - start);
    const margin = lines === 0 ? this.lineStart : this.text.slice(0, at).lastIndexOf('\n') + 1;
    const place = { line: this.line + lines, column: at - margin + 1 };
    const problem = { kind: kind ?? 'malformed', cause, file: this.file, ...place, text };
    return mend ? { ...problem, repair: { ...mend, ...place } } : problem;
  }
}
