// The entry point of a parsing thread. It answers each sentence with its candidates.
import { parentPort, workerData } from 'node:worker_threads';
import { loadParser, type ParseJob } from './parse-job.ts';

const parse = loadParser(workerData as ParseJob);
parentPort?.on('message', (words: string[]) => parentPort?.postMessage(parse(words)));
