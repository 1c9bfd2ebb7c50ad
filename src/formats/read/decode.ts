import { refuseBinary } from './binary.ts';
import { ByteReader } from './bytes.ts';
import { createDecoder } from './encoding.ts';
import type { ReaderOptions, Source } from './reading.ts';
import { unpack } from './unpack.ts';

const HEAD_BYTES = 64;
/** Small, so that a piece’s trees are still in the processor’s cache when they are converted. */
const PIECE_BYTES = 8_192;

/** Drops the byte-order mark and makes every line end `\n`. `last` is the character before it. */
export function tidyText(text: string, last = ''): string {
  const skips = last === '' ? text[0] === '\ufeff' : last === '\r' && text[0] === '\n';
  const rest = skips ? text.slice(1) : text;
  return rest.includes('\r') ? rest.replace(/\r\n?/g, '\n') : rest;
}

/** The text of a file that `unpack` gave, piece by piece. Remarks on it are added to `notes`. */
export async function* decodeStream(source: Source, notes: string[] = []): AsyncGenerator<string> {
  const reader = new ByteReader(source.chunks);
  const head = await reader.peek(HEAD_BYTES);
  refuseBinary(source.name, head);
  const decode = createDecoder(head, notes);
  let last = '';
  for await (const piece of reader.rest(PIECE_BYTES)) {
    const text = decode(piece);
    yield tidyText(text, last);
    last = text.at(-1) ?? last;
  }
  yield decode(new Uint8Array(0));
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

/** The lines of a text file, packed or not, without their ends. Remarks go to `notes`. */
export async function* readLines(
  source: Source,
  options: Pick<ReaderOptions, 'maxBytes'> & { notes?: string[] } = {},
): AsyncGenerator<string> {
  for await (const file of unpack(source, options.maxBytes)) {
    const splitter = new LineSplitter();
    for await (const text of decodeStream(file, options.notes)) yield* splitter.push(text);
    yield* splitter.end();
  }
}
