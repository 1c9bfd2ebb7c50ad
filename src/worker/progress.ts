export interface Progress {
  readonly done: number;
  /** Zero when it is not known. */
  readonly total: number;
  readonly detail?: string;
}

/** Tells the page how far a job has come. The answer is false once the user has cancelled. */
export type Report = (progress: Progress) => Promise<boolean> | boolean;

export class Cancelled extends Error {
  override readonly name = 'Cancelled';
}

const SLICE_MS = 40;

/**
 * Await the result often in a long loop. Now and then it reports, which lets the worker answer
 * other calls, and it throws `Cancelled` when the user has asked for that.
 */
export function pace(report: Report): (progress: Progress) => Promise<void> {
  let due = 0;
  return async (progress) => {
    if (performance.now() < due) return;
    if (!(await report(progress))) throw new Cancelled('Cancelled.');
    due = performance.now() + SLICE_MS;
  };
}

/** For work that never yields, and is cancelled by ending its worker: passes on a few reports a second. */
export function throttle(report: Report): Report {
  let due = 0;
  return (progress) => {
    if (performance.now() < due) return true;
    due = performance.now() + 2 * SLICE_MS;
    return report(progress);
  };
}
