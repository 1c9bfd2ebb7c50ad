import type { Entry } from '../../document/entry.ts';
import { looksBinary } from './binary.ts';
import { NoTreesError } from './errors.ts';
import type { ReaderOptions, TextReader } from './reading.ts';
import { looksLikeRecords } from './records.ts';
import { createStructureReader } from './structures.ts';
import { createTreeReader } from './trees.ts';

/** A file's format is told from so many characters. */
const HEAD_LENGTH = 65_536;

/** Several lines with the same number of fields, and no space after a comma as prose has. */
function looksLikeTable(head: string): boolean {
  const lines = head.trim().split('\n', 20);
  if (head.length >= HEAD_LENGTH) lines.pop();
  return [/\t(?<=\S\t)/, /;(?! |$)/, /,(?! |$|["”’']\s|\d{3}\b)/].some((delimiter) => {
    const counts = lines.map((line) => line.split(delimiter).length);
    return counts.length > 1 && counts[0] > 1 && counts.every((count) => count === counts[0]);
  });
}

function refusal(file: string, head: string): NoTreesError {
  if (head.trim() === '') return new NoTreesError(file, 'is empty');
  if (head.startsWith('%PDF-')) return new NoTreesError(file, 'is a PDF');
  if (looksBinary(head)) return new NoTreesError(file, 'is not a text file');
  if (looksLikeTable(head)) return new NoTreesError(file, 'is a table with no trees in it');
  const isData = looksLikeRecords(head) || /^\s*<(\?xml|!doctype|html)/i.test(head);
  return new NoTreesError(file, 'holds no trees', !isData && /[\p{L}\p{N}]/u.test(head));
}

/** Reads a text in whichever format its beginning shows. Its end throws if the text held nothing. */
export function createReader(file: string, options: ReaderOptions): TextReader {
  let reader: TextReader | null = null;
  let [head, isEmpty] = ['', true];

  function chosen(): TextReader {
    if (reader) return reader;
    const start = head.slice(0, HEAD_LENGTH);
    reader = start.startsWith('(') ? null : createStructureReader(file, start, options);
    // A document of structures may be empty.
    isEmpty = reader === null;
    return (reader ??= createTreeReader(file, options, { records: looksLikeRecords(start) }));
  }

  function push(text: string): Entry[] {
    if (head.length < HEAD_LENGTH) head += text;
    // No format of structures opens with a round bracket, so a parser's pipe need not wait.
    if (head.length < HEAD_LENGTH && !head.startsWith('(')) return [];
    const entries = reader ? reader.push(text) : chosen().push(head);
    isEmpty &&= entries.length === 0;
    return entries;
  }

  function end(): Entry[] {
    let entries = [...(reader ? [] : chosen().push(head)), ...chosen().end()];
    if (entries.length > 0 || !isEmpty) return entries;
    if (head.length < HEAD_LENGTH && !looksLikeRecords(head)) {
      reader = createTreeReader(file, options, { eager: true });
      entries = [...reader.push(head), ...reader.end()];
    }
    if (entries.length === 0) throw refusal(file, head.slice(0, HEAD_LENGTH));
    return entries;
  }

  return { push, end, reading: () => chosen().reading() };
}
