import { Gunzip } from 'fflate';
import type { Entry, Parse } from '../../document/entry.ts';
import { readBrackets } from '../../tree/brackets.ts';
import { unwrap } from '../../tree/clean.ts';
import { readLines } from './decode.ts';
import { NoTreesError } from './errors.ts';

export interface Source {
  readonly name: string;
  readonly chunks: AsyncIterable<Uint8Array>;
}

export interface ReadOptions {
  readonly repeats?: 'sentences' | 'candidates' | 'guess';
  readonly maxBytes?: number;
  readonly onReading?: (reading: Reading) => void;
}

export interface Reading {
  readonly file: string;
  readonly layout: string;
  readonly notes: readonly string[];
  readonly repeats: null | 'sentences' | 'candidates';
  readonly documentName?: string;
}

function createReader(): (line: string) => Entry[] {
  let list: { id: string; parses: Parse[]; count: number } | null = null;
  let score = 0;
  return (line) => {
    const header = /^(\d+)\t(\S+)$/.exec(line);
    if (header) list = { id: header[2], parses: [], count: Number(header[1]) };
    else if (/^-\d/.test(line)) score = Number(line) * Math.LN2;
    if (!line.startsWith('(')) return [];
    const tree = unwrap(readBrackets(line));
    if (!list) return [{ comments: [], parses: [{ tree }] }];
    list.parses.push({ tree, score });
    return list.parses.length < list.count ? [] : [{ id: list.id, comments: [], parses: list.parses }];
  };
}

export function readText(text: string, name: string, _options: ReadOptions = {}): { entries: Entry[]; reading: Reading } {
  const entries = text.split('\n').flatMap(createReader());
  if (entries.length === 0) throw new NoTreesError(`${name} holds no trees.`, true);
  return { entries, reading: { file: name, layout: 'bracketed trees', notes: [], repeats: null } };
}

async function* unpack({ name, chunks }: Source): AsyncGenerator<Uint8Array> {
  if (!name.endsWith('.gz')) return yield* chunks;
  const out: Uint8Array[] = [];
  const gunzip = new Gunzip((data) => out.push(data));
  for await (const chunk of chunks) {
    gunzip.push(chunk);
    yield* out.splice(0);
  }
}

export async function* readBatches(source: Source, options: ReadOptions = {}): AsyncGenerator<Entry[]> {
  const push = createReader();
  for await (const line of readLines({ name: source.name, chunks: unpack(source) })) yield push(line);
  options.onReading?.({ file: source.name, layout: 'bracketed trees', notes: [], repeats: null });
}

export async function* readSource(source: Source, options: ReadOptions = {}): AsyncGenerator<Entry> {
  for await (const batch of readBatches(source, options)) yield* batch;
}
