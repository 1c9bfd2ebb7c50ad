// Opens what the user named: files, folders, and `-` for standard input.
import { createReadStream, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { mergeAsCandidates } from '../document/candidates.ts';
import type { Entry } from '../document/entry.ts';
import { describeProblem } from '../document/problem.ts';
import { NoTreesError } from '../formats/read/errors.ts';
import {
  isDocumentation,
  readBatches,
  type ReaderOptions,
  type Reading,
  type Source,
} from '../formats/read/read.ts';
import { InputError } from '../base/input-error.ts';
import type { FunctionLabels } from '../tds/labels.ts';
import { causeOf, reportBadInput, tell, UsageError } from './messages.ts';
import { showProgress } from './progress.ts';

export const STANDARD_INPUT = '-';

export function checkStandardInput(paths: readonly string[]): void {
  if (paths.filter((path) => path === STANDARD_INPUT).length > 1)
    throw new UsageError('Standard input can be read only once.');
}

/** The files in order, with each folder replaced by all that is below it, hidden files apart. */
export function filesOf(paths: readonly string[]): string[] {
  checkStandardInput(paths);
  return paths.flatMap((path) => (isFolder(path) ? filesIn(path) : [path]));
}

export function isFolder(path: string): boolean {
  try {
    return path !== STANDARD_INPUT && statSync(path).isDirectory();
  } catch {
    // Opening it will say what is wrong.
    return false;
  }
}

function filesIn(folder: string): string[] {
  const naturally = new Intl.Collator('en', { numeric: true });
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith('.'))
      .sort((a, b) => naturally.compare(a.name, b.name))
      .flatMap((item) => {
        const path = join(folder, item.name);
        if (item.isDirectory()) return filesIn(path);
        // A link to a folder could lead in a circle.
        return isFolder(path) ? [] : [path];
      });
  } catch (error) {
    throw error instanceof InputError ? error : unreadable(folder, error);
  }
}

function unreadable(path: string, error: unknown): InputError {
  return new InputError(`${path}: cannot read it: ${causeOf(error)}.`);
}

export function displayName(path: string): string {
  return path === STANDARD_INPUT ? 'standard input' : path;
}

/** A name for the document that these paths hold: `dev` for `data/dev.mrg.gz`. */
export function documentNameOf([first]: readonly string[]): string {
  if (first === STANDARD_INPUT) return 'Untitled';
  return basename(first).replace(/(?<=.)(\.\w+)?(\.gz)?$/, '');
}

export function openSource(path: string): Source {
  async function* chunks(): AsyncGenerator<Uint8Array> {
    try {
      yield* path === STANDARD_INPUT ? process.stdin : createReadStream(path);
    } catch (error) {
      throw unreadable(path, error);
    }
  }
  return { name: displayName(path), chunks: chunks() };
}

/** A whole file, such as a model. */
export function readBytes(path: string): Uint8Array {
  try {
    return readFileSync(path === STANDARD_INPUT ? 0 : path);
  } catch (error) {
    throw unreadable(path, error);
  }
}

/**
 * Streams the sentences of all the files. A bad sentence is reported and keeps its place. A bad
 * file is reported and skipped if there are others, and thrown if it is the only one. A folder
 * may hold files with no trees, such as a README, as long as some file has them.
 */
export async function* readEntries(
  paths: readonly string[],
  options: ReaderOptions = {},
): AsyncGenerator<Entry> {
  const files = filesOf(paths);
  if (files.length === 0) throw new InputError(`${paths.join(', ')}: there are no files in it.`);
  let skipped = 0;
  for (const file of files) {
    try {
      if (files.length > 1 && !paths.includes(file) && isDocumentation(file))
        throw new NoTreesError(file, 'describes the others');
      yield* readFile(file, options);
    } catch (error) {
      if (!(error instanceof InputError) || files.length === 1) throw error;
      if (!(error instanceof NoTreesError) || paths.includes(file)) reportBadInput(error.message);
      else if (++skipped < files.length)
        tell(
          `${file} ${isDocumentation(file) ? 'is documentation' : 'holds no trees'}, and was skipped.`,
        );
      else throw error;
    }
  }
}

async function* readFile(file: string, options: ReaderOptions): AsyncGenerator<Entry> {
  const batches = readBatches(openSource(file), {
    ...options,
    onReading(reading) {
      for (const note of reading.notes) tell(`${reading.file}: ${note}`);
      for (const problem of reading.badCandidates ?? []) reportBadInput(describeProblem(problem));
      options.onReading?.(reading);
    },
  });
  for await (const batch of batches)
    for (const entry of batch) {
      const { problem } = entry;
      // A parser's failure is no fault of the file.
      if (problem) (problem.kind === 'failed' ? tell : reportBadInput)(describeProblem(problem));
      yield entry;
    }
}

/** Reports a bad file and ends, so that the files after it can still be read. */
export async function* tolerantly<T>(items: AsyncIterable<T>): AsyncGenerator<T> {
  try {
    yield* items;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reportBadInput(error.message);
  }
}

export interface DocumentOptions extends Pick<ReaderOptions, 'flat'> {
  /** The files analyse the same sentences, and so do repeats within a file. */
  readonly candidates?: boolean;
  /** Names for functions, which go before those that the files hold. */
  readonly label?: FunctionLabels;
}

/**
 * The files as one document, with progress. Its name, known once a sentence has been read, is one
 * that a file holds and never a file's own, so that a pipe and a file give the same output. Its
 * `labels` are filled in by then too.
 */
export function readDocument(
  paths: readonly string[],
  progressLabel: string,
  { flat, candidates, label }: DocumentOptions = {},
): { entries: AsyncIterable<Entry>; name: () => string; labels: FunctionLabels } {
  let name = '';
  const labels = { ...label };
  async function* entries(): AsyncGenerator<Entry> {
    const onOpening = (reading: Reading): void => {
      name ||= reading.documentName ?? '';
      Object.assign(labels, { ...reading.labels, ...labels });
    };
    const onReading = (reading: Reading): void => {
      onOpening(reading);
      // These commands work on the structures, which are then not to be trusted.
      if (reading.unknownLabels)
        reportBadInput(`${reading.file}: its tag set is not one that Stemma knows.`);
    };
    let count = 0;
    const files = candidates ? filesOf(paths) : [];
    // Between files, a sentence that a treebank repeats must stay in line.
    const repeats = files.length === 1 ? 'candidates' : files.length > 1 ? 'guess' : 'sentences';
    const read = (some: readonly string[]): AsyncGenerator<Entry> =>
      readEntries(some, { repeats, flat, onOpening, onReading });
    const lists = files.map((file) => ({ name: displayName(file), entries: read([file]) }));
    for await (const entry of lists.length > 1 ? mergeAsCandidates(lists) : read(paths)) {
      showProgress(progressLabel, ++count);
      yield entry;
    }
  }
  return { entries: entries(), name: () => name, labels };
}
