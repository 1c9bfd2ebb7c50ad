import { analysisOf, sentenceWith, toSentence, type Entry } from '../document/entry.ts';
import type { ConvertOptions } from '../convert/penn/convert.ts';
import { bracketsLine, treeAmong } from '../formats/brackets-writer.ts';
import { beginDocument } from '../formats/writer.ts';
import { writerFor, type TextFormat, type WriteOptions } from '../formats/writers.ts';
import type { FunctionLabels } from '../tds/labels.ts';
import { reportBadInput } from './messages.ts';
import type { Write } from './output.ts';

interface EntryOutput extends ConvertOptions, WriteOptions {
  readonly format: TextFormat;
  /** Leave out the other candidates, where the format could hold them. */
  readonly chosen?: boolean;
  /** Asked for at the first sentence, by when a file's header has been read. */
  readonly name?: () => string;
  readonly labels?: FunctionLabels;
}

/** Streams the entries out, each with its chosen parse converted. */
export async function writeEntries(
  entries: AsyncIterable<Entry>,
  write: Write,
  { format, name = () => '', labels, heads, chosen, ...options }: EntryOutput,
): Promise<void> {
  if (format === 'brackets') return writeTrees(entries, write);
  const { add, end } = beginDocument(writerFor(format, { heads }), name, labels);
  let empty = true;
  for await (const entry of entries) {
    empty = false;
    const kept = chosen ? chosenOnly(entry) : entry;
    // Only JSON holds the candidates' phrase trees.
    const bare = format !== 'json' && !kept.parses.some(({ dependencies }) => dependencies);
    await write(add(bare ? sentenceWith([], kept, options) : toSentence(kept, options)));
  }
  if (!empty || !process.exitCode) await write(end());
}

function chosenOnly(entry: Entry): Entry {
  const chosen = entry.chosen ?? 0;
  return { ...entry, parses: entry.parses.slice(chosen, chosen + 1), chosen: 0 };
}

/** Trees need no conversion, so this goes round the writer. */
async function writeTrees(entries: AsyncIterable<Entry>, write: Write): Promise<void> {
  let treeless = 0;
  for await (const entry of entries) {
    const tree = treeAmong(entry.parses, entry.chosen);
    const tds = tree ? null : analysisOf(entry)?.tds;
    if (tds) treeless++;
    await write(bracketsLine(tree, tds));
  }
  if (treeless > 0)
    reportBadInput(
      `Sentences with no tree were written as their nested blocks: ${treeless} in all.`,
    );
}
