// The entry point of a parsing thread. It answers each sentence with its candidates.
import { parentPort, workerData } from 'node:worker_threads';
import type { Token } from '../tds/tds.ts';
import { startJob, type ParseJob } from './parse-job.ts';

const parse = await startJob(workerData as ParseJob);
parentPort?.on('message', (tokens: Token[]) => parentPort?.postMessage(parse(tokens)));
