import { proxy } from 'comlink';
import { create } from 'zustand';
import type { Progress, Report } from '../../worker/progress.ts';
import { attempt } from './notices.ts';

export interface Job {
  readonly controller: AbortController;
  readonly title: string;
  readonly progress: Progress;
}

export const useJobs = create<{ readonly jobs: readonly Job[] }>(() => ({ jobs: [] }));

/**
 * Runs long work with a progress bar and a Cancel button. `report` can be handed to a worker.
 * The result is undefined if the work was cancelled or failed; a failure is shown to the user.
 */
export async function runJob<T>(
  title: string,
  work: (report: Report, signal: AbortSignal) => Promise<T>,
): Promise<T | undefined> {
  const controller = new AbortController();
  const change = (update: (jobs: readonly Job[]) => Job[]): void =>
    useJobs.setState(({ jobs }) => ({ jobs: update(jobs) }));
  const report: Report = (progress) => {
    change((jobs) =>
      jobs.map((job) => (job.controller === controller ? { ...job, progress } : job)),
    );
    return !controller.signal.aborted;
  };
  change((jobs) => [...jobs, { controller, title, progress: { done: 0, total: 0 } }]);
  const result = await attempt(() => work(proxy(report), controller.signal));
  change((jobs) => jobs.filter((job) => job.controller !== controller));
  return result;
}

/** For work that changes nothing itself: after Cancel its result is dropped, even if it comes. */
export function workOut<T>(
  title: string,
  work: (report: Report, signal: AbortSignal) => Promise<T>,
): Promise<T | undefined> {
  return runJob(title, async (report, signal) => {
    const result = await work(report, signal);
    return signal.aborted ? undefined : result;
  });
}
