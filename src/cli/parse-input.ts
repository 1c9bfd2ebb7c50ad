import { analysisOf, type Entry } from '../document/entry.ts';
import { readLines } from '../formats/read/decode.ts';
import { createSplitter, type Splitter } from '../parse/text/sentences.ts';
import type { Language } from '../parse/text/tokens.ts';
import { untagged, type Token } from '../tds/tds.ts';
import { unescapeWord } from '../tree/brackets.ts';
import { InputError } from '../tree/input-error.ts';
import { displayName, filesOf, openSource, readEntries } from './input.ts';
import { reportBadInput } from './messages.ts';

export interface TextSentence {
  readonly words: readonly Token[];
  /** What a CoNLL-U file says of it besides its words and tags. */
  readonly about?: Pick<Entry, 'id' | 'comments'>;
  readonly file: string;
  /** The line at which the sentence was seen to have ended. */
  readonly line: number;
}

/** Two brackets that open with labels, as in `(S (NP` or `( (S`. Prose does not start so. */
const TREE = /^\s*\(\s*(?:[A-Z][\w$=-]*\s*)?\([A-Z][\w$=-]*(?:\s|$)/;

const ONE_A_LINE: Splitter = {
  push: (line) => (line.trim() === '' ? [] : [line.trim().split(/\s+/)]),
  end: () => [],
};

/** Streams the sentences of all the files. A bad file is reported, and the others are still read. */
export async function* readSentences(
  paths: readonly string[],
  mode: Language | 'tokenized',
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
    const { id, comments, lines } = entry;
    const words = analysisOf(entry)?.tds.words;
    if (words) yield { words, about: { id, comments }, file: path, line: lines?.[1] ?? 1 };
  }
}

async function* readFile(path: string, splitter: Splitter): AsyncGenerator<TextSentence> {
  const file = displayName(path);
  let line = 0;
  let count = 0;
  const placed = (words: string[]): TextSentence => {
    count++;
    return { words: words.map(unescapeWord).map(untagged), file, line };
  };
  for await (const text of readLines(openSource(path))) {
    line++;
    if (TREE.test(text)) {
      yield* splitter.end().map(placed);
      throw new InputError(
        `${file}:${line}: this is a bracketed tree, not text. “stemma convert” reads trees.`,
      );
    }
    yield* splitter.push(text).map(placed);
  }
  yield* splitter.end().map(placed);
  if (count === 0) throw new InputError(`${file} holds no text to parse.`);
}
