import type { Entry } from '../../document/entry.ts';
import { Grouper } from './group.ts';
import type { Reading, ReaderOptions, TextReader } from './reading.ts';
import { scanRecords } from './records.ts';
import { scanText } from './scanner.ts';
import { TextWindow } from './window.ts';

/** Reads the trees in a text of any layout, or with `records` those in JSON. */
export function createTreeReader(
  file: string,
  { repeats = 'guess' }: ReaderOptions,
  { records = false, eager = false, firstLine = 1 } = {},
): TextReader {
  const window = new TextWindow(file, firstLine);
  const grouper = new Grouper(repeats);
  const scanner = records ? scanRecords(window, grouper) : scanText(window, grouper, eager);
  const scan = (hasMore: boolean): Entry[] => {
    if (hasMore) scanner.next();
    return grouper.entries.splice(0);
  };
  return {
    push: (text) => scan(window.push(text)),
    end: () => scan(window.end()),
    reading: () => grouper.summary.reading(file),
  };
}

/** The trees of a short text that is a part of a file, from that file's line `firstLine`. */
export function readTrees(
  text: string,
  file: string,
  firstLine = 1,
): { entries: Entry[]; reading: Reading } {
  const reader = createTreeReader(file, {}, { firstLine });
  return { entries: [...reader.push(text), ...reader.end()], reading: reader.reading() };
}
