// Reads whatever is pasted, dropped or named on the command line. See docs/input.md.
import type { Entry } from '../../document/entry.ts';
import { decodeStream, tidyText } from './decode.ts';
import { DamagedError, NoTreesError } from './errors.ts';
import type { Reading, ReaderOptions, Source, TextReader } from './reading.ts';
import { createReader } from './recognise.ts';
import { tooLarge, unpack } from './unpack.ts';

export type { Reading, ReaderOptions, Source };

const DOCUMENTATION =
  /(^|[/\\])(\d*_?read_?me|licen[cs]e|copying|changelog)(\.(txt|md|rst|html?|1st))?$/i;

/** Reads a text that is at hand, such as a paste. `name` stands for it in messages. */
export function readText(
  text: string,
  name: string,
  options: ReaderOptions = {},
): { entries: Entry[]; reading: Reading } {
  const { maxBytes = Infinity } = options;
  if (text.length > maxBytes) throw tooLarge(name, maxBytes);
  const reader = createReader(name, options);
  const entries = reader.push(tidyText(text)).concat(reader.end());
  const reading = reader.reading();
  options.onReading?.(reading);
  return { entries, reading };
}

/** What a cut file still gives: its last sentences, unless they too fail to be read. */
function salvage(reader: TextReader): Entry[] {
  try {
    return reader.end();
  } catch {
    return [];
  }
}

async function* readFile(file: Source, options: ReaderOptions): AsyncGenerator<Entry[]> {
  const reader = createReader(file.name, options);
  const notes: string[] = [];
  try {
    for await (const text of decodeStream(file, notes)) yield reader.push(text);
  } catch (error) {
    if (error instanceof DamagedError && error.cut) yield salvage(reader);
    throw error;
  }
  yield reader.end();
  const reading = reader.reading();
  options.onReading?.({ ...reading, notes: [...reading.notes, ...notes] });
}

/** Whether a file in a folder or an archive is about the others, so that its trees are examples. */
export const isDocumentation = (path: string): boolean => DOCUMENTATION.test(path);

/** Streams the sentences of a file a chunk's worth at a time, which suits bulk work. */
export async function* readBatches(
  source: Source,
  options: ReaderOptions = {},
): AsyncGenerator<Entry[]> {
  /** An archive's files without trees, such as its README. */
  const skipped: string[] = [];
  let [read, prose] = [0, true];
  for await (const file of unpack(source, options.maxBytes)) {
    try {
      if (file.name !== source.name && isDocumentation(file.name))
        throw new NoTreesError(file.name, 'describes the others');
      yield* readFile(file, options);
      read++;
    } catch (error) {
      if (!(error instanceof NoTreesError) || file.name === source.name) throw error;
      skipped.push(file.name);
      prose &&= error.prose;
    }
  }
  if (read === 0)
    throw new NoTreesError(source.name, 'holds no file with trees', prose && skipped.length > 0);
  for (const file of skipped)
    options.onReading?.({ file, layout: 'no trees', notes: ['It was left out.'], repeats: null });
}

/** Streams the sentences of a file, packed or not, in any encoding and layout. */
export async function* readSource(
  source: Source,
  options: ReaderOptions = {},
): AsyncGenerator<Entry> {
  for await (const batch of readBatches(source, options)) yield* batch;
}
