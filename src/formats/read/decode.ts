import { refuseBinary } from './binary.ts';
import { ByteReader, inPieces } from './bytes.ts';
import { Decoder } from './encoding.ts';
import type { ReaderOptions, Source } from './reading.ts';
import { unpack } from './unpack.ts';

const HEAD_BYTES = 64;
const PIECE_BYTES = 32_768;

/** Drops the byte-order mark and makes every line end `\n`. */
export function tidyText(text: string): string {
  return unifyLineEnds(text.replace(/^\ufeff/, ''));
}

function unifyLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** The text of a file that is not packed, piece by piece. Remarks on it are added to `notes`. */
export async function* decodeStream(source: Source, notes: string[] = []): AsyncGenerator<string> {
  const reader = new ByteReader(source.chunks);
  const head = await reader.peek(HEAD_BYTES);
  const decoder = new Decoder(head);
  let tidy = tidyText;
  let held = '';
  for await (const piece of inPieces(reader.rest(), PIECE_BYTES)) {
    // Within the loop, so that a refusal closes the stream.
    if (tidy === tidyText) refuseBinary(source.name, head);
    const text = held + decoder.decode(piece, false);
    if (text === '') continue;
    held = text.endsWith('\r') ? '\r' : '';
    yield tidy(held ? text.slice(0, -1) : text);
    tidy = unifyLineEnds;
  }
  yield tidy(held + decoder.decode(new Uint8Array(0), true));
  if (decoder.usedWindows1252) notes.push('Bytes that are not UTF-8 were read as Windows-1252.');
}

/** Gathers pieces of text into lines. */
export class LineSplitter {
  private rest = '';

  push(text: string): string[] {
    const lines = text.split('\n');
    lines[0] = this.rest + lines[0];
    this.rest = lines.pop() ?? '';
    return lines;
  }

  end(): string[] {
    return this.rest === '' ? [] : [this.rest];
  }
}

/** The lines of a text file, packed or not, without their ends. */
export async function* readLines(
  source: Source,
  options: Pick<ReaderOptions, 'maxBytes'> = {},
): AsyncGenerator<string> {
  for await (const file of unpack(source, options.maxBytes)) {
    const splitter = new LineSplitter();
    for await (const text of decodeStream(file)) yield* splitter.push(text);
    yield* splitter.end();
  }
}
