import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import type { Entry } from '../document/entry.ts';
import { InputError } from '../base/input-error.ts';
import { startJob, type ParseJob, type ParseTask } from './parse-job.ts';

export interface Pool {
  parse(task: ParseTask): Promise<Entry>;
  close(): Promise<unknown>;
}

/** The bundler puts it beside the command. A run from the TypeScript sources has no threads. */
const THREAD = new URL('./parse-thread.js', import.meta.url);

/** A thread is started only when all the others are busy, so the caller sets how many there are. */
export async function createPool(job: ParseJob, threaded: boolean): Promise<Pool> {
  if (!threaded || !existsSync(THREAD))
    return { parse: await startJob(job), close: async () => undefined };
  const threads: Worker[] = [];
  const idle: Worker[] = [];
  const start = (): Worker => {
    const thread = new Worker(THREAD, { workerData: job });
    threads.push(thread);
    return thread;
  };
  return {
    async parse(task) {
      const thread = idle.pop() ?? start();
      thread.postMessage(task);
      const [entry] = await once(thread, 'message').catch((error: Error) => {
        // An error loses its class on the way out of a thread.
        throw error.name === 'InputError' ? new InputError(error.message) : error;
      });
      idle.push(thread);
      return entry as Entry;
    },
    close: () => Promise.all(threads.map((thread) => thread.terminate())),
  };
}
