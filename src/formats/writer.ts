import type { Sentence } from '../document/sentence.ts';
import type { FunctionLabels } from '../tds/labels.ts';

/** Writes a document piece by piece, so that none has to fit in memory as one string. */
export interface Writer {
  /** The name is empty for a document that has none. */
  start?(name: string, labels?: FunctionLabels): string;
  /** `index` counts the sentences of this output from 0. */
  sentence(sentence: Sentence, index: number): string;
  end?(): string;
}

/** Gives the text of each sentence in turn, then the end. The first piece asks for the name. */
export function beginDocument(
  writer: Writer,
  name: () => string,
  labels?: FunctionLabels,
): { add: (sentence: Sentence) => string; end: () => string } {
  let index = 0;
  const start = (): string => (index === 0 ? (writer.start?.(name(), labels) ?? '') : '');
  return {
    add: (sentence) => start() + writer.sentence(sentence, index++),
    end: () => start() + (writer.end?.() ?? ''),
  };
}

export function writeDocument(
  writer: Writer,
  name: string,
  sentences: readonly Sentence[],
): string {
  const { add, end } = beginDocument(writer, () => name);
  return sentences.map(add).join('') + end();
}
