import { bracketsWriter } from './brackets-writer.ts';
import { chunksWriter } from './chunks-writer.ts';
import { createConlluWriter } from './conllu/writer.ts';
import { jsonWriter } from './json.ts';
import { sangatiWriter } from './sangati-writer.ts';
import type { Writer } from './writer.ts';
import { xmlWriter } from './xml-writer.ts';

export const TEXT_FORMATS = ['json', 'xml', 'conllu', 'chunks', 'brackets', 'sangati'] as const;
export type TextFormat = (typeof TEXT_FORMATS)[number];

const WRITERS: Readonly<Record<Exclude<TextFormat, 'conllu'>, Writer>> = {
  json: jsonWriter,
  xml: xmlWriter,
  chunks: chunksWriter,
  brackets: bracketsWriter,
  sangati: sangatiWriter,
};

export interface WriteOptions {
  /** For CoNLL-U: keep the heads that a sentence came with, the default, or write its blocks'. */
  readonly heads?: 'source' | 'tds';
}

export function writerFor(format: TextFormat, { heads = 'source' }: WriteOptions = {}): Writer {
  return format === 'conllu' ? createConlluWriter(heads) : WRITERS[format];
}
