// Goes through a text and splits it into trees, the text beside them, and other lines.
import { withPlainSpaces } from './artefacts.ts';
import { FIRST_ROW } from './brackets/columns.ts';
import { readAt, stillOpen, type Setting } from './brackets/find.ts';
import { matchAt, textAt } from './brackets/token.ts';
import type { Grouper } from './group.ts';
import { Layout } from './layout.ts';
import { isQuotation } from './margins.ts';
import type { Located, TextWindow } from './window.ts';

const COMMENT =
  /[ \t]*(?:#(?!\d+\W*[([]|\s*(?:constituency|tree|parse)\s*[=:]\s*[([])|%|;|\/\/|\*x\*)/y;
/** CorpusSearch's two kinds of comment. */
const BLOCK_COMMENT = /[ \t]*\/~?\*/y;
const COMMENT_MARKS = /^\s*(?:\/~?\*|#+|%+|;+|\/\/|(?:\*x)+\* *) ?|\s*(?:\*~?\/|\*x\*)$/g;
const LATEX = /\\(?:begin\{(?:forest|tikzpicture|document)\}|Tree\b|Forest\b)/y;
/** Between two trees on a line, what ends the first one's item of a list. */
const ITEM_END = /^.*?(?:[)\]}]\s*,|\(p=[^()]*\))/s;
/** A table's cell, in which a line break does not end the row. */
const QUOTED_CELL = /(?<=^|[,;\t\n])"(?:[^"]|""){0,5000}("(?=[,;\t\n]|$))?/y;
/** A bracket within a bracket, or a label's at the margin. */
const TREE_START = /[([][^()[\]]*[([]|(?:^"|\n)[([][A-Z]+\s/;
const PROSE = /\p{L} \p{L}+ \p{L}/u;
const MAX_GAP = 10_000;

/** Pauses whenever it needs more text. `eager`: comments and quoted phrases hold trees too. */
export function* scanText(window: TextWindow, grouper: Grouper, eager: boolean): Generator<void> {
  const layout = new Layout(window.file, grouper);
  let setting: Setting = 'text';
  let inComment = false;
  /** Brackets that are open around the trees, as those of a list are. */
  let around = '';
  /** The last tree, until the text after it on its line is known. */
  let held: { tree: Located; before: string } | null = null;

  function step(): boolean {
    const { text, at, atLineStart } = window;
    if (held?.tree.found.endless) return skipEndless();
    if (!atLineStart || (text[at] === '(' && !inComment)) return readOn();
    const block = inComment || matchAt(BLOCK_COMMENT, text, at) !== null;
    if (!eager && (block || matchAt(COMMENT, text, at))) return readComment(block);
    const row = textAt(FIRST_ROW, text, at);
    return row ? readColumns(at + row.length) : readOn();
  }

  function readComment(block: boolean): boolean {
    const line = gapTo(window.endOfLine()).trimEnd();
    inComment = block && !/\*~?\//.test(line);
    layout.comment(line.replace(COMMENT_MARKS, ''), window.line);
    return window.advance(window.endOfLine() + 1);
  }

  function readColumns(start: number): boolean {
    const { found, reach } = readAt(window.text, start, 'columns');
    if (window.mustWait(reach)) return false;
    layout.tree(window.pass(found[0]), '', '');
    return window.advance(window.endOfLine() + 1);
  }

  /** Reads up to the next tree, or to the end of the line if it has none. */
  function readOn(): boolean {
    const { text, at, horizon } = window;
    let [probe, tallied, open] = [at, at, around];
    while (probe < horizon && text[probe] !== '\n' && probe - at < MAX_GAP) {
      const mark = text[probe];
      if (mark === '\\' && matchAt(LATEX, text, probe)) setting = 'latex';
      const cell = mark === '"' ? matchAt(QUOTED_CELL, text, probe) : null;
      if (cell && window.mustWait(probe + cell[0].length)) return false;
      if (cell?.[1] && cell[0].includes('\n') && !TREE_START.test(cell[0])) probe += cell[0].length;
      else if (mark !== '(' && mark !== '[') probe++;
      else {
        [open, tallied] = [stillOpen(open, text.slice(tallied, probe)), probe];
        const { found, next, reach } = readAt(text, probe, setting, open);
        if (window.mustWait(reach)) return false;
        for (const tree of found) hold(gapTo(tree.start), window.pass(tree), open);
        if (found.length > 0) return true;
        probe += text.slice(probe, Math.min(next, horizon)).split('\n', 1)[0].length;
      }
    }
    if (window.mustWait(probe)) return false;
    const gap = gapTo(probe);
    // Prose may leave a bracket open for good.
    const forgets = gap === '' ? !held : PROSE.test(gap);
    around = forgets ? '' : stillOpen(open, text.slice(tallied, probe));
    if (held) release(gap);
    else layout.line(gap, window.line);
    return window.advance(text[probe] === '\n' ? probe + 1 : probe);
  }

  function gapTo(end: number): string {
    const { text, at } = window;
    return at === end ? '' : withPlainSpaces(text.slice(at, end)).replaceAll('\n', ' ');
  }

  function hold(gap: string, tree: Located, open: string): void {
    const after = held ? (ITEM_END.exec(gap)?.[0] ?? gap) : '';
    release(after);
    [held, around] = [{ tree, before: gap.slice(after.length) }, open];
  }

  function release(after: string): void {
    if (!held) return;
    const { tree, before } = held;
    if (!eager && isQuotation(tree.found, before, after)) grouper.summary.pass(tree.lines[0]);
    else layout.tree(tree, before, after);
    held = null;
  }

  /** Passes over the rest of a tree that is too large to follow, up to a line at the margin. */
  function skipEndless(): boolean {
    if (window.atLineStart && /\S/.test(window.text[window.at])) release('');
    else window.advance(Math.min(window.endOfLine() + 1, window.horizon));
    return true;
  }

  yield* window.walk(step);
  release('');
  layout.end();
}
