// Sends results to standard output or to a file, no faster than the other end takes them.
import { fstatSync, realpathSync, rmSync, statSync, type Stats } from 'node:fs';
import { access, constants, open, rename, type FileHandle } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../base/input-error.ts';
import { filesOf, STANDARD_INPUT } from './input.ts';
import { causeOf, UsageError } from './messages.ts';
import { clearProgress } from './progress.ts';

export type Write = (data: string | Uint8Array) => Promise<void>;

interface Sink {
  write: Write;
  /** `complete` is false if the work failed. */
  close(complete: boolean): Promise<void>;
}

/** Text is gathered in so many bytes, as a write for each sentence would take most of the time. */
const BUFFER_BYTES = 1 << 18;

/**
 * Runs `work` with a function that writes to `path`, or to standard output if there is none. A
 * file is replaced only once the work has ended well, and never if it is one of the `inputs`.
 */
export async function withOutput(
  path: string | undefined,
  inputs: readonly string[],
  work: (write: Write) => Promise<void>,
): Promise<void> {
  const sink = isStandardOutput(path) ? standardOutput : await openFile(path, inputs);
  let buffer = Buffer.allocUnsafe(BUFFER_BYTES);
  let length = 0;
  const spares: (typeof buffer)[] = [];
  // The work waits only for the write before the latest, so that it goes on during that one.
  let [earlier, latest] = [Promise.resolve(), Promise.resolve()];
  const send = (data: string | Uint8Array, done?: () => void): void => {
    [earlier, latest] = [latest, latest.then(() => sink.write(data))];
    // A failure stays in the chain, where a later write meets it.
    latest.then(done, () => undefined);
  };
  const flush = (): void => {
    if (length === 0) return;
    const full = buffer;
    send(full.subarray(0, length), () => spares.push(full));
    [buffer, length] = [spares.pop() ?? Buffer.allocUnsafe(BUFFER_BYTES), 0];
  };
  // Slow input, such as a parser at the other end of a pipe, still gets its answers as it goes.
  const timer = setInterval(flush, 100);
  let complete = false;
  try {
    await work((data) => {
      // A character takes at most three bytes.
      const most = typeof data === 'string' ? 3 * data.length : Infinity;
      if (length + most > BUFFER_BYTES) flush();
      if (typeof data === 'string' && most <= BUFFER_BYTES) length += buffer.write(data, length);
      else send(data);
      return earlier;
    });
    flush();
    await latest;
    complete = true;
  } finally {
    clearInterval(timer);
    flush();
    await latest.catch(() => undefined);
    await sink.close(complete);
  }
}

export function isStandardOutput(
  path: string | undefined,
): path is undefined | '-' | '/dev/stdout' {
  return path === undefined || path === '-' || path === '/dev/stdout';
}

const standardOutput: Sink = {
  write(data) {
    if (process.stdout.isTTY) clearProgress();
    // main.ts deals with errors on standard output.
    return new Promise((resolve) => process.stdout.write(data, () => resolve()));
  },
  close: async () => undefined,
};

function statOf(path: string): Stats | null {
  try {
    return path === STANDARD_INPUT ? fstatSync(0) : statSync(path);
  } catch {
    return null;
  }
}

export function unwritable(path: string, error: unknown): InputError {
  return new InputError(`${path}: cannot write it: ${causeOf(error)}.`);
}

async function openFile(path: string, inputs: readonly string[]): Promise<Sink> {
  const existing = statOf(path);
  const isSame = (input: Stats | null): boolean =>
    input?.dev === existing?.dev && input?.ino === existing?.ino;
  if (existing?.isFile() && filesOf(inputs).map(statOf).some(isSame))
    throw new UsageError(`${path} is also an input. Name another file for the output.`);

  const fail = (error: unknown): never => {
    throw unwritable(path, error);
  };
  // Devices, pipes and the names of open files cannot be replaced, so they are written in place.
  const inPlace = existing !== null && (!existing.isFile() || /^\/(dev|proc)\//.test(path));
  const target = existing?.isFile() ? realpathSync(path) : path;
  // Finds out at once what would otherwise fail only after the work.
  await access(existing ? target : dirname(target), constants.W_OK).catch(fail);
  if (existing?.isDirectory()) fail('it is a folder');

  const draft = inPlace ? path : join(dirname(target), `.${basename(target)}.${process.pid}.part`);
  let file: FileHandle | undefined;
  let discardDraft: (() => void) | undefined;
  const opened = async (): Promise<FileHandle> => {
    if (!inPlace) discardDraft ??= guardDraft(draft);
    return (file ??= await open(draft, 'w', existing?.mode));
  };
  const close = async (complete: boolean): Promise<void> => {
    // When all the input was bad, the old file is worth more than an empty one.
    const keep = complete && (file !== undefined || !process.exitCode);
    await (keep ? await opened() : file)?.close();
    if (keep && !inPlace) await rename(draft, target);
  };
  return {
    write: (data) =>
      opened()
        .then((handle) => handle.writeFile(data))
        .catch(fail),
    close: (complete) =>
      close(complete)
        .catch(fail)
        .finally(() => discardDraft?.()),
  };
}

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Removes the draft if the command is stopped, or when the function returned is called. */
function guardDraft(draft: string): () => void {
  const remove = (): void => {
    process.off('exit', remove);
    for (const signal of SIGNALS) process.off(signal, stop);
    rmSync(draft, { force: true });
  };
  const stop = (signal: NodeJS.Signals): void => {
    remove();
    // With the handler gone, the signal ends the process as the shell expects.
    process.kill(process.pid, signal);
  };
  process.on('exit', remove);
  for (const signal of SIGNALS) process.on(signal, stop);
  return remove;
}
