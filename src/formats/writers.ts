import { bracketsWriter } from './brackets-writer.ts';
import { chunksWriter } from './chunks-writer.ts';
import { conlluWriter } from './conllu-writer.ts';
import { jsonWriter } from './json.ts';
import type { Writer } from './writer.ts';
import { xmlWriter } from './xml-writer.ts';

export const TEXT_FORMATS = ['json', 'xml', 'conllu', 'chunks', 'brackets'] as const;
export type TextFormat = (typeof TEXT_FORMATS)[number];

const WRITERS: Readonly<Record<TextFormat, Writer>> = {
  json: jsonWriter,
  xml: xmlWriter,
  conllu: conlluWriter,
  chunks: chunksWriter,
  brackets: bracketsWriter,
};

export function writerFor(format: TextFormat): Writer {
  return WRITERS[format];
}
