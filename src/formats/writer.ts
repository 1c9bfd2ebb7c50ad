import type { Sentence } from '../document/sentence.ts';

/** Writes a document piece by piece, so that none has to fit in memory as one string. */
export interface Writer {
  /** The name is empty for a document that has none. */
  start(name: string): string;
  /** `index` counts the sentences of this output from 0. */
  sentence(sentence: Sentence, index: number): string;
  end(): string;
}

export function writeDocument(
  writer: Writer,
  name: string,
  sentences: readonly Sentence[],
): string {
  const body = sentences.map((sentence, index) => writer.sentence(sentence, index));
  return writer.start(name) + body.join('') + writer.end();
}
