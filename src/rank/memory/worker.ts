/** The entry point of the threads that `pull-threads.ts` starts. */
import { parentPort, workerData } from 'node:worker_threads';
import { pullChunks, type PullTask } from './kernel.js';

parentPort?.on('message', () => {
  pullChunks(workerData as PullTask);
  parentPort?.postMessage(null);
});
