import { bareSentence, type Sentence } from '../document/sentence.ts';
import { readLines } from '../formats/read/decode.ts';
import { languageOf } from '../parse/languages.ts';
import { createSplitter, type WrittenSentence } from '../parse/text/sentences.ts';
import { NEUTRAL_RULES, type TextRules } from '../parse/text/tokens.ts';
import type { DocumentStore } from '../storage/document-store.ts';
import { flatStructure } from '../tds/flat.ts';
import { InputError } from '../base/input-error.ts';
import { LIMITS } from '../base/limits.ts';
import { pace, type Report } from './progress.ts';
import { sourceOf } from './sources.ts';

interface Split<T> {
  readonly sentences: T[];
  /** Remarks on the files. */
  readonly notes: string[];
}

interface TextCalls {
  /** The sentences of English text, each a `WrittenSentence` in JSON, which the page takes in quickly. */
  splitFiles(files: readonly File[], report: Report): Promise<Split<string>>;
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

function unparsed({ words, ...about }: WrittenSentence): Sentence {
  return { ...bareSentence(flatStructure(words), 'untouched'), ...about };
}

export function textCalls(store: DocumentStore): TextCalls {
  return {
    async splitFiles(files, report) {
      const { sentences, notes } = await split(files, languageOf().textRules, report);
      return { sentences: sentences.map((sentence) => JSON.stringify(sentence)), notes };
    },
    async createFromText(name, files, report) {
      const { sentences } = await split(files, NEUTRAL_RULES, report);
      const document = store.create(name, sentences.map(unparsed));
      void store.flush();
      return document.id;
    },
  };
}
