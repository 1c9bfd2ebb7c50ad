import { concat } from '../../base/arrays.ts';
import { Unzip, UnzipInflate } from 'fflate';
import { asCharacters, inPieces } from './bytes.ts';
import { DamagedError, NoTreesError } from './errors.ts';
import { PACKED_PIECE } from './gunzip.ts';
import type { Source } from './reading.ts';

/** Folders, and what macOS and Windows leave in them. */
const CLUTTER = /\/$|(^|\/)(__MACOSX\/|\.[^./]|Thumbs\.db$|desktop\.ini$)/;
/** Spreadsheets and word processors' files are archives too. */
const OFFICE = /^(\[Content_Types\]\.xml$|mimetype$|_rels\/|docProps\/|(xl|word|ppt)\/.*\.xml)/;
const END_OF_ARCHIVE = 'PK\x05\x06';

/** Yields each file's name, and then its bytes. */
async function* namesAndBytes({ name, chunks }: Source): AsyncGenerator<string | Uint8Array> {
  const queue: (string | Uint8Array)[] = [];
  const damaged = new DamagedError(
    `${name} cannot be unpacked: it is cut short, damaged, locked or packed in an unusual way.`,
  );
  const stream = new Unzip((file) => {
    if (OFFICE.test(file.name))
      throw new NoTreesError(name, 'is a spreadsheet or another office document');
    const wanted = !CLUTTER.test(file.name);
    if (wanted) queue.push(file.name);
    // A file that is not started would be kept in memory.
    file.ondata = (error, data) => {
      if (error) throw damaged;
      if (wanted) queue.push(data);
    };
    file.start();
  });
  stream.register(UnzipInflate);
  const push = (piece: Uint8Array, final: boolean): void => {
    try {
      stream.push(piece, final);
    } catch (error) {
      throw error instanceof NoTreesError ? error : damaged;
    }
  };

  let tail: Uint8Array = new Uint8Array(0);
  for await (const piece of inPieces(chunks, PACKED_PIECE)) {
    tail = concat(tail.subarray(-PACKED_PIECE), piece);
    push(piece, false);
    yield* queue.splice(0);
  }
  if (!asCharacters(tail).includes(END_OF_ARCHIVE)) throw damaged;
  push(new Uint8Array(0), true);
  yield* queue;
}

/** The files of an archive in its order. Each must be read or dropped before the next is taken. */
export async function* unzip(source: Source): AsyncGenerator<Source> {
  const items = namesAndBytes(source);
  let item = await items.next();
  async function* bytes(): AsyncGenerator<Uint8Array> {
    for (item = await items.next(); item.value instanceof Uint8Array; item = await items.next())
      yield item.value;
  }
  try {
    while (!item.done) {
      const current = item;
      if (typeof item.value === 'string')
        yield { name: `${source.name}/${item.value}`, chunks: bytes() };
      if (item === current || item.value instanceof Uint8Array) item = await items.next();
    }
  } finally {
    await items.return(undefined);
  }
}
