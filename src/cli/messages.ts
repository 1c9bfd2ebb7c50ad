// Everything that goes to standard error, and the exit codes: 0 if all went well, 1 if any input
// was bad, 2 for a wrong call.
import { getSystemErrorMap } from 'node:util';
import { messageOf } from '../base/input-error.ts';
import { clearProgress } from './progress.ts';

/** A wrong call that commander cannot see for itself. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

export function tell(message: string): void {
  clearProgress();
  // Messages quote users' files, which must not be able to command the terminal.
  process.stderr.write(`${message.replace(/[^\P{Cc}\n\t]/gu, '\ufffd')}\n`);
}

/** Says what is wrong and lets the work go on; the command will exit with 1. */
export function reportBadInput(message: string): void {
  tell(message);
  process.exitCode = 1;
}

/** The cause of a system error without Node's code and call: "no such file or directory". */
export function causeOf(error: unknown): string {
  const errno = error instanceof Error && 'errno' in error ? Number(error.errno) : 0;
  return getSystemErrorMap().get(errno)?.[1] ?? messageOf(error);
}
