import { bareSentence, type Sentence } from '../document/sentence.ts';
import { readLines } from '../formats/read/decode.ts';
import { detect, sampled } from '../parse/detect/sample.ts';
import type { Detection } from '../parse/language-names.ts';
import { languageOf } from '../parse/languages.ts';
import { createSplitter, type WrittenSentence } from '../parse/text/sentences.ts';
import { NEUTRAL_RULES, type TextRules } from '../parse/text/tokens.ts';
import type { DocumentStore } from '../storage/document-store.ts';
import { flatStructure } from '../tds/flat.ts';
import { sentenceText } from '../tds/tds.ts';
import { InputError } from '../base/input-error.ts';
import { LIMITS } from '../base/limits.ts';
import { pace, type Report } from './progress.ts';
import { sourceOf } from './sources.ts';

interface Split<T> {
  readonly sentences: T[];
  /** Remarks on the files. */
  readonly notes: string[];
}

export interface TextCalls {
  /** By the opening of the text. Where that leaves it open, it is the `expected` one. */
  languageOfFiles(files: readonly File[], expected: string): Promise<Detection>;
  /** The sentences of a text, each a `WrittenSentence` in JSON, which the page takes in quickly. */
  splitFiles(files: readonly File[], language: string, report: Report): Promise<Split<string>>;
  /** A document of text in any language, with structures that claim nothing. Returns its id. */
  createFromText(name: string, files: readonly File[], report: Report): Promise<string>;
}

async function split(
  files: readonly File[],
  rules: TextRules,
  report: Report,
): Promise<Split<WrittenSentence>> {
  const sentences: WrittenSentence[] = [];
  const notes: string[] = [];
  const total = files.reduce((sum, file) => sum + file.size, 0);
  const tick = pace(report);
  let done = 0;
  for (const file of files) {
    const splitter = createSplitter(rules);
    let line = 0;
    const take = (found: WrittenSentence[]): void => {
      for (const sentence of found) {
        if (sentences.push(sentence) > LIMITS.sentences)
          throw new InputError(
            `${file.name}:${line}: a document holds at most ${LIMITS.sentences} sentences. Split the text.`,
          );
      }
    };
    const source = sourceOf(file, (count) => (done += count));
    for await (const text of readLines(source, { maxBytes: LIMITS.pageBytes, notes })) {
      line++;
      take(splitter.push(text));
      await tick({ done, total });
    }
    take(splitter.end());
  }
  if (sentences.length === 0) throw new InputError('There are no words in this text.');
  return { sentences, notes: [...new Set(notes)] };
}

async function languageOfFiles(files: readonly File[], expected: string): Promise<Detection> {
  async function* lines(): AsyncGenerator<string> {
    for (const file of files) yield* readLines(sourceOf(file), { maxBytes: LIMITS.pageBytes });
  }
  return detect((await sampled(lines(), (line) => line)).sample, expected);
}

/** How many sentences of a text are each checked for another language. */
const CHECKED = 2000;

/** A remark if some sentences are clearly not in the language of the rest. */
async function strangers(
  sentences: readonly WrittenSentence[],
  language: string,
  report: Report,
): Promise<string[]> {
  const numbers: number[] = [];
  const tick = pace(report);
  for (const [i, sentence] of sentences.slice(0, CHECKED).entries()) {
    const found = await detect(sentenceText(sentence), language);
    if (found.sure && found.language !== language) numbers.push(i + 1);
    await tick({ done: 0, total: 0 });
  }
  // If all are, the user has asked for this language in spite of that.
  if (numbers.length === 0 || numbers.length === sentences.length) return [];
  const list = numbers.slice(0, 5).join(', ') + (numbers.length > 5 ? ' and others' : '');
  return [`Another language seems to be in sentence${numbers.length > 1 ? 's' : ''} ${list}.`];
}

export function textCalls(store: DocumentStore): TextCalls {
  return {
    languageOfFiles,
    async splitFiles(files, language, report) {
      const { sentences, notes } = await split(files, languageOf(language).textRules, report);
      notes.push(...(await strangers(sentences, language, report)));
      return { sentences: sentences.map((sentence) => JSON.stringify(sentence)), notes };
    },
    async createFromText(name, files, report) {
      const { sentences } = await split(files, NEUTRAL_RULES, report);
      const found = await languageOfFiles(files, 'en');
      const language = found.sure ? found.language : '';
      const unparsed = ({ words, ...about }: WrittenSentence): Sentence => ({
        ...bareSentence(flatStructure(words), 'untouched'),
        ...about,
        language,
      });
      const document = store.create(name, sentences.map(unparsed));
      void store.flush();
      return document.id;
    },
  };
}
