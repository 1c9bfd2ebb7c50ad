// Goes through a text and splits it into trees, the text beside them, and other lines.
import { withPlainSpaces } from './artefacts.ts';
import { FIRST_ROW } from './brackets/columns.ts';
import { readAt, stillOpen, type Setting } from './brackets/find.ts';
import { matchAt } from './brackets/token.ts';
import type { Layout } from './layout.ts';
import type { Located, TextWindow } from './window.ts';

const COMMENT =
  /[ \t]*(?:#(?!\d+\W*[([]|\s*(?:constituency|tree|parse)\s*[=:]\s*[([])|%|;|\/\/|\*x\*)/y;
/** CorpusSearch's two kinds of comment. */
const BLOCK_COMMENT = /[ \t]*\/~?\*/y;
const LATEX = /\\(?:begin\{(?:forest|tikzpicture|document)\}|Tree\b|Forest\b)/;
/** Between two trees on a line, what ends the first one's item of a list. */
const ITEM_END = /^.*?(?:[)\]}]\s*,|\(p=[^()]*\))/s;
/** A table's cell, in which a line break does not end the row. */
const QUOTED_CELL = /(?<=^|[,;\t\n])"(?![([])(?:[^"]|""){0,5000}("(?=[,;\t\n]|$))?/y;
const TREE_START = /[([](?:[^\s()[\]]*\s*[([]|[A-Z]{2,} |S )/;
const PROSE = /\p{L} \p{L}+ \p{L}/u;
const MAX_GAP = 10_000;

export class Scanner {
  private readonly window: TextWindow;
  private readonly layout: Layout;
  /** Whether to look for trees in comments too. */
  private readonly eager: boolean;
  private setting: Setting = 'text';
  private inComment = false;
  /** Brackets that are open around the trees, as those of a list are. */
  private open = '';
  /** The last tree, until the text after it on its line is known. */
  private held: { located: Located; before: string } | null = null;
  /** Brackets still open in a tree that is too large to read. */
  private unfinished = 0;

  constructor(window: TextWindow, layout: Layout, eager: boolean) {
    this.window = window;
    this.layout = layout;
    this.eager = eager;
  }

  run(): void {
    while (this.window.at < this.window.horizon && this.step());
  }

  end(): void {
    this.release('');
  }

  /** False if it must wait for more text. */
  private step(): boolean {
    const { text, at, atLineStart } = this.window;
    if (this.unfinished > 0) return this.skipUnfinished();
    if (!atLineStart || (text[at] === '(' && !this.inComment)) return this.readOn();
    if (this.takeComment()) return true;
    const row = matchAt(FIRST_ROW, text, at);
    return row ? this.readColumns(at + row[0].length) : this.readOn();
  }

  private takeComment(): boolean {
    const { text, at } = this.window;
    const block = this.inComment || matchAt(BLOCK_COMMENT, text, at) !== null;
    if (this.eager || !(block || matchAt(COMMENT, text, at))) return false;
    const end = this.window.endOfLine();
    const line = withPlainSpaces(text.slice(at, end)).trimEnd();
    this.inComment = block && !/\*~?\//.test(line);
    this.layout.comment(
      line.replace(/^\s*(?:\/~?\*|#+|%+|;+|\/\/|(?:\*x)+\* *) ?|\s*(?:\*~?\/|\*x\*)$/g, ''),
      this.window.line,
    );
    this.window.advance(end + 1);
    return true;
  }

  private readColumns(start: number): boolean {
    const { found, reach } = readAt(this.window.text, start, 'columns');
    if (this.window.mustWait(reach)) return false;
    const located = this.window.pass(found[0]);
    this.layout.tree(located, '', '');
    this.unfinished = found[0].unfinished ?? 0;
    this.window.advance(this.window.endOfLine() + 1);
    return true;
  }

  /** Reads up to the next tree, or to the end of the line if it has none. */
  private readOn(): boolean {
    const { window } = this;
    const { text, at } = window;
    let end = Math.min(window.endOfLine(), window.horizon);
    let [probe, tallied, open] = [at, at, this.open];
    while (probe < end && probe - at < MAX_GAP) {
      const code = text.charCodeAt(probe);
      if (code === 92 && LATEX.test(text.slice(probe, probe + 24))) this.setting = 'latex';
      const cell = code === 34 ? matchAt(QUOTED_CELL, text, probe) : null;
      if (cell && window.mustWait(probe + cell[0].length)) return false;
      if (cell?.[1] && cell[0].includes('\n') && !TREE_START.test(cell[0])) {
        probe += cell[0].length;
        end = Math.min(probe + (matchAt(/[^\n]*/y, text, probe)?.[0].length ?? 0), window.horizon);
        continue;
      }
      if (code !== 40 && code !== 91) {
        probe++;
        continue;
      }
      if (probe > tallied) [open, tallied] = [stillOpen(open, text.slice(tallied, probe)), probe];
      const { found, next, reach } = readAt(text, probe, this.setting, open);
      if (window.mustWait(reach)) return false;
      for (const tree of found) this.hold(this.gapTo(tree.start), window.pass(tree));
      if (found.length > 0) {
        this.open = open;
        return true;
      }
      probe = Math.min(next, end);
    }
    if (probe === end && window.mustWait(end)) return false;
    const gap = this.gapTo(probe);
    // Prose may leave a bracket open for good.
    const forgets = gap === '' ? !this.held : PROSE.test(gap);
    this.open = forgets ? '' : probe === at ? open : stillOpen(open, text.slice(tallied, probe));
    this.endGap(gap);
    window.advance(text[probe] === '\n' ? probe + 1 : probe);
    return true;
  }

  private gapTo(end: number): string {
    const { text, at } = this.window;
    return at === end ? '' : withPlainSpaces(text.slice(at, end)).replaceAll('\n', ' ');
  }

  private hold(gap: string, located: Located): void {
    const after = this.held ? (ITEM_END.exec(gap)?.[0] ?? gap) : '';
    this.release(after);
    this.held = { located, before: gap.slice(after.length) };
    this.unfinished = located.found.unfinished ?? 0;
  }

  private release(after: string): void {
    if (this.held) this.layout.tree(this.held.located, this.held.before, after);
    this.held = null;
  }

  private endGap(gap: string): void {
    if (this.held) this.release(gap);
    else this.layout.line(gap, this.window.line);
  }

  /** Passes over the rest of such a tree, up to its last closer or a bracket at the margin. */
  private skipUnfinished(): boolean {
    const { text, horizon } = this.window;
    let { at } = this.window;
    for (; at < horizon && this.unfinished > 0; at++) {
      const code = text.charCodeAt(at);
      if (code === 41 || code === 93) this.unfinished--;
      else if (code !== 40 && code !== 91) continue;
      else if (text.charCodeAt(at - 1) === 10) break;
      else this.unfinished++;
    }
    if (at < horizon) this.unfinished = 0;
    if (text[at - 1] === '\n') this.release('');
    this.window.advance(at);
    return true;
  }
}
