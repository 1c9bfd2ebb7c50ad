// Every document and model in one gzipped JSON file, written and read record by record.
import { Gzip, strToU8 } from 'fflate';
import * as v from 'valibot';
import type { Sentence } from '../document/sentence.ts';
import type { History } from '../edit/history.ts';
import type { Patch } from '../edit/patch.ts';
import { InputError } from '../base/input-error.ts';
import type { FunctionLabels } from '../tds/labels.ts';
import { fromBase64, toBase64 } from './base64.ts';
import { END_OF_LIST, JsonListReader, listItem, startList, type ListItem } from './json-list.ts';
import { sentenceJson } from './json.ts';
import { decodeStream, readLines } from './read/decode.ts';
import type { Source } from './read/reading.ts';
import { unpack } from './read/unpack.ts';
import { Count, LabelsSchema, parsed, SentenceSchema } from './schema.ts';

/** A sentence belongs to the last document before it. Times are milliseconds since 1970. */
export type BackupRecord =
  | { readonly type: 'document'; readonly name: string; readonly labels?: FunctionLabels }
  | { readonly type: 'sentence'; readonly sentence: Sentence; readonly history?: History<Sentence> }
  | {
      readonly type: 'model';
      readonly name: string;
      readonly created: number;
      readonly bytes: Uint8Array;
    };

const BACKUP = { format: 'stemma-backup', version: 1, list: 'records' };

/** Text is packed in pieces of this length. */
const PIECE = 1 << 18;

/** The pieces of the file, to be named `….json.gz`. */
export async function* writeBackup(
  records: AsyncIterable<BackupRecord> | Iterable<BackupRecord>,
): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  const packed: Uint8Array<ArrayBuffer>[] = [];
  const gzip = new Gzip({ level: 3, mtime: 0 }, (piece) => packed.push(piece.slice()));
  let text = startList(BACKUP, {});
  let index = 0;
  for await (const record of records) {
    text += listItem(recordJson(record), index++);
    if (text.length < PIECE) continue;
    gzip.push(strToU8(text));
    text = '';
    yield* packed.splice(0);
  }
  gzip.push(strToU8(text + END_OF_LIST), true);
  yield* packed;
}

function recordJson(record: BackupRecord): object {
  if (record.type === 'model') return { ...record, bytes: toBase64(record.bytes) };
  if (record.type === 'document') return record;
  const { type, sentence, history } = record;
  const edited = history && history.done.length + history.undone.length > 0;
  return { type, sentence: sentenceJson(sentence), ...(edited && { history }) };
}

/** Reads only the start of the source. True for a damaged backup too, if its start is sound. */
export async function isBackup(source: Source): Promise<boolean> {
  let head = '';
  try {
    for await (const file of unpack(source)) {
      for await (const text of decodeStream(file)) if ((head += text).length > 100) break;
      break;
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return /^\s*\{\s*"format"\s*:\s*"stemma-backup"/.test(head);
}

const PatchSchema: v.GenericSchema<unknown, Patch> = v.union([
  v.strictObject({ at: v.array(v.tuple([v.string(), v.lazy(() => PatchSchema)])) }),
  v.strictObject({ splice: v.tuple([Count, Count, v.array(v.unknown())]) }),
  v.strictObject({ to: v.exactOptional(v.unknown()) }),
]);

const Changes = v.array(
  v.object({ label: v.string(), patch: PatchSchema, check: v.number(), size: Count }),
);

const RecordSchema: v.GenericSchema<unknown, BackupRecord> = v.variant('type', [
  v.object({
    type: v.literal('document'),
    name: v.string(),
    labels: v.exactOptional(LabelsSchema),
  }),
  v.object({
    type: v.literal('sentence'),
    sentence: SentenceSchema,
    history: v.exactOptional(v.object({ done: Changes, undone: Changes })),
  }),
  v.object({
    type: v.literal('model'),
    name: v.string(),
    created: v.number(),
    bytes: v.pipe(v.string(), v.transform(fromBase64), v.instance(Uint8Array)),
  }),
]);

/** Throws at the first damage, which may be at the very end: keep nothing until it has returned. */
export async function* readBackup(source: Source): AsyncGenerator<BackupRecord> {
  const list = new JsonListReader(source.name, BACKUP);
  let inDocument = false;
  const read = ({ json, lines }: ListItem): BackupRecord => {
    const subject = `${source.name}: the record on line ${lines[0]}`;
    const record = parsed(RecordSchema, json, subject);
    if (record.type === 'sentence' && !inDocument)
      throw new InputError(`${subject} is a sentence of no document.`);
    inDocument ||= record.type === 'document';
    return record;
  };
  for await (const line of readLines(source)) yield* list.push(line).map(read);
  yield* list.end().map(read);
}
