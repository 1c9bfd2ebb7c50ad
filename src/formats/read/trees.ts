import type { Entry } from '../../document/entry.ts';
import { Grouper } from './group.ts';
import { Layout } from './layout.ts';
import type { Reading, ReaderOptions, TextReader } from './reading.ts';
import { RecordScanner } from './records.ts';
import { Scanner } from './scanner.ts';
import { Summary } from './summary.ts';
import { TextWindow } from './window.ts';

/**
 * `records`: the text is JSON. `eager`: trees count even in comments and quoted in running text,
 * which is for a text that has no others.
 */
type TreeText = 'text' | 'records' | 'eager';

/** Reads the trees in a text of any layout. */
export function createTreeReader(
  file: string,
  kind: TreeText,
  options: ReaderOptions,
  firstLine = 1,
): TextReader {
  const window = new TextWindow(file, firstLine);
  const grouper = new Grouper(file, options.repeats ?? 'guess');
  const summary = new Summary();
  const layout = new Layout(file, grouper, summary, kind === 'eager');
  const scanner =
    kind === 'records'
      ? new RecordScanner(window, grouper, summary)
      : new Scanner(window, layout, kind === 'eager');
  return {
    push(text) {
      if (window.push(text)) scanner.run();
      return grouper.take();
    },
    end() {
      window.end();
      scanner.run();
      scanner.end();
      return grouper.end(layout.end());
    },
    reading: () => summary.reading(file, grouper),
  };
}

/** The trees of a short text that is a part of a file, from that file's line `firstLine`. */
export function readTrees(
  text: string,
  file: string,
  firstLine = 1,
): { entries: Entry[]; reading: Reading } {
  const reader = createTreeReader(file, 'text', {}, firstLine);
  return { entries: [...reader.push(text), ...reader.end()], reading: reader.reading() };
}
