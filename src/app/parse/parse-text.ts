import type { Sentence } from '../../document/sentence.ts';
import type { WrittenSentence } from '../../parse/text/sentences.ts';
import type { Token } from '../../tds/tds.ts';
import type { Report } from '../../worker/progress.ts';
import { ensureScratchpad, freeName, showSentences } from '../documents/documents.ts';
import { setTaken } from '../input/reading.ts';
import { cacheParsers } from '../offline/parser-cache.ts';
import { ask } from '../state/engine.ts';
import { runJob } from '../state/jobs.ts';
import { documentStore } from '../state/document-store.ts';
import { notify } from '../state/notices.ts';
import { usePreferences } from '../state/preferences.ts';
import { openSentence } from '../state/workspace.ts';
import { counted } from '../ui/words.ts';

/** How many candidates each parser gives: fewer in a long text, which must stay quick to store. */
export const CANDIDATES = { one: 50, many: 20 };

export async function parseTokens(
  words: readonly Token[],
  k: number,
  report: Report,
): Promise<Sentence> {
  const { parser } = usePreferences.getState();
  void cacheParsers(await ask((engine) => engine.prepareParser(parser, report)));
  return ask((engine) => engine.parseWords(words, parser, k));
}

/** Takes a sentence as `splitFiles` gives it. */
export async function parseWritten(json: string, k: number, report: Report): Promise<Sentence> {
  const { words, comments, ...named } = JSON.parse(json) as WrittenSentence;
  const sentence = await parseTokens(words, k, report);
  return { ...named, ...sentence, comments: [...comments, ...sentence.comments] };
}

function sayParsed(document: string, count: number, notes: string[], index?: number): void {
  const layout = 'plain text, parsed as English';
  setTaken({
    document,
    index,
    count,
    problems: 0,
    readings: [{ file: '', layout, notes, repeats: null }],
  });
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
  const filled = await runJob(`Parsing ${name}`, async (report, signal) => {
    const { sentences: lines, notes } = await documentStore.splitFiles(files, report);
    const total = lines.length;
    let document = into;
    let done = 0;
    for (const line of lines) {
      const sentence = await parseWritten(line, CANDIDATES[total > 1 ? 'many' : 'one'], report);
      if (signal.aborted) break;
      document ??=
        total > 1 ? await documentStore.create(freeName(name)) : await ensureScratchpad();
      const index = await documentStore.append(document, [sentence]);
      if (done++ === 0) await openSentence(document, index).then(showSentences);
      if (done === total) sayParsed(document, total, notes, total > 1 ? undefined : index);
      await report({ done, total, detail: `${done} of ${counted(total, 'sentence')}` });
    }
    if (signal.aborted && done > 0)
      notify({ text: `Stopped, and kept the first ${counted(done, 'sentence')}.` });
    return done === total ? document : null;
  });
  return filled ?? null;
}
