import type { Problem } from '../../document/problem.ts';
import { withoutArtefacts } from './artefacts.ts';
import type { Found } from './brackets/found.ts';
import { detached } from './brackets/plain.ts';

/** A find with its place in the file. */
export interface Located {
  readonly found: Found;
  readonly lines: readonly [number, number];
  readonly problem?: Problem;
  /** A space stands before its last bracket, as the Berkeley parser writes. */
  readonly padded: boolean;
}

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
    const unread = this.text.length - this.at;
    // A large tree is tried again only when the text has doubled, which keeps the time linear.
    if (unread > LONG_LINE && this.waiting.length < unread) return false;
    const lastLineEnd = piece.lastIndexOf('\n');
    if (lastLineEnd >= 0) this.take(this.waiting.length - piece.length + lastLineEnd + 1, 0);
    else if (this.waiting.length > LONG_LINE) this.take(this.waiting.length, MARGIN);
    else return false;
    return true;
  }

  end(): void {
    this.final = true;
    this.take(this.waiting.length, 0);
  }

  /** Whether a decision that looked as far as `reach` must wait for more text. */
  mustWait(reach: number): boolean {
    return !this.final && reach >= this.horizon;
  }

  /** The offset of the current line's end, or of the text's if that comes first. */
  endOfLine(): number {
    if (this.lineEnd < this.lineStart) {
      const end = this.text.indexOf('\n', this.at);
      this.lineEnd = end < 0 ? this.text.length : end;
    }
    return this.lineEnd;
  }

  advance(to: number): void {
    while (this.endOfLine() < Math.min(to, this.text.length)) {
      this.at = this.lineStart = this.lineEnd + 1;
      this.line++;
    }
    this.at = to;
  }

  /** Reads past a find, and gives its places as lines and columns. */
  pass(found: Found): Located {
    this.advance(found.start);
    const first = this.line;
    const problem = found.fault && this.problemOf(found, found.fault);
    this.advance(found.end);
    return { found, lines: [first, this.line], problem, padded: this.text[found.end - 2] === ' ' };
  }

  private take(length: number, margin: number): void {
    const dropped = Math.max(0, this.at - MARGIN);
    // Joined and not added, which would give a rope that is slower to index.
    this.text = [this.text.slice(dropped), withoutArtefacts(this.waiting.slice(0, length))].join(
      '',
    );
    this.waiting = this.waiting.slice(length);
    this.at -= dropped;
    this.lineStart -= dropped;
    this.lineEnd = this.lineStart - 1;
    this.horizon = this.text.length - margin;
  }

  private placeOf(offset: number): { line: number; column: number } {
    const between = this.text.slice(Math.min(offset, this.at), Math.max(offset, this.at));
    const lines = (between.split('\n').length - 1) * Math.sign(offset - this.at);
    const start = lines === 0 ? this.lineStart : this.text.slice(0, offset).lastIndexOf('\n') + 1;
    return { line: this.line + lines, column: offset - start + 1 };
  }

  private problemOf({ start, end }: Found, fault: NonNullable<Found['fault']>): Problem {
    const { kind, cause, at, mend } = fault;
    const from = Math.min(start, at);
    const text = detached(this.text.slice(from, Math.min(end, from + MAX_PROBLEM_TEXT)));
    const problem = { kind, cause, file: this.file, ...this.placeOf(at), text };
    if (!mend) return problem;
    const { at: place, ...change } = mend;
    return { ...problem, repair: { ...change, ...this.placeOf(place) } };
  }
}
