import { mergeAsCandidates } from '../document/candidates.ts';
import { toSentence, type Entry } from '../document/entry.ts';
import type { Problem } from '../document/problem.ts';
import type { Sentence } from '../document/sentence.ts';
import { NoTreesError } from '../formats/read/errors.ts';
import {
  readBatches,
  readSource,
  readText,
  type Reading,
  type ReaderOptions,
} from '../formats/read/read.ts';
import type { Source } from '../formats/read/reading.ts';
import { tooLarge } from '../formats/read/unpack.ts';
import type { DocumentStore } from '../storage/document-store.ts';
import type { OpenDocument } from '../storage/open-document.ts';
import type { StepName } from '../storage/outline.ts';
import { settle } from '../storage/steps.ts';
import { messageOf } from '../base/input-error.ts';
import { LIMITS } from '../base/limits.ts';
import { withLanguage, withLanguages } from '../parse/detect/entries.ts';
import { Cancelled, pace, type Report } from './progress.ts';
import { sourceOf } from './sources.ts';

/** What a text in the editor or on the clipboard turned out to be. */
export type Typed =
  | { readonly kind: 'sentence'; readonly sentence: Sentence; readonly reading: Reading }
  | { readonly kind: 'several'; readonly count: number; readonly problems: readonly Problem[] }
  | { readonly kind: 'prose' }
  | { readonly kind: 'refused'; readonly reason: string };

export interface Imported {
  readonly added: number;
  readonly problems: number;
  readonly readings: readonly Reading[];
  /** One message for each file that was refused whole. */
  readonly refusals: readonly string[];
  /** The positions of files that hold plain text, for a parser to take. */
  readonly prose: readonly number[];
  readonly cancelled: boolean;
  /** There were several files, and they seem to analyse the same sentences. */
  readonly parallel: boolean;
}

export interface ImportChoices extends Pick<ReaderOptions, 'repeats' | 'flat'> {
  /** The files analyse the same sentences, and each gives candidates. */
  readonly together?: boolean;
}

export interface ImportCalls {
  readTyped(text: string): Promise<Typed>;
  /** Sentences can be opened as they arrive, and are stored when their file has ended. */
  importFiles(
    document: string,
    files: File[],
    choices: ImportChoices,
    report: Report,
    step?: StepName,
  ): Promise<Imported>;
}

async function readTyped(text: string): Promise<Typed> {
  try {
    const { entries, reading } = readText(text, 'pasted text');
    if (entries.length === 1)
      return { kind: 'sentence', sentence: toSentence(await withLanguage(entries[0])), reading };
    const problems = entries.flatMap((entry) => entry.problem ?? []);
    return { kind: 'several', count: entries.length, problems };
  } catch (error) {
    if (error instanceof NoTreesError && error.prose) return { kind: 'prose' };
    return { kind: 'refused', reason: messageOf(error) };
  }
}

async function* mergedBatches(
  sources: readonly Source[],
  options: ReaderOptions,
): AsyncGenerator<Entry[]> {
  const files = sources.map((source) => ({
    name: source.name,
    entries: readSource(source, options),
  }));
  for await (const entry of mergeAsCandidates(files)) yield [entry];
}

async function readInto(
  document: OpenDocument,
  files: readonly File[],
  { together, ...choices }: ImportChoices,
  report: Report,
  step?: StepName,
): Promise<Imported> {
  const start = document.sentences.length;
  const readings: Reading[] = [];
  const refusals: string[] = [];
  const prose: number[] = [];
  const options: ReaderOptions = {
    ...choices,
    maxBytes: LIMITS.pageBytes,
    onReading: (reading) => readings.push(reading),
  };
  const total = files.reduce((sum, file) => sum + file.size, 0);
  if (total > LIMITS.pageBytes)
    throw tooLarge(files.length > 1 ? 'The input' : files[0].name, LIMITS.pageBytes);
  const tick = pace(report);
  let done = 0;
  let cancelled = false;
  const sources = files.map((file) => sourceOf(file, (count) => (done += count)));
  const inputs = together
    ? [mergedBatches(sources, options)]
    : sources.map((source) => readBatches(source, options));
  const outlines: string[] = [];
  for (const [position, batches] of inputs.entries()) {
    const first = document.sentences.length;
    try {
      for await (const batch of withLanguages(batches)) {
        if (batch.length === 0) continue;
        document.append(batch.map((entry) => toSentence(entry)));
        const detail = `${(document.sentences.length - start).toLocaleString('en')} sentences`;
        await tick({ done, total, detail });
      }
    } catch (error) {
      cancelled = error instanceof Cancelled;
      if (!cancelled) document.withdraw();
      if (error instanceof NoTreesError && error.prose) prose.push(position);
      else if (!cancelled) refusals.push(messageOf(error));
    }
    settle(document, step);
    if (cancelled) break;
    const words = document.sentences.at(first)?.tds?.words.map(({ form }) => form);
    outlines.push(`${document.sentences.length - first} ${words?.join(' ') ?? position}`);
  }
  const added = document.sentences.slice(start);
  const problems = added.filter((sentence) => sentence.problem).length;
  const parallel = outlines.length > 1 && new Set(outlines).size === 1;
  return { added: added.length, problems, readings, refusals, prose, cancelled, parallel };
}

export function importCalls(store: DocumentStore): ImportCalls {
  return {
    readTyped,
    async importFiles(id, files, choices, report, step) {
      const document = await store.open(id);
      document.makeSureIsRead();
      document.setImporting(files.length === 1 ? files[0].name : `${files.length} files`);
      void store.flush();
      try {
        const tell: Report = (progress) => {
          store.onChange(store.state);
          return report(progress);
        };
        const imported = await readInto(document, files, choices, tell, step);
        for (const { labels } of imported.readings) store.addLabels(id, labels);
        return imported;
      } finally {
        document.setImporting(undefined);
        void store.flush();
      }
    },
  };
}
