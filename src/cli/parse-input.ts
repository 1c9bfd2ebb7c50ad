import { analysisOf, type Entry } from '../document/entry.ts';
import { createSplitter, type Splitter, type WrittenSentence } from '../parse/text/sentences.ts';
import type { TextRules } from '../parse/text/tokens.ts';
import { untagged, type Token } from '../tds/tds.ts';
import { unescapeWord } from '../tree/brackets.ts';
import { InputError } from '../base/input-error.ts';
import { displayName, filesOf, openSource, readEntries } from './input.ts';
import { reportBadInput, tell } from './messages.ts';
import { textLines } from './text-lines.ts';

export interface TextSentence {
  /** None if it could not be read. */
  readonly words: readonly Token[];
  /** What its file says of it besides its words and tags. */
  readonly about?: Pick<Entry, 'id' | 'comments' | 'problem'>;
  readonly file: string;
  /** The line at which the sentence was seen to have ended. */
  readonly line: number;
}

const ONE_A_LINE: Splitter = {
  push: (line) =>
    line.trim() === ''
      ? []
      : [{ words: line.trim().split(/\s+/).map(unescapeWord).map(untagged), comments: [] }],
  end: () => [],
};

/** Streams the sentences of all the files. A bad file is reported, and the others are still read. */
export async function* readSentences(
  paths: readonly string[],
  mode: TextRules | 'tokenized',
): AsyncGenerator<TextSentence> {
  const files = filesOf(paths);
  if (files.length === 0) reportBadInput(`${paths.join(', ')}: there are no files in it.`);
  for (const path of files) {
    try {
      if (/\.conllu(\.gz)?$/i.test(path)) yield* readTagged(path);
      else yield* readFile(path, mode === 'tokenized' ? ONE_A_LINE : createSplitter(mode));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      reportBadInput(error.message);
    }
  }
}

async function* readTagged(path: string): AsyncGenerator<TextSentence> {
  for await (const entry of readEntries([path], { repeats: 'sentences' })) {
    const { id, comments, problem, lines } = entry;
    const words = analysisOf(entry)?.tds.words ?? [];
    yield { words, about: { id, comments, problem }, file: path, line: lines?.[1] ?? 1 };
  }
}

async function* readFile(path: string, splitter: Splitter): AsyncGenerator<TextSentence> {
  const file = displayName(path);
  const notes: string[] = [];
  let line = 0;
  let count = 0;
  const placed = ({ words, ...about }: WrittenSentence): TextSentence => {
    count++;
    return { words, about, file, line };
  };
  try {
    for await (const text of textLines(openSource(path), notes)) {
      line++;
      yield* splitter.push(text).map(placed);
    }
  } finally {
    // The text before a fault is sound.
    yield* splitter.end().map(placed);
  }
  for (const note of notes) tell(`${file}: ${note}`);
  if (count === 0) throw new InputError(`${file} holds no text to parse.`);
}
