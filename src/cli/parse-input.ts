import { analysisOf, type Entry } from '../document/entry.ts';
import { wordsOf } from '../document/pairs.ts';
import { languageOf } from '../parse/languages.ts';
import { createSplitter, type Splitter, type WrittenSentence } from '../parse/text/sentences.ts';
import { NEUTRAL_RULES } from '../parse/text/tokens.ts';
import { untagged } from '../tds/tds.ts';
import { unescapeWord } from '../tree/brackets.ts';
import { InputError } from '../base/input-error.ts';
import { displayName, filesOf, openSource, readEntries, tolerantly } from './input.ts';
import { reportBadInput, tell } from './messages.ts';
import type { ParseTask } from './parse-job.ts';
import { chooseLanguage, watchLanguage } from './parse-language.ts';
import { textLines } from './text-lines.ts';

/** It has no words if it could not be read. */
export interface TextSentence extends ParseTask {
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

interface TextOptions {
  /** A code, or `auto` for each file's own. */
  readonly language: string;
  readonly tokenized?: boolean;
  readonly neutral?: boolean;
  /** Whether to warn of text that looks like another language. */
  readonly watch: boolean;
}

/** Streams the sentences of all the files. A bad file is reported, and the others are still read. */
export async function* readSentences(
  paths: readonly string[],
  options: TextOptions,
): AsyncGenerator<TextSentence> {
  const files = filesOf(paths);
  if (files.length === 0) reportBadInput(`${paths.join(', ')}: there are no files in it.`);
  for (const path of files) {
    const sentences = (/\.conllu(\.gz)?$/i.test(path) ? readTagged : readFile)(path, options);
    yield* tolerantly(options.watch ? watchLanguage(sentences) : sentences);
  }
}

async function* readTagged(path: string, options: TextOptions): AsyncGenerator<TextSentence> {
  const entries = readEntries([path], { repeats: 'sentences' });
  const textOf = (entry: Entry): string => wordsOf(entry).join(' ');
  const [language, all] = await chooseLanguage(options.language, path, entries, textOf);
  for await (const entry of all) {
    const { id, comments, problem, lines } = entry;
    const words = analysisOf(entry)?.tds.words ?? [];
    const about = { id, comments, problem };
    yield { words, language, settled: true, about, file: path, line: lines?.[1] ?? 1 };
  }
}

async function* readFile(path: string, options: TextOptions): AsyncGenerator<TextSentence> {
  const { tokenized = false, neutral = false } = options;
  const file = displayName(path);
  const notes: string[] = [];
  const lines = textLines(openSource(path), notes);
  const [language, all] = await chooseLanguage(options.language, file, lines, (text) => text);
  const rules = neutral ? NEUTRAL_RULES : languageOf(language).textRules;
  const splitter = tokenized ? ONE_A_LINE : createSplitter(rules);
  let line = 0;
  let count = 0;
  const placed = ({ words, ...about }: WrittenSentence): TextSentence => {
    count++;
    return { words, language, settled: tokenized || neutral, about, file, line };
  };
  try {
    for await (const text of all) {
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
