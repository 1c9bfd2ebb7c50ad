import { toSentence, type Entry } from '../document/entry.ts';
import type { ConvertOptions } from '../convert/penn/convert.ts';
import { bracketsLine } from '../formats/brackets-writer.ts';
import { writerFor, type TextFormat } from '../formats/writers.ts';
import { reportBadInput } from './messages.ts';
import type { Write } from './output.ts';

export interface EntryOutput extends ConvertOptions {
  readonly format: TextFormat;
  /** Asked for at the first sentence, by when a file's header has been read. */
  readonly name?: () => string;
}

/** Streams the entries out, each with its chosen parse converted. */
export async function writeEntries(
  entries: AsyncIterable<Entry> | Iterable<Entry>,
  write: Write,
  { format, name = () => '', ...options }: EntryOutput,
): Promise<void> {
  if (format === 'brackets') return writeTrees(entries, write);
  const writer = writerFor(format);
  let index = 0;
  for await (const entry of entries) {
    if (index === 0) await write(writer.start(name()));
    // Only JSON holds the candidates, and printing their trees is most of the work.
    const sentence = toSentence(format === 'json' ? entry : chosenOnly(entry), options);
    await write(writer.sentence(sentence, index++));
  }
  if (index > 0) await write(writer.end());
  else if (!process.exitCode) await write(writer.start(name()) + writer.end());
}

function chosenOnly(entry: Entry): Entry {
  const chosen = entry.chosen ?? 0;
  return { ...entry, parses: entry.parses.slice(chosen, chosen + 1), chosen: 0 };
}

/** Trees need no conversion, so this goes round the writer. */
async function writeTrees(
  entries: AsyncIterable<Entry> | Iterable<Entry>,
  write: Write,
): Promise<void> {
  let treeless = 0;
  for await (const { parses, chosen, problem } of entries) {
    const tree = parses.at(chosen ?? 0)?.tree;
    if (!tree && !problem) treeless++;
    await write(bracketsLine(tree));
  }
  if (treeless > 0)
    reportBadInput(`Sentences with blocks but no tree were written as (()): ${treeless} in all.`);
}
