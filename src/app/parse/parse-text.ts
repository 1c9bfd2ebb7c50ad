import type { Sentence } from '../../document/sentence.ts';
import { isOurs, languageName, type Detection } from '../../parse/language-names.ts';
import type { WrittenSentence } from '../../parse/text/sentences.ts';
import type { Parsable, ParserPreference } from '../../worker/parse-calls.ts';
import type { Report } from '../../worker/progress.ts';
import { ensureScratchpad, freeName, SCRATCHPAD, showSentences } from '../documents/documents.ts';
import { appending, sayAppended } from '../documents/steps.ts';
import { setTaken } from '../input/reading.ts';
import { askUser, closeDialog } from '../state/dialogs.ts';
import { ask } from '../state/engine.ts';
import { runJob, workOut } from '../state/jobs.ts';
import { documentStore } from '../state/document-store.ts';
import { notify } from '../state/notices.ts';
import { prefer, usePreferences } from '../state/preferences.ts';
import { currentSentence, openAppended, openSentence, useWorkspace } from '../state/workspace.ts';
import { counted } from '../ui/words.ts';
import { useLacking } from './lacking.ts';

/** How many candidates each parser gives: fewer in a long text, which must stay quick to store. */
export const CANDIDATES = { one: 50, many: 20 };

/** Loads a language's parser, with progress the first time, and keeps its files for use offline. */
export async function prepareParser(
  parser: ParserPreference,
  language: string,
  report: Report,
): Promise<void> {
  await ask((engine) => engine.prepareParser(parser, language, report));
}

export async function parseTokens(
  given: Parsable,
  language: string,
  k: number,
  report: Report,
  parser = usePreferences.getState().parser,
): Promise<Sentence> {
  await prepareParser(parser, language, report);
  return ask((engine) => engine.parseWords(given, parser, k, language));
}

/** Parses the open sentence. Null if that was cancelled, or the sentence has changed meanwhile. */
export async function parseOpen(
  title: string,
  parse: (report: Report) => Promise<Sentence>,
): Promise<Sentence | null> {
  const { record } = useWorkspace.getState();
  const parsed = await workOut(title, parse);
  if (!parsed || useWorkspace.getState().record === record) return parsed ?? null;
  notify({ text: 'The sentence changed while it was being parsed, and was left as it is.' });
  return null;
}

/** Takes a sentence as `splitFiles` gives it. */
export async function parseWritten(
  json: string,
  language: string,
  k: number,
  report: Report,
): Promise<Sentence> {
  const { words, comments, ...named } = JSON.parse(json) as WrittenSentence;
  const sentence = await parseTokens({ written: words }, language, k, report);
  return { ...named, ...sentence, comments: [...comments, ...sentence.comments] };
}

/** A text that leaves it open is in the language of the document, or else in the last one used. */
function expectedLanguage(): string {
  const own = useWorkspace.getState().document === SCRATCHPAD ? null : currentSentence()?.language;
  return isOurs(own) ? own : usePreferences.getState().language;
}

export function languageOfFiles(files: File[]): Promise<Detection> {
  return documentStore.languageOfFiles(files, expectedLanguage());
}

/** Readies the likeliest parser, and the detector of languages, while a sentence is being typed. */
export async function expectSentence(start: string): Promise<void> {
  const { parser } = usePreferences.getState();
  try {
    if (await ask((engine) => engine.warmParser(parser, expectedLanguage())))
      await languageOfFiles([new File([start], '')]);
  } catch {
    // The fault comes again when the sentence is parsed, and is told then.
  }
}

/** `index` is that of a lone sentence. */
export function sayParsed(
  document: string,
  parsedAs: Detection,
  count: number,
  notes: string[],
  index?: number,
): void {
  const readings = [{ file: '', layout: 'plain text', notes, repeats: null }];
  setTaken({ document, index, count, problems: 0, readings, parsedAs });
  if (parsedAs.sure) prefer({ language: parsedAs.language });
}

/** A document of text in any language, with structures that claim nothing. */
export async function startFlat(files: File[], name: string): Promise<string | null> {
  const id = await runJob('Reading the text', (report) =>
    documentStore.createFromText(freeName(name), files, report),
  );
  if (id !== undefined) await openSentence(id, 0).then(showSentences);
  return id ?? null;
}

/**
 * Parses plain text. One sentence goes to the scratchpad; more fill a document as they are done.
 * Resolves to the document, if it has all of them.
 */
export async function parseFiles(
  files: File[],
  name: string,
  into?: string,
): Promise<string | null> {
  let found = await runJob('Reading the text', () => languageOfFiles(files));
  if (found && !isOurs(found.language)) {
    closeDialog();
    const answer = await askUser('lacking', useLacking, found);
    if (answer === 'flat') return startFlat(files, name);
    found = answer && { language: answer, sure: true };
  }
  return found ? fillDocument(files, found, name, into) : null;
}

async function fillDocument(
  files: File[],
  parsedAs: Detection,
  name: string,
  into?: string,
): Promise<string | null> {
  const { language } = parsedAs;
  const filled = await runJob(
    `Parsing ${name} as ${languageName(language)}`,
    async (report, signal) => {
      const { sentences: lines, notes } = await documentStore.splitFiles(files, language, report);
      const total = lines.length;
      const step = total > 1 ? appending(into, name) : undefined;
      let document = into;
      let done = 0;
      for (const line of lines) {
        const sentence = await parseWritten(
          line,
          language,
          CANDIDATES[total > 1 ? 'many' : 'one'],
          report,
        );
        if (signal.aborted) break;
        document ??=
          total > 1 ? await documentStore.create(freeName(name)) : await ensureScratchpad();
        const index = await documentStore.append(document, [sentence], step);
        if (done++ === 0) await openAppended(document, index).then(showSentences);
        if (done === total)
          sayParsed(document, parsedAs, total, notes, total > 1 ? undefined : index);
        await report({ done, total, detail: `${done} of ${counted(total, 'sentence')}` });
      }
      if (into && step && done > 0) sayAppended(into, step, done);
      if (signal.aborted && done > 0)
        notify({ text: `Stopped, and kept the first ${counted(done, 'sentence')}.` });
      return done === total ? document : null;
    },
  );
  return filled ?? null;
}
