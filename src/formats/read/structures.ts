// Files that hold structures and not trees go to their own formats' readers.
import type { Entry } from '../../document/entry.ts';
import { createConlluReader, looksLikeConllu } from '../conllu.ts';
import { createJsonReader, looksLikeJson } from '../json.ts';
import { createXmlReader, looksLikeXml } from '../xml.ts';
import { LineSplitter } from './decode.ts';
import type { ReadOptions, TextReader } from './reading.ts';
import { createTreeReader } from './trees.ts';

const FORMATS = [
  { layout: 'Stemma JSON', fits: looksLikeJson, create: createJsonReader },
  { layout: 'TDS XML', fits: looksLikeXml, create: createXmlReader },
  { layout: 'CoNLL-U', fits: looksLikeConllu, create: createConlluReader },
];

/** A CoNLL-U comment whose tree is not strictly sound gets the tolerant reader and its repairs. */
function reread(entry: Entry): Entry {
  const { problem, ...rest } = entry;
  if (!problem?.cause.includes('constituency comment') || !entry.lines) return entry;
  const lines = problem.text.split('\n');
  const index = lines.findIndex((line) => /^#\s*constituency\s*=/.test(line));
  if (index < 0) return entry;
  const reader = createTreeReader(problem.file, 'text', {}, entry.lines[0] + index);
  const [read] = [...reader.push(lines[index]), ...reader.end()];
  if (!read) return entry;
  return {
    ...rest,
    parses: read.parses,
    ...(read.problem && { problem: { ...read.problem, text: problem.text } }),
  };
}

/** Null if the text that begins with `head` is in none of these formats. */
export function createStructureReader(
  file: string,
  head: string,
  options: ReadOptions,
): TextReader | null {
  const format = FORMATS.find(({ fits }) => fits(head));
  if (!format) return null;
  const reader = format.create(file);
  const splitter = new LineSplitter();
  let named = false;
  const announce = (entries: Entry[]): Entry[] => {
    if (!named && reader.documentName !== undefined) options.onDocumentName?.(reader.documentName);
    named = reader.documentName !== undefined;
    return entries.map(reread);
  };
  const read = (lines: string[]): Entry[] => lines.flatMap((line) => reader.push(line));
  return {
    push: (text) => announce(read(splitter.push(text))),
    end: () => announce([...read(splitter.end()), ...reader.end()]),
    reading() {
      const { documentName } = reader;
      const name = documentName !== undefined && { documentName };
      return { file, layout: format.layout, notes: [], repeats: null, ...name };
    },
  };
}
