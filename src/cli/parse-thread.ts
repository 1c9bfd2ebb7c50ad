// The entry point of a parsing thread. It answers each sentence with its candidates.
import { parentPort, workerData } from 'node:worker_threads';
import { startJob, type ParseJob, type ParseTask } from './parse-job.ts';

const parse = await startJob(workerData as ParseJob);
parentPort?.on('message', async (task: ParseTask) => parentPort?.postMessage(await parse(task)));
