import type { Entry } from '../../document/entry.ts';
import { looksBinary } from './binary.ts';
import { NoTreesError } from './errors.ts';
import type { Reading, ReaderOptions, TextReader } from './reading.ts';
import { looksLikeRecords } from './records.ts';
import { createStructureReader } from './structures.ts';
import { createTreeReader } from './trees.ts';

/** A file's format is told from so many characters. */
const HEAD_LENGTH = 65_536;

/** Several lines with the same number of fields, and no space after a comma as prose has. */
function looksLikeTable(head: string): boolean {
  const lines = head
    .trim()
    .split('\n', 20)
    .slice(0, head.length < HEAD_LENGTH ? 20 : -1);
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

/** Reads a text in whichever format its beginning shows. */
export class RecognisingReader implements TextReader {
  private readonly file: string;
  private readonly options: ReaderOptions;
  private reader: TextReader | null = null;
  private holdsTrees = true;
  private head = '';
  private count = 0;

  constructor(file: string, options: ReaderOptions) {
    this.file = file;
    this.options = options;
  }

  push(text: string): Entry[] {
    if (this.reader) {
      if (this.head.length < HEAD_LENGTH) this.head += text;
      return this.counted(this.reader.push(text));
    }
    this.head += text;
    // No format of structures opens with a round bracket, so a parser's pipe need not wait.
    if (this.head.length < HEAD_LENGTH && !this.head.startsWith('(')) return [];
    return this.counted(this.choose().push(this.head));
  }

  /** Throws a {@link NoTreesError} if the text held nothing. */
  end(): Entry[] {
    const first = this.reader ? [] : this.choose().push(this.head);
    const entries = this.counted([...first, ...this.choose().end()]);
    if (this.count > 0 || !this.holdsTrees) return entries;
    if (this.head.length < HEAD_LENGTH && !looksLikeRecords(this.head)) {
      this.reader = createTreeReader(this.file, 'eager', this.options);
      const quoted = [...this.reader.push(this.head), ...this.reader.end()];
      if (quoted.length > 0) return quoted;
    }
    throw refusal(this.file, this.head.slice(0, HEAD_LENGTH));
  }

  reading(): Reading {
    return this.choose().reading();
  }

  private choose(): TextReader {
    if (this.reader) return this.reader;
    const { file, options } = this;
    const head = this.head.slice(0, HEAD_LENGTH);
    const structures = head.startsWith('(') ? null : createStructureReader(file, head, options);
    this.holdsTrees = structures === null;
    this.reader =
      structures ?? createTreeReader(file, looksLikeRecords(head) ? 'records' : 'text', options);
    return this.reader;
  }

  private counted(entries: Entry[]): Entry[] {
    this.count += entries.length;
    return entries;
  }
}
